import { expect, test } from 'vitest';
import { headerMatcher } from '../../../src/etl/parsing/headings.ts';
import { loadSchema } from '../../../src/records/load.ts';
import { SAMPLE_SCHEMAS, schemaFrom } from './schemas.ts';

const withField = (field: string) => `primary_key: id\nfields:\n  id: { type: string }\n  ${field}\n`;

test('columns follow the fields, headed by their own title or their dotted key', () => {
  const { columns } = loadSchema({ ARSIP_SCHEMAS: SAMPLE_SCHEMAS }, 'members');
  expect(columns.slice(8, 14).map(({ field, array, path }) => [field.header, array?.field.key, path])).toEqual([
    ['Site Street', 'sites', ['street']],
    ['Site Town', 'sites', ['town']],
    ['sites.gate_code', 'sites', ['gate_code']],
    ['Tag', 'tags', []],
    ['Newsletter', undefined, ['preferences', 'newsletter']],
    ['Plan', undefined, ['preferences', 'plan']],
  ]);
});

test('a sub-field called `type` does not make an array of plain values', () => {
  const { columns } = schemaFrom(withField('phones: { type: array, object: { type: { type: string } } }'));
  expect(columns.map(({ field }) => field.key)).toEqual(['id', 'phones.type']);
});

test("a header in several languages heads a sheet in English, and a sheet's own may be any of them", () => {
  const schema = schemaFrom(withField('tags: { type: array, header: { en: Colours, id: Warna } }'));
  expect(schema.columns[1].field).toMatchObject({ header: 'Colours', label: { en: 'Colours', id: 'Warna' } });
  const keysOf = (...headings: string[]) => headerMatcher(schema)(headings).map((column) => column?.field.key);
  expect(keysOf('id', 'warna')).toEqual(['id', 'tags']);
  expect(keysOf('Warna', 'Colours')).toEqual([undefined, 'tags']);
  expect(headerMatcher(loadSchema({}, 'expenses'))(['Kode dokumen'])).toEqual([undefined]);
});

test('a file in a legacy code page is refused, not read with garbled headers', () => {
  const bytes = Buffer.from(withField('a: { type: string, header: Größe }'), 'latin1');
  expect(() => schemaFrom(bytes)).toThrow(/sample\.yml:4: .*UTF-8/);
});

test('an unknown name is answered with the known ones', () => {
  expect(() => loadSchema({}, 'vendor')).toThrow(/no schema "vendor".*vendors/);
});

test.each([
  ['a: { type: text }', /use one of string/],
  ['a: string', /write a field as/],
  ['a: { type: string, validater: required }', /validater/],
  ['a: { type: string, validator: requierd }', /no rule "requierd". Did you mean "required"/],
  ['a: { type: string, validator: "max:ten" }', /"ten" is not a number/],
  ['a: { type: string, validator: "digits:1.5" }', /whole/],
  ['a: { type: string, validator: "between:1" }', /between:MIN,MAX/],
  ['a: { type: string, validator: "regex:/a|b/" }', /as a list/],
  ['a: { type: string, validator: "regex:/(/" }', /not a pattern/],
  ['a: { type: string, validator: "date_format:Y-m-dd" }', /twice/],
  ['a: { type: string, validator: "same:b" }', /"b" names no field/],
  ['a: { type: string, validator: unique }', /unique:SCHEMA,FIELD/],
  ['a: { type: integer, default: many }', /whole number/],
  ['a: { type: string, edit: ro }', /RO or VO/],
  ['a: { type: string, header: ID }', /already the header of id/],
  ['a: { type: string, header: { id: Nama } }', /en: Name/],
  ['a: { type: object }', /at least one field/],
  ['a: { type: array, object: { b: { type: array } } }', /array within an array/],
  ['id: { type: string }', /unique/],
  ['__proto__: { type: string }', /another name/],
])('`%s` is refused with its file and line', (field, message) => {
  expect(() => schemaFrom(withField(field))).toThrow(new RegExp(`sample\\.yml:4: .*${message.source}`));
});

test.each([
  ['', /needs `primary_key` and `fields`/],
  ['fields:\n  id: { type: string }', /primary_key/],
  ['fields:\n  id: { type: string }\nprimary_key: key', /:3: .*"key" is not one of the fields/],
  ['primary_key: id\nfields:\n  id:\n    header: ID\n    type: date', /:5: .*string or an integer/],
  [`${withField('')}roles: { read: boss }`, /:5: .*member, manager, accountant, admin/],
  [
    'documents: { topic: FIN-02 }\nprimary_key: callCode\nfields:\n  callCode: { type: string }\n  total: { type: float }',
    /:5: .*decimal/,
  ],
])('a file with a faulty frame is refused: %j', (yaml, message) => {
  expect(() => schemaFrom(yaml)).toThrow(message);
});
