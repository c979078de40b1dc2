import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeRecords } from '../../../src/etl/writing/records.ts';
import { published } from '../../../src/records/shape.ts';
import { checkEdit, checkNew } from '../../../src/records/writing.ts';
import { checkPath, scratch } from '../etl/workbooks.ts';
import { schemaFrom } from './schemas.ts';

const BY_FORM = { byForm: true, locale: 'en-US' };
const PRESENCE = ['', '', 'nullable', 'nullable', 'sometimes', 'sometimes|required', 'filled', 'present', 'required'];
const KINDS = [
  { type: 'string', rules: ['string', 'min:2', 'in:ab,abc', 'alpha', 'max:2'], values: ['ab', 'abc', ' ab '] },
  { type: 'integer', rules: ['integer', 'numeric|min:1', 'digits:1'], values: [1, 7, '3'] },
  { type: 'decimal', rules: ['numeric', 'decimal:0,2', 'numeric|gt:0'], values: ['1.50', '20', 3] },
  { type: 'boolean', rules: ['boolean', 'accepted'], values: [true, false, 1] },
  { type: 'date', rules: ['date', 'after:2020-01-01', 'date_format:Y-m-d'], values: ['2026-03-04'] },
  { type: 'datetime', rules: ['date', 'before:2030-01-01'], values: ['2026-03-04T05:06:07Z', '2026-03-04 05:06'] },
];

const validatorOf = (rules: string[]) =>
  fc
    .tuple(fc.constantFrom(...PRESENCE), fc.constantFrom('', ...rules))
    .map((parts) => parts.filter(Boolean).join('|') || undefined);
const orNothing = (values) => fc.oneof(values, values, fc.constantFrom(undefined, undefined, null, ''));

/** Each is a field's definition, with what a program might send for it. */
const plain = fc
  .constantFrom(...KINDS)
  .chain(({ type, rules, values }) =>
    validatorOf(rules).map((validator) => ({ yaml: { type, validator }, values: fc.constantFrom(...values) })),
  );
const optional = (field) => field.map(({ yaml, values }) => ({ yaml, values: orNothing(values) }));
const groupOf = (fields) => ({
  yaml: { type: 'object', object: Object.fromEntries(fields.map(({ yaml }, at) => [`f${at}`, yaml])) },
  values: fc.record(Object.fromEntries(fields.map(({ values }, at) => [`f${at}`, values])), { noNullPrototype: true }),
});
// An item needs one value, or it would be no row of a sheet.
const item = fc.tuple(plain, optional(plain)).map(groupOf);
const array = fc
  .tuple(fc.oneof(plain, item), validatorOf(['array', 'array|min:1', 'array|size:2', 'list|between:1,2']))
  .map(([{ yaml, values }, validator]) => ({
    yaml: { type: 'array', validator, object: yaml.object ?? yaml },
    values: fc.array(values, { maxLength: 2 }),
  }));
const object = fc
  .tuple(fc.array(optional(fc.oneof(plain, array)), { minLength: 1, maxLength: 2 }), validatorOf(['array']))
  .map(([fields, validator]) => ({ ...groupOf(fields), yaml: { ...groupOf(fields).yaml, validator } }));

const cases = fc.array(optional(fc.oneof(plain, array, object)), { minLength: 1, maxLength: 3 }).chain((fields) => {
  const { yaml, values } = groupOf(fields);
  return fc.record({
    definition: fc.constant({ primary_key: 'key', fields: { key: { type: 'integer' }, ...yaml.object } }),
    inputs: fc.array(values, { minLength: 8, maxLength: 8 }),
  });
});

function created(schema, input: object) {
  const { given, check } = checkNew(schema, JSON.parse(JSON.stringify(input)), BY_FORM);
  return check(given);
}

test('whatever is stored under any schema is taken back by PUT, by POST and from its export', async () => {
  let tried = 0;
  const isTakenBack = async ({ definition, inputs }) => {
    const schema = schemaFrom(JSON.stringify(definition));
    const results = inputs.map((input, at) => created(schema, { ...input, key: at + 1 }));
    const stored = results.filter(({ problems }) => !problems.length).map(({ data }) => data);
    fc.pre(stored.length > 0);
    tried += stored.length;
    for (const data of stored) {
      const givenOut = published(schema, data);
      expect(checkEdit(schema, givenOut, BY_FORM)(data)).toEqual({ data, problems: [] });
      expect(created(schema, givenOut)).toEqual({ data, problems: [] });
    }

    const folder = scratch();
    const source = join(folder, 'records');
    writeFileSync(source, `${JSON.stringify(stored)}\n`);
    const order = { source, folder, total: stored.length, columns: schema.columns, label: 'Sample', stem: 'sample' };
    const [name] = await writeRecords({ ...order, format: 'csv' }, () => {});
    const { problems, records } = await checkPath(schema, join(folder, name));
    expect({ problems, records }).toEqual({ problems: [], records: stored });
  };
  const [seed, numRuns] = [Number(process.env.FUZZ_SEED ?? 1), Number(process.env.FUZZ_RUNS ?? 100)];
  await fc.assert(fc.asyncProperty(cases, isTakenBack), { seed, numRuns });
  expect(tried).toBeGreaterThan(numRuns * 2);
});

test('a value that must not be empty still cannot be cleared, even in a record that is sent back whole', () => {
  const schema = schemaFrom(`primary_key: key
fields:
  key: { type: integer }
  name: { type: string, validator: 'sometimes|required' }
  tags: { type: array, validator: 'array|min:1', object: { type: string } }`);
  const { problems } = checkEdit(schema, { key: 1, name: null, tags: [] }, BY_FORM)({ key: 1, name: 'A', tags: ['b'] });
  expect(problems.map(({ path }) => path)).toEqual(['name', 'tags']);
});
