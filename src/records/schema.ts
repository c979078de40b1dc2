/** A kind of record, as its YAML file defines it. All of it is plain data, so that it can travel to a worker. */
import type { Phrase } from '../lib/localizer.ts';
import type { Role } from '../people/person.ts';

export const PLAIN_TYPES = ['string', 'integer', 'float', 'decimal', 'boolean', 'date', 'datetime'] as const;
export type PlainType = (typeof PLAIN_TYPES)[number];

/** A decimal is a string such as "45.50", a date `YYYY-MM-DD`, a datetime ISO 8601 in UTC. */
export type Plain = string | number | boolean | null;
export type Value = Plain | Value[] | RecordData;
export interface RecordData {
  [name: string]: Value | undefined;
}

/** Where an import with `convert_id` keeps the file's key. Any record may have it, declared or not. */
export const EXTERNAL_ID = 'extId';

/** `max:120` is `{ name: 'max', args: ['120'] }`. */
export interface Rule {
  name: string;
  args: string[];
}

/** In a form: open, hidden, read-only but sent (`RO`), or shown and never sent (`VO`). */
type FormMode = boolean | 'RO' | 'VO';

interface FieldBase {
  name: string;
  /** The dotted names from the record down, such as `sites.town`. */
  key: string;
  /** Heads its column in a sheet, for every reader. */
  header: string;
  /** The header in each language, where the file gives several. */
  label?: Phrase;
  rules: Rule[];
  edit: FormMode;
  create: FormMode;
  view: boolean;
  api: boolean;
}

export interface PlainField extends FieldBase {
  type: PlainType;
  default?: Plain;
  /** The option source that its values are picked from. */
  source?: string;
  /** Other headings that its column may have in a sheet. */
  aliases?: string[];
}

export interface ObjectField extends FieldBase {
  type: 'object';
  fields: SchemaField[];
}

export interface ArrayField extends FieldBase {
  type: 'array';
  /** Has the array's name and key. No array lies within it. */
  item: PlainField | ObjectField;
}

export type SchemaField = PlainField | ObjectField | ArrayField;

const EXTERNAL_ID_FIELD: PlainField = {
  name: EXTERNAL_ID,
  key: EXTERNAL_ID,
  header: EXTERNAL_ID,
  type: 'string',
  rules: [],
  edit: false,
  create: false,
  view: true,
  api: true,
};

/** Where a field's values lie in a record. */
export interface FieldPlace {
  field: SchemaField;
  /** The array whose items it fills, with the names that lead to it from the record. */
  array: { field: ArrayField; path: string[] } | null;
  /** The names that lead to the value from the record, or from the item. Empty when the item is the value. */
  path: string[];
}

/** One column of a sheet. */
export interface Column extends FieldPlace {
  field: PlainField;
}

export interface RecordSchema {
  name: string;
  label: Phrase;
  /** What else people call it in chat. */
  aliases?: string[];
  /** The name of a top-level string or integer field. */
  primaryKey: string;
  fields: SchemaField[];
  columns: Column[];
  roles: { read: Role[]; write: Role[] };
  /** Set when the records are filed documents, by default of this topic, and not rows of their own. */
  documents: { topic: string } | null;
}

/** What is wrong with one value. */
export interface Problem {
  /** With the positions of items, such as `sites.1.town`. */
  path: string;
  /** The field's key, such as `sites.town`. */
  key: string;
  /** The position in its array, when it lies in one. */
  item: number | null;
  rule: string;
  value: unknown;
  message: string;
}

const isPlainField = (field: SchemaField): field is PlainField => field.type !== 'object' && field.type !== 'array';

/** What people call a field. */
export const labelOf = ({ label, header }: SchemaField): Phrase | string => label ?? header;

export const ruleOf = (field: SchemaField, name: string): Rule | undefined =>
  field.rules.find((rule) => rule.name === name);

/** Every field at any depth, each before those within it. */
export function placesOf(fields: SchemaField[], above: string[] = [], array: FieldPlace['array'] = null): FieldPlace[] {
  return fields.flatMap((field) => {
    const place = { field, array, path: [...above, field.name] };
    if (field.type === 'object') return [place, ...placesOf(field.fields, place.path, array)];
    if (field.type !== 'array') return place;
    const { item } = field;
    const list = { field, path: place.path };
    return [
      place,
      ...(item.type === 'object' ? placesOf(item.fields, [], list) : [{ field: item, array: list, path: [] }]),
    ];
  });
}

export const columnsOf = (fields: SchemaField[]): Column[] =>
  placesOf(fields).filter((place): place is Column => isPlainField(place.field));

/** The column with this key. `extId` is there whether or not the schema declares it. */
export function findColumn({ columns }: RecordSchema, key: string): Column | undefined {
  return [...columns, ...columnsOf([EXTERNAL_ID_FIELD])].find(({ field }) => field.key === key);
}
