import { isDeepStrictEqual } from 'node:util';
import { type FormKind, isOpen } from './input.ts';
import type { RecordData, RecordSchema, SchemaField, Value } from './schema.ts';
import { cast, isObject, own } from './values.ts';

type Given = Value | undefined;

/** The paths of what was sent to a form and is not in the record that came of it: unknown fields, and barred changes. */
export function ignoredIn(schema: RecordSchema, form: FormKind, sent: unknown, saved: RecordData): string[] {
  function inGroup(fields: SchemaField[], given: unknown, kept: Given, above: string): string[] {
    return Object.entries(isObject(given) ? given : {}).flatMap(([name, value]) => {
      const field = fields.find((one) => one.api && one.name === name);
      if (field) return inField(field, value, own(kept, name), above + name);
      const isConfirmation = fields.some((one) => `${one.name}_confirmation` === name);
      return isConfirmation || isDeepStrictEqual(value, own(kept, name)) ? [] : above + name;
    });
  }

  function inField(field: SchemaField, given: Given, kept: Given, path: string): string[] {
    if (field.type === 'object') return inGroup(field.fields, given, kept, `${path}.`);
    if (!isOpen(field, form) || (form === 'edit' && path === schema.primaryKey)) {
      return isDeepStrictEqual(field.type === 'array' ? (given ?? []) : cast(field.type, given), kept) ? [] : [path];
    }
    if (field.type !== 'array' || field.item.type !== 'object' || !Array.isArray(given)) return [];
    const items = Array.isArray(kept) ? kept : [];
    return given.flatMap((item, at) => inField(field.item, item, items[at], `${path}.${at}`));
  }

  return inGroup(schema.fields, sent, saved, '');
}
