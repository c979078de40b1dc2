import { phraseSchema } from '../lib/phrase-schema.ts';
import { parseRules } from './rules/parse.ts';
import type { ArrayField, Plain, PlainType, SchemaField } from './schema.ts';
import { type FieldEntry, fieldEntrySchema, SchemaFault } from './schema-file.ts';
import { cast, own, TYPE_HINTS } from './values.ts';

/** Where a field stands. It takes the parent's `edit`, `create`, `view` and `api` unless it has its own. */
interface Setting {
  at: string[];
  parent: Pick<SchemaField, 'key' | 'edit' | 'create' | 'view' | 'api'>;
  inArray: boolean;
  /** Gets each field's place in the file, for faults that show only once all fields are known. */
  origins: Map<SchemaField, string[]>;
}

const OPEN = { key: '', edit: true, create: true, view: true, api: true };

export function readFields(entries: Record<string, unknown>, origins: Setting['origins']): SchemaField[] {
  return readGroup(entries, { at: ['fields'], parent: OPEN, inArray: false, origins });
}

function readGroup(entries: Record<string, unknown>, setting: Setting): SchemaField[] {
  const { at, parent } = setting;
  if (!Object.keys(entries).length) throw new SchemaFault(at, 'list at least one field');
  return Object.entries(entries).map(([name, entry]) =>
    readField(name, parent.key ? `${parent.key}.${name}` : name, entry, { ...setting, at: [...at, name] }),
  );
}

function checkEntry(written: unknown, at: string[]): FieldEntry {
  const { data, error } = fieldEntrySchema.safeParse(written);
  if (data) return data;
  const [issue] = error.issues;
  const keys = issue?.code === 'unrecognized_keys' ? issue.keys.slice(0, 1) : (issue?.path ?? []);
  throw new SchemaFault([...at, ...keys], keys.length && issue ? issue.message : 'write a field as { type: string }');
}

function readField(name: string, key: string, written: unknown, setting: Setting): SchemaField {
  const { at, parent } = setting;
  if (name === '__proto__') throw new SchemaFault(at, 'JavaScript cannot keep this field. Give it another name');
  const entry = checkEntry(written, at);
  const base = {
    name,
    key,
    ...readHeader(entry.header ?? key),
    rules: parseRules(entry.validator ?? []),
    edit: entry.edit ?? parent.edit,
    create: entry.create ?? parent.create,
    view: entry.view ?? parent.view,
    api: parent.api && (entry.api ?? true),
  };
  const inner = { ...setting, at: [...at, 'object'], parent: base };
  const noted = (field: SchemaField): SchemaField => {
    setting.origins.set(field, at);
    return field;
  };

  if (entry.type === 'object' || entry.type === 'array') {
    if (Object.keys(entry.default ?? {}).length) {
      throw new SchemaFault([...at, 'default'], `an ${entry.type} starts empty. Give its sub-fields the defaults`);
    }
    if (entry.type === 'array') return noted({ ...base, type: 'array', item: readItem(base, entry, inner) });
    return noted({ ...base, type: 'object', fields: readGroup(entry.object ?? {}, inner) });
  }
  if (entry.object) throw new SchemaFault(inner.at, 'only an array or an object has sub-fields');
  const fallback = readDefault(entry.type, entry.default, at);
  return noted({ ...base, type: entry.type, default: fallback, source: entry.source, aliases: entry.aliases });
}

function readHeader(written: NonNullable<FieldEntry['header']>): Pick<SchemaField, 'header' | 'label'> {
  return typeof written === 'string' ? { header: written } : { header: written.en, label: phraseSchema.parse(written) };
}

function readItem(array: Omit<ArrayField, 'type' | 'item'>, entry: FieldEntry, setting: Setting): ArrayField['item'] {
  const nested = new SchemaFault(
    setting.at,
    'a sheet cannot hold an array within an array. Make it a schema of its own',
  );
  if (setting.inArray) throw nested;
  const inner = { ...setting, inArray: true };
  const { object = { type: 'string' }, source, aliases } = entry;
  if (typeof own(object, 'type') !== 'string') {
    return { ...array, type: 'object', rules: [], fields: readGroup(object, inner) };
  }
  const item = readField(array.name, array.key, { header: entry.header, source, aliases, ...object }, inner);
  if (item.type === 'array') throw nested;
  return item;
}

function readDefault(type: PlainType, written: unknown, at: string[]): Plain | undefined {
  if (written === undefined) return undefined;
  const value = cast(type, written === '' && type !== 'string' ? null : written);
  if (value === undefined) throw new SchemaFault([...at, 'default'], TYPE_HINTS[type].en);
  return value;
}
