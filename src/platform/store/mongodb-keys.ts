/**
 * Records as MongoDB documents. People choose some keys (workflow state, imported maps), and MongoDB or its driver
 * give a meaning to a dot, a dollar, NUL and a leading underscore. Those are percent-encoded, at any depth.
 */
import type { Identified, Stored } from './store.ts';

export interface MongoRecord {
  _id: string;
  rev: number;
}

const encodeKey = (key: string): string =>
  key.replace(/[%.$\0]|^_/g, (sign) => `%${sign.charCodeAt(0).toString(16).padStart(2, '0')}`);
const decodeKey = (key: string): string => (key.includes('%') ? decodeURIComponent(key) : key);

/** Finds every key in a JSON text that needs encoding, and some other texts. Most records are spared the renaming. */
const MAY_NEED_ENCODING = /\\|[{,]"(?:_|[^"%.$]*[%.$])/;

function renameKeys(value: unknown, rename: (key: string) => string): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => renameKeys(item, rename));
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [rename(key), renameKeys(item, rename)]));
}

export const pathOf = (field: string): string => (field === 'id' ? '_id' : field.split('.').map(encodeKey).join('.'));

/** By way of JSON, so that what is kept of `undefined` or a date is the same on every adapter. */
export function toDocument({ id, ...fields }: Identified, rev: number): MongoRecord {
  const json = JSON.stringify(fields);
  const plain = JSON.parse(json) as object;
  return { _id: id, ...(MAY_NEED_ENCODING.test(json) ? (renameKeys(plain, encodeKey) as object) : plain), rev };
}

function hasEncodedKey(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return Object.keys(value).some((key) => key.includes('%') || hasEncodedKey(Reflect.get(value, key)));
}

export function toRecord<T>({ _id, ...fields }: MongoRecord): Stored<T> {
  const record = { id: _id, ...fields };
  return (hasEncodedKey(record) ? renameKeys(record, decodeKey) : record) as Stored<T>;
}
