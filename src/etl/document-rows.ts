/** Documents as the rows of an export. The headings are those of the `expenses` schema, so that it imports again. */
import type { DocumentRecord } from '../documents/document.ts';
import { DOCUMENT_FIELDS, fieldsLedBy } from '../documents/fields.ts';
import { viewOf } from '../documents/view.ts';
import type { People } from '../people/people.ts';
import { plainTypeOf } from '../records/document-fields.ts';
import { type Column, columnsOf, type PlainType, type RecordData } from '../records/schema.ts';

const COLUMNS: { key: string; header: string; type: PlainType }[] = [
  { key: 'callCode', header: 'Call Code', type: 'string' },
  ...fieldsLedBy('date', 'vendor', 'title', 'total', 'currency', 'tax', 'category').map((key) => ({
    key,
    header: DOCUMENT_FIELDS[key].header,
    type: plainTypeOf(key),
  })),
  { key: 'status', header: 'Status', type: 'string' },
  { key: 'owner', header: 'Filed By', type: 'string' },
];

const SHOWN = { rules: [], edit: false, create: false, view: true, api: true };

export const DOCUMENT_COLUMNS: Column[] = columnsOf(
  COLUMNS.map((column) => ({ ...SHOWN, ...column, name: column.key })),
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
