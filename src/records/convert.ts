/** A stored record in the form that an edited schema asks for. */
import { isDeepStrictEqual } from 'node:util';
import { ArsipError } from '../lib/errors.ts';
import type { Plain, RecordData, RecordSchema, SchemaField, Value } from './schema.ts';
import type { RecordTable, StoredRecord } from './table.ts';
import { cast, compareDecimals, isObject, own } from './values.ts';

export interface FieldEdits {
  /** The keys of the fields whose plain values must take their type's form. Others are only held to their shape. */
  retyped?: Set<string>;
  /** A field's earlier name, by its key. */
  renamed?: Map<string, string>;
}

export interface ConvertedRecord {
  data: RecordData;
  /** The keys of the fields that changed. */
  changed: Set<string>;
  /** By key, a stored value that did not come through whole. */
  lost: Map<string, Value>;
}

export function isFilled(value: Value | undefined): boolean {
  return typeof value === 'object' && value !== null ? Object.values(value).some(isFilled) : value != null;
}

/** "007" is not 7, and a day is not the evening of that day. */
function meansTheSame(before: Value, after: Plain, { type }: SchemaField): boolean {
  if (String(before) === String(after) || type === 'boolean' || type === 'datetime') return true;
  if (type === 'date') return cast('datetime', before) === cast('datetime', after);
  const [one, other] = [cast('decimal', String(before)), cast('decimal', String(after))];
  return !/^[-+]?0\d|^\+/.test(String(before)) && !!one && !!other && !compareDecimals(String(one), String(other));
}

export function convertRecord(schema: RecordSchema, stored: RecordData, edits: FieldEdits = {}): ConvertedRecord {
  const [changed, lost] = [new Set<string>(), new Map<string, Value>()];

  function convertGroup(fields: SchemaField[], given: RecordData): RecordData {
    const group = { ...given };
    for (const field of fields) {
      const earlierName = edits.renamed?.get(field.key);
      const [present, moved] = [own(given, field.name), earlierName ? own(given, earlierName) : undefined];
      if (earlierName && moved !== undefined) {
        delete group[earlierName];
        changed.add(field.key);
      }
      const isOwnValue = isFilled(present) && !('default' in field && present === field.default);
      if (isFilled(moved) && isOwnValue && !isDeepStrictEqual(moved, present)) lost.set(field.key, present ?? null);
      const value = isFilled(moved) ? moved : present;
      if (value != null) group[field.name] = convertValue(field, value);
    }
    return group;
  }

  function convertValue(field: SchemaField, value: Value): Value {
    if (value === null) return null;
    if (field.type === 'array') {
      if (!Array.isArray(value)) changed.add(field.key);
      const items: Value[] = Array.isArray(value) ? value : [value];
      return items.map((item) => convertValue(field.item, item)).filter((item) => item !== null);
    }
    if (Array.isArray(value)) {
      changed.add(field.key);
      if (value.length > 1) lost.set(field.key, value);
      return convertValue(field, value[0] ?? null);
    }
    if (field.type === 'object' && isObject(value)) return convertGroup(field.fields, value);
    if (field.type !== 'object' && !isObject(value) && !edits.retyped?.has(field.key)) return value;
    const next = field.type === 'object' ? null : (cast(field.type, value) ?? null);
    if (next === value) return value;
    changed.add(field.key);
    if (next === null ? isFilled(value) : !meansTheSame(value, next, field)) lost.set(field.key, value);
    return next;
  }

  return { data: convertGroup(schema.fields, stored), changed, lost };
}

/** False for a row that was written under another definition, so that saving it would lose a value or hit another row. */
export function fitsSchema(schema: RecordSchema, { idOf }: RecordTable, { id, data }: StoredRecord): boolean {
  return idOf(own(data, schema.primaryKey)) === id && !convertRecord(schema, data).changed.size;
}

export function writtenOtherwise({ name }: RecordSchema): ArsipError {
  return ArsipError.of('conflict', 'record.outdated', { name });
}
