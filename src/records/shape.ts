/** Records as wholes: filled in, laid over one another, and cut down to what may be shown. */
import { EXTERNAL_ID, type RecordData, type RecordSchema, type SchemaField, type Value } from './schema.ts';
import { cast, isObject, own } from './values.ts';

type Given = Value | undefined;

function keepExternalId(from: RecordData, to: RecordData): RecordData {
  if (from[EXTERNAL_ID] != null) to[EXTERNAL_ID] = from[EXTERNAL_ID];
  return to;
}

function build(fields: SchemaField[], given: Given, leaf: Leaf, wanted: (field: SchemaField) => boolean): RecordData {
  const built: RecordData = {};
  for (const field of fields) {
    if (wanted(field)) built[field.name] = buildValue(field, own(given, field.name), leaf, wanted);
  }
  return built;
}

type Leaf = (field: Exclude<SchemaField, { type: 'array' | 'object' }>, value: Value) => Value;

function buildValue(field: SchemaField, given: Given, leaf: Leaf, wanted: (field: SchemaField) => boolean): Value {
  if (field.type === 'object') return build(field.fields, given, leaf, wanted);
  if (field.type !== 'array') return given === undefined ? (field.default ?? null) : leaf(field, given);
  // A null item is an empty box in a form, and a sheet could not hold it.
  const items = Array.isArray(given) ? given.filter((item) => item !== null) : [];
  return items.map((item) => buildValue(field.item, item, leaf, wanted));
}

const asItIs: Leaf = (_, value) => value;
// A value stored before its field changed type is kept, not blanked.
const asItsType: Leaf = ({ type }, value) => cast(type, value) ?? value;
const always = (): boolean => true;

/** Every field in the schema's order. An absent one takes its default, else null or an empty array. */
export function complete({ fields }: RecordSchema, record: RecordData): RecordData {
  return keepExternalId(record, build(fields, record, asItIs, always));
}

/** As `complete`, for JSON input: each value takes the form that its type is stored in. */
export function normalize({ fields }: RecordSchema, record: RecordData): RecordData {
  return keepExternalId(record, build(fields, record, asItsType, always));
}

/** As `complete`, without the fields whose `api` is false. */
export function published({ fields }: RecordSchema, record: RecordData): RecordData {
  const shown = build(fields, record, asItIs, ({ api }) => api);
  return fields.some(({ name }) => name === EXTERNAL_ID) ? shown : keepExternalId(record, shown);
}

/** Lays changes over a record. Objects merge, arrays are replaced, and what the changes leave out stays. */
export function merge(stored: RecordData, changes: RecordData): RecordData {
  const merged = { ...stored };
  for (const [name, change] of Object.entries(changes)) {
    const before = own(stored, name);
    if (change !== undefined) merged[name] = isObject(change) && isObject(before) ? merge(before, change) : change;
  }
  return merged;
}
