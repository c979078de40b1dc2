import { expect, test } from 'vitest';
import { convertRecord } from '../../../src/records/convert.ts';
import { schemaFrom } from './schemas.ts';

const withField = (field: string) => schemaFrom(`primary_key: id\nfields:\n  id: { type: string }\n  f: ${field}`);

test.each([
  ['45.50', 'float', 45.5, false],
  ['12345678901234567890.5', 'float', 12345678901234567000, true],
  ['+62812', 'integer', 62812, true],
  [1.5, 'integer', null, true],
  [0, 'string', '0', false],
  ['2026-03-17', 'datetime', '2026-03-17T00:00:00.000Z', false],
  ['2026-03-17T09:30:00.000Z', 'date', '2026-03-17', true],
  [['one'], 'string', 'one', false],
  [['one', 'two'], 'string', 'one', true],
  [{ town: null }, 'string', null, false],
  [{ town: 'Sample' }, 'string', null, true],
])('%j as a %s is %j; something is lost: %s', (f, type, converted, isLost) => {
  const { data, lost } = convertRecord(withField(`{ type: ${type} }`), { f }, { retyped: new Set(['f']) });
  expect([data.f, lost.has('f')]).toEqual([converted, isLost]);
});

test('a field is renamed within each item, and what the schema has dropped stays', () => {
  const schema = withField('{ type: array, object: { date: { type: date } } }');
  const stored = { f: [{ day: '2026-03-17', old: 1 }], gone: 'kept' };
  expect(convertRecord(schema, stored, { renamed: new Map([['f.date', 'day']]) }).data).toEqual({
    f: [{ date: '2026-03-17', old: 1 }],
    gone: 'kept',
  });
});
