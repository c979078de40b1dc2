import { isDeepStrictEqual } from 'node:util';
import { ArsipError } from '../lib/errors.ts';
import { allowedBy, trimmed, withoutNulls } from './input.ts';
import { invalidRecord, type RecordCheck } from './repository.ts';
import { isEmpty } from './rules/rule.ts';
import { type Problem, placesOf, type RecordData, type RecordSchema, ruleOf, type Value } from './schema.ts';
import { merge, normalize } from './shape.ts';
import { excusingEmpties, type Validate } from './taking-back.ts';
import { createValidator } from './validate.ts';
import { isObject, own, valueAt } from './values.ts';

export interface Writing {
  /** The same cause writes once. */
  cause?: string;
  /** Honours `api`, `create` and `edit`, passing over what they bar. Without it, a field that the schema lacks is refused. */
  byForm?: boolean;
  /** Refuses what the write would refuse, and changes nothing. */
  dryRun?: boolean;
}

type Manner = Pick<Writing, 'byForm'> & { locale: string };

function readInput({ name, fields }: RecordSchema, input: unknown, { byForm }: Manner): RecordData {
  const record = trimmed(input);
  if (!isObject(record)) throw ArsipError.of('invalid', 'record.invalid:shape');
  const isKnown = (key: string): boolean =>
    fields.some((field) => [field.name, `${field.name}_confirmation`].includes(key));
  if (byForm) return Object.fromEntries(Object.entries(record).filter(([key]) => isKnown(key)));
  const unknown = Object.keys(record).filter((key) => !isKnown(key));
  if (unknown.length) throw invalidRecord(unknown.map((path) => ({ path, message: `${name} has no such field.` })));
  return record;
}

/** As a record that Arsip gave out is. In a part of one, a null was put there on purpose. */
const isWhole = ({ fields, primaryKey }: RecordSchema, record: RecordData): boolean =>
  fields.every(({ name, api }) => !api || name === primaryKey || own(record, name) !== undefined);

/** A `nullable` array that is null is stored as `[]`, so the two are one. */
const isNoItems = ({ fields }: RecordSchema, { key, item }: Problem): boolean =>
  item === null &&
  placesOf(fields).some(({ field }) => field.key === key && field.type === 'array' && ruleOf(field, 'nullable'));

const isSame = (one: Problem, other: Problem): boolean =>
  isDeepStrictEqual(
    one,
    isEmpty(one.value as Value) && isEmpty(other.value as Value) ? { ...other, value: one.value } : other,
  );

/** What was given for a new record, and the step that validates and completes it once it has a key. */
export function checkNew(
  schema: RecordSchema,
  input: unknown,
  manner: Manner,
): { given: RecordData; check: RecordCheck } {
  const record = readInput(schema, input, manner);
  const given = manner.byForm ? allowedBy('create', schema.fields, record) : record;
  const validate = createValidator(schema, manner);
  const problemsIn: Validate = (keyed) =>
    excusingEmpties(schema, validate, keyed, (problem) => isWhole(schema, record) || isNoItems(schema, problem));
  return { given, check: (keyed) => ({ data: normalize(schema, keyed), problems: problemsIn(keyed) }) };
}

/** The step from a stored record to its successor. The key never changes. */
export function checkEdit(schema: RecordSchema, input: unknown, manner: Manner): RecordCheck {
  const { fields, primaryKey } = schema;
  const changes = readInput(schema, input, manner);
  const validate = createValidator(schema, manner);
  return (stored) => {
    const allowed = manner.byForm ? allowedBy('edit', fields, changes, stored) : changes;
    const before = withoutNulls(fields, stored);
    const next = merge(before, { ...allowed, [primaryKey]: own(stored, primaryKey) });
    // A value that has since gone out of bounds, as under `after:today`, must not bar a change to another.
    const standing = validate(before);
    const isSentBack = isWhole(schema, changes) || own(changes, primaryKey) !== undefined;
    // Items are sent whole, and may have moved.
    const wasEmpty = ({ item, key }: Problem): boolean => item !== null || isEmpty(valueAt(stored, key.split('.')));
    const mayBeAbsent = (problem: Problem): boolean => (isSentBack && wasEmpty(problem)) || isNoItems(schema, problem);
    const problems = excusingEmpties(schema, validate, next, mayBeAbsent).filter(
      (problem) => !standing.some((old) => isSame(old, problem)),
    );
    // Values of fields that the schema has since dropped stay, in case it takes them up again.
    return { data: merge(stored, normalize(schema, next)), problems };
  };
}
