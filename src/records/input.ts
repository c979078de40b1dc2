/** From what a caller sends to what is validated. */
import { isDeepStrictEqual } from 'node:util';
import type { ObjectField, RecordData, SchemaField, Value } from './schema.ts';
import { isObject, own } from './values.ts';

export type FormKind = 'create' | 'edit';
type Given = Value | undefined;

/** As Laravel's middleware does: strings are trimmed, and an empty one is null. */
export function trimmed(value: unknown): Value {
  if (typeof value === 'string') return value.trim() || null;
  if (Array.isArray(value)) return value.map(trimmed);
  if (!isObject(value)) return (value ?? null) as Value;
  const entries = Object.entries(value).filter(([name, item]) => item !== undefined && name !== '__proto__');
  return Object.fromEntries(entries.map(([name, item]) => [name, trimmed(item)]));
}

/** A stored null is a value never given, which must not run the rules of a field that is not `nullable`. */
export function withoutNulls(fields: SchemaField[], stored: RecordData): RecordData {
  const inner = (field: SchemaField, value: Given): Given => {
    if (field.type === 'object' && isObject(value)) {
      const members = withoutNulls(field.fields, value);
      return Object.values(members).some((member) => member !== undefined) ? members : undefined;
    }
    if (field.type === 'array' && Array.isArray(value)) {
      return value.length ? value.map((item) => inner(field.item, item) ?? item) : undefined;
    }
    return 'default' in field && field.default != null ? value : (value ?? undefined);
  };
  return {
    ...stored,
    ...Object.fromEntries(fields.map((field) => [field.name, inner(field, own(stored, field.name))])),
  };
}

export function isOpen(field: SchemaField, form: FormKind): boolean {
  if (field.type === 'object') return field.fields.some((member) => isOpen(member, form));
  return field.api && (field[form] === true || (form === 'create' && field.create === 'RO'));
}

/** Drops what this form may not set. `stored` is the record being edited. */
export function allowedBy(form: FormKind, fields: SchemaField[], input: RecordData, stored?: Given): RecordData {
  const allowed = { ...input };
  for (const field of fields) {
    const [value, before] = [own(input, field.name), own(stored, field.name)];
    if (value === undefined) continue;
    if (!isOpen(field, form)) delete allowed[field.name];
    else if (field.type === 'object' && (value === null || isObject(value))) {
      allowed[field.name] = allowedBy(form, field.fields, value ?? cleared(field), before);
    } else if (field.type === 'array' && field.item.type === 'object' && Array.isArray(value)) {
      allowed[field.name] = allowedItems(form, field.item, value, Array.isArray(before) ? before : []);
    }
  }
  return allowed;
}

const cleared = ({ fields }: ObjectField): RecordData => Object.fromEntries(fields.map(({ name }) => [name, null]));

/**
 * An array is sent whole, yet its items must keep the values that the form cannot set. Items have no ids, so each
 * continues the stored item that it equals, or else the one in its position if no other item continues that.
 */
function allowedItems(form: FormKind, { fields }: ObjectField, items: Value[], stored: Value[]): Value[] {
  const locked = fields.filter((field) => !isOpen(field, form));
  const open = (item: Given): Given[] =>
    fields.filter((field) => !locked.includes(field)).map(({ name }) => own(item, name) ?? null);
  const unclaimed = new Map(locked.length ? stored.entries() : []);
  const equals = items.map((item) => {
    const [position = -1, equal] =
      [...unclaimed].find(([, before]) => isDeepStrictEqual(open(before), open(item))) ?? [];
    unclaimed.delete(position);
    return equal;
  });

  return items.map((item, position) => {
    if (!isObject(item)) return item;
    const before = equals[position] ?? unclaimed.get(position);
    if (!isObject(before)) return allowedBy(locked.length ? 'create' : form, fields, item);
    const kept = locked.map(({ name }) => [name, own(before, name) ?? undefined]);
    return { ...allowedBy(form, fields, item, before), ...Object.fromEntries(kept) };
  });
}
