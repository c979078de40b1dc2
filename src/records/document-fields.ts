import { DOCUMENT_FIELDS, type DocumentField, type DocumentFieldType, FIELD_NAMES } from '../documents/fields.ts';
import type { PlainType } from './schema.ts';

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
