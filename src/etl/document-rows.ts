/** Documents as the rows of an export. The headings are those of the `expenses` schema, so that it imports again. */

import type { DocumentRecord } from '../documents/document.ts';
import { DOCUMENT_FIELDS, type DocumentField, FIELD_NAMES, textOfValue } from '../documents/fields.ts';
import { viewOf } from '../documents/view.ts';
import { fold } from '../lib/text.ts';
import type { People } from '../people/people.ts';
import { extraKeyOf, flatExtra, plainTypeOf } from '../records/document-fields.ts';
import {
  type Column,
  columnsOf,
  type PlainField,
  type PlainType,
  type RecordData,
  type RecordSchema,
} from '../records/schema.ts';
import type { Catalog } from '../topics/catalog.ts';

type Heading = { key: string; header: string; type: PlainType };

const columnOf = (key: DocumentField): Heading => ({
  key,
  header: DOCUMENT_FIELDS[key].header,
  type: plainTypeOf(key),
});

/** People's formulas count on the places of these, so later fields go to the end. */
const FIRST_FIELDS: DocumentField[] = [
  'date',
  'vendor',
  'title',
  'total',
  'currency',
  'tax',
  'category',
  'number',
  'topic',
];

const COLUMNS: Heading[] = [
  { key: 'callCode', header: 'Call Code', type: 'string' },
  ...FIRST_FIELDS.map(columnOf),
  { key: 'status', header: 'Status', type: 'string' },
  { key: 'owner', header: 'Filed By', type: 'string' },
  { key: 'approval', header: 'Approval', type: 'string' },
  { key: 'counted', header: 'Counted', type: 'boolean' },
  { key: 'notCounted', header: 'Not Counted', type: 'string' },
  ...FIELD_NAMES.filter((field) => !FIRST_FIELDS.includes(field)).map(columnOf),
  { key: 'payment', header: 'Payment', type: 'string' },
  { key: 'open', header: 'Open', type: plainTypeOf('total') },
];

const SHOWN = { rules: [], edit: false, create: false, view: true, api: true };

const EXTRA_TYPES = { text: 'string', day: 'date', number: 'decimal' } as const;

const fieldOf = (column: Heading): PlainField => ({ ...SHOWN, ...column, name: column.key });

/** The topics' further fields. One that is named like another column goes by its key too. */
function extraFields({ fields }: Catalog, otherHeaders: string[] = []): PlainField[] {
  const taken = new Set([...COLUMNS.map(({ header }) => header), ...otherHeaders].map(fold));
  const isShared = (said: string): boolean =>
    taken.has(fold(said)) || fields.filter(({ name }) => Object.values(name).map(fold).includes(fold(said))).length > 1;
  return fields.map(({ key, name, type }) => ({
    ...fieldOf({
      key: extraKeyOf(key),
      header: isShared(name.en) ? `${name.en} (extra.${key})` : name.en,
      type: EXTRA_TYPES[type],
    }),
    aliases: Object.values(name).filter((said) => !isShared(said)),
  }));
}

export const documentColumns = (catalog: Catalog): Column[] =>
  columnsOf([...COLUMNS.map(fieldOf), ...extraFields(catalog)]);

/** A schema as an import reads it: one of documents also takes the columns of further fields. */
export function withExtraColumns(schema: RecordSchema, catalog: Catalog): RecordSchema {
  if (!schema.documents) return schema;
  const headers = schema.columns.flatMap(({ field }) => [field.header, ...(field.aliases ?? [])]);
  const fields = [...schema.fields, ...extraFields(catalog, headers)];
  return { ...schema, fields, columns: columnsOf(fields) };
}

export async function* documentRows(
  batches: AsyncIterable<DocumentRecord[]>,
  people: People,
): AsyncGenerator<RecordData[]> {
  const names = new Map((await people.list()).map(({ id, name }) => [id, name]));
  function rowOf(document: DocumentRecord): RecordData {
    const {
      items: _items,
      file: _file,
      approval,
      payment,
      erased: _erased,
      allowance: _allowance,
      extra,
      ...view
    } = viewOf(document);
    const paying = { payment: payment?.status ?? null, open: payment?.open ?? null };
    return {
      ...view,
      ...paying,
      ...flatExtra(extra),
      tags: textOfValue(view.tags),
      approval: approval?.status ?? null,
      owner: names.get(document.ownerId) ?? null,
    };
  }
  for await (const batch of batches) yield batch.map(rowOf);
}
