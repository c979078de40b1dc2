import type { PlainType } from './schema.ts';

/** The fields that a schema of documents may have. */
export const DOCUMENT_FIELDS = new Map<string, PlainType>([
  ['callCode', 'string'],
  ['title', 'string'],
  ['topic', 'string'],
  ['vendor', 'string'],
  ['date', 'date'],
  ['total', 'decimal'],
  ['tax', 'decimal'],
  ['currency', 'string'],
  ['number', 'string'],
  ['category', 'string'],
  ['status', 'string'],
]);
