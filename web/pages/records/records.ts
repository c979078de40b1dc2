import type { RecordData, SchemaField, Value } from '../../../src/records/schema.ts';
import type { SchemaView } from '../../../src/records/view.ts';
import { api } from '../../kit/api.ts';
import { say } from '../../kit/localizer.ts';

/** The page of a schema or of one record. */
export function pathOf(name: string, key?: Value): string {
  const steps = key === undefined ? [name] : [name, String(key)];
  return `/records/${steps.map(encodeURIComponent).join('/')}`;
}

export const fetchSchemas = async (): Promise<SchemaView[]> => (await api.get('/api/schemas')).schemas;

/** Without a key, the record is empty. */
export async function fetchRecord(name: string, key?: string): Promise<{ schema: SchemaView; record: RecordData }> {
  const [schema, record] = await Promise.all([
    api.get('/api/schemas/:schema', { params: { schema: name } }),
    key === undefined ? {} : api.get('/api/records/:schema/:id', { params: { schema: name, id: key } }),
  ]);
  return { schema, record };
}

/** A field with no header of its own is called by its name, in words. */
export function labelOf({ header, label, key, name }: SchemaField): string {
  if (label) return say(label);
  if (header !== key) return header;
  const words = name.replace(/[_-]+/g, ' ').trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function memberOf(parent: Value | undefined, name: string): Value {
  const isObject = typeof parent === 'object' && parent !== null && !Array.isArray(parent);
  return (isObject && Object.hasOwn(parent, name) ? parent[name] : null) ?? null;
}

export const itemsOf = (value: Value): Value[] => (Array.isArray(value) ? value : []);

/** The first text beside the key, such as a name. */
export function titleOf({ fields, primaryKey }: SchemaView, record: RecordData): string {
  const texts = fields.filter((field) => field.type === 'string' && field.view && !field.source);
  const named = texts.find(({ name }) => name !== primaryKey && memberOf(record, name));
  return String(memberOf(record, named?.name ?? primaryKey));
}
