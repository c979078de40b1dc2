import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeRecords } from '../../../src/etl/writing/records.ts';
import { schemaFrom } from '../records/schemas.ts';
import { checkPath, scratch } from './workbooks.ts';

const TRICKY = [
  '=1+1',
  "'=x",
  '="007"',
  '+62 812',
  '007',
  '1.234',
  '01/02/2024',
  'TRUE',
  'a\r\nb',
  '_x0041_',
  '<&>"',
  'a;b\tc',
];
const moments = fc.date({ min: new Date('1000-01-01'), max: new Date('9999-12-30'), noInvalidDate: true });
const digits = (length: number) => fc.stringMatching(new RegExp(`^\\d{${length}}$`));

/** Values as they are stored: text is trimmed and never empty, and there is no negative zero. */
const VALUES = {
  string: fc
    .oneof(fc.constantFrom(...TRICKY), fc.string({ unit: 'binary' }), fc.string())
    .map((text) => text.trim() || 'x'),
  integer: fc.oneof(fc.integer(), fc.maxSafeInteger()),
  float: fc
    .oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.integer({ min: -99_999, max: 99_999 }).map((n) => n / 1000),
    )
    .map((number) => number + 0),
  decimal: fc
    .tuple(fc.oneof(fc.integer({ min: -999, max: 999 }), fc.bigInt(-(10n ** 20n), 10n ** 20n)), fc.nat(6).chain(digits))
    .map(([whole, fraction]) => (fraction ? `${whole}.${fraction}` : `${whole}`)),
  boolean: fc.boolean(),
  date: moments.map((date) => date.toISOString().slice(0, 10)),
  datetime: moments.map((date) => date.toISOString()),
};

/** Each is a field's definition, with the values that it can hold. An item needs one value, or it would be no row. */
const plain = fc.constantFrom(...Object.keys(VALUES)).map((type) => ({ yaml: { type }, values: VALUES[type] }));
const nullable = plain.map(({ yaml, values }) => ({ yaml, values: fc.option(values) }));
const objectOf = (fields) => ({
  yaml: { type: 'object', object: Object.fromEntries(fields.map(({ yaml }, at) => [`f${at}`, yaml])) },
  values: fc.record(Object.fromEntries(fields.map(({ values }, at) => [`f${at}`, values])), { noNullPrototype: true }),
});
const item = fc
  .tuple(plain, fc.array(nullable, { maxLength: 2 }))
  .map(([first, others]) => objectOf([first, ...others]));
const array = fc.oneof(plain, item).map(({ yaml, values }) => ({
  yaml: { type: 'array', object: yaml.object ?? yaml },
  values: fc.array(values, { maxLength: 3 }),
}));
const object = fc.array(fc.oneof(nullable, array), { minLength: 1, maxLength: 3 }).map(objectOf);

const office = fc.array(fc.oneof(nullable, nullable, array, object), { minLength: 1, maxLength: 6 }).chain((fields) => {
  const { yaml, values } = objectOf(fields);
  return fc.record({
    definition: fc.constant({ primary_key: 'id', fields: { id: { type: 'integer' }, ...yaml.object } }),
    records: fc
      .array(values, { minLength: 1, maxLength: 5 })
      .map((all) => all.map((one, at) => ({ id: at + 1, ...one }))),
    locale: fc.constantFrom(undefined, 'en-US', 'id-ID'),
    chunk: fc.constantFrom(undefined, 2),
  });
});

test.each(['xlsx', 'csv'] as const)(
  'export then import is the identity, for any schema and records: %s',
  async (format) => {
    const isIdentity = async ({ definition, records, locale, chunk }) => {
      const schema = schemaFrom(JSON.stringify(definition));
      const folder = scratch();
      const source = join(folder, 'records');
      writeFileSync(source, `${JSON.stringify(records)}\n`);
      const order = { source, total: records.length, columns: schema.columns, label: 'Sample', stem: 'sample' };
      const read = [];
      for (const name of await writeRecords({ ...order, folder, format, chunk }, () => {})) {
        const part = await checkPath(schema, join(folder, name), { locale });
        expect([...part.problems, ...part.warnings]).toEqual([]);
        read.push(...part.records);
      }
      expect(read).toEqual(records);
    };
    await fc.assert(fc.asyncProperty(office, isIdentity), { seed: 6, numRuns: 50 });
  },
);
