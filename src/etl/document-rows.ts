/** Documents as the rows of an export. The headings are those of the `expenses` schema, so that it imports again. */
import type { DocumentRecord } from '../documents/document.ts';
import { viewOf } from '../documents/view.ts';
import type { People } from '../people/people.ts';
import { type Column, columnsOf, type PlainType, type RecordData } from '../records/schema.ts';

const FIELDS: [key: string, header: string, type: PlainType][] = [
  ['callCode', 'Call Code', 'string'],
  ['date', 'Date', 'date'],
  ['vendor', 'Vendor', 'string'],
  ['title', 'Description', 'string'],
  ['total', 'Total', 'decimal'],
  ['currency', 'Currency', 'string'],
  ['tax', 'Tax', 'decimal'],
  ['category', 'Category', 'string'],
  ['number', 'Number', 'string'],
  ['topic', 'Topic', 'string'],
  ['status', 'Status', 'string'],
  ['owner', 'Filed By', 'string'],
];

const SHOWN = { rules: [], edit: false, create: false, view: true, api: true };

export const DOCUMENT_COLUMNS: Column[] = columnsOf(
  FIELDS.map(([key, header, type]) => ({ ...SHOWN, name: key, key, header, type })),
);

export async function* documentRows(
  batches: AsyncIterable<DocumentRecord[]>,
  people: People,
): AsyncGenerator<RecordData[]> {
  const names = new Map((await people.list()).map(({ id, name }) => [id, name]));
  function rowOf(document: DocumentRecord): RecordData {
    const { items: _items, file: _file, approval: _approval, ...view } = viewOf(document);
    return { ...view, owner: names.get(document.ownerId) ?? null };
  }
  for await (const batch of batches) yield batch.map(rowOf);
}
