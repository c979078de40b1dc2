import { isDeepStrictEqual } from 'node:util';
import { ArsipError } from '../lib/errors.ts';
import { allowedBy, trimmed, withoutNulls } from './input.ts';
import { invalidRecord, type RecordCheck } from './repository.ts';
import type { RecordData, RecordSchema } from './schema.ts';
import { merge, normalize } from './shape.ts';
import { createValidator } from './validate.ts';
import { isObject, own } from './values.ts';

export interface Writing {
  /** The same cause writes once. */
  cause?: string;
  /** Honours `api`, `create` and `edit`, passing over what they bar. Without it, a field that the schema lacks is refused. */
  byForm?: boolean;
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

/** What was given for a new record, and the step that validates and completes it once it has a key. */
export function checkNew(
  schema: RecordSchema,
  input: unknown,
  manner: Manner,
): { given: RecordData; check: RecordCheck } {
  const record = readInput(schema, input, manner);
  const given = manner.byForm ? allowedBy('create', schema.fields, record) : record;
  const validate = createValidator(schema, manner);
  return { given, check: (keyed) => ({ data: normalize(schema, keyed), problems: validate(keyed) }) };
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
    const problems = validate(next).filter((problem) => !standing.some((old) => isDeepStrictEqual(old, problem)));
    // Values of fields that the schema has since dropped stay, in case it takes them up again.
    return { data: merge(stored, normalize(schema, next)), problems };
  };
}
