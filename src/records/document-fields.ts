import type { ExtraValues } from '../documents/extra.ts';
import { DOCUMENT_FIELDS, type DocumentField, type DocumentFieldType, FIELD_NAMES } from '../documents/fields.ts';
import type { PlainType, RecordData } from './schema.ts';

const PLAIN_TYPES: Record<DocumentFieldType, PlainType> = {
  text: 'string',
  currency: 'string',
  payer: 'string',
  tags: 'string',
  day: 'date',
  amount: 'decimal',
};

export const plainTypeOf = (field: DocumentField): PlainType => PLAIN_TYPES[DOCUMENT_FIELDS[field].type];

/** The fields that a schema of documents may have. */
export const DOCUMENT_SCHEMA_FIELDS = new Map<string, PlainType>([
  ['callCode', 'string'],
  ...FIELD_NAMES.map((field) => [field, plainTypeOf(field)] as const),
  ['status', 'string'],
  ['counted', 'boolean'],
  ['notCounted', 'string'],
]);

const EXTRA_PREFIX = 'extra_';

/** A topic's further field as a field of a record. */
export const extraKeyOf = (key: string): string => EXTRA_PREFIX + key;

export const flatExtra = (extra: ExtraValues | null): RecordData =>
  Object.fromEntries(Object.entries(extra ?? {}).map(([key, value]) => [extraKeyOf(key), value]));

/** The further fields that a record states, if any. */
export function extraIn(record: RecordData): RecordData | undefined {
  const stated = Object.entries(record).filter(([name]) => name.startsWith(EXTRA_PREFIX));
  if (!stated.length) return undefined;
  return Object.fromEntries(stated.map(([name, value]) => [name.slice(EXTRA_PREFIX.length), value]));
}
