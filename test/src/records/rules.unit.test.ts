import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createValidator } from '../../../src/records/validate.ts';
import { cast, compareDecimals } from '../../../src/records/values.ts';
import { schemaFrom } from './schemas.ts';

const ABSENT = undefined;

/** The names of the rules that `value` fails. The check of the field's own type is not Laravel's, so it is left out. */
function failures(validator: string | string[], value: unknown, others = {}, options = {}) {
  const text = { type: 'string' };
  const fields = { id: text, a: text, b: text, value: { type: 'string', validator } };
  const validate = createValidator(schemaFrom(JSON.stringify({ primary_key: 'id', fields })), options);
  return validate({ value, ...others })
    .map(({ rule }) => rule)
    .filter((rule) => rule !== 'type');
}

describe.each([
  ['required', [0, '0', false, 'x'], [ABSENT, null, '', '  ', []]],
  ['filled', [ABSENT, 'x'], [null, '']],
  ['present', [null, ''], [ABSENT]],
  ['accepted', ['yes', 'on', 1, true], ['no', ABSENT]],
  ['string', ['5', ABSENT, ''], [5, null, ['x']]],
  ['nullable|string', [null], [5]],
  ['nullable|required', ['x'], [null]],
  ['sometimes|required', [ABSENT], [null, '']],
  ['array', [[], { a: 1 }], ['x']],
  ['array:a,b', [{ a: 1 }], [{ c: 1 }]],
  ['integer', [5, '5', '-5', 0], ['5.0', '05', 5.5, 'x']],
  ['numeric', [1.5, '1e3', '-.5', '05'], ['1,5', '0x1', true]],
  ['decimal:1,2', ['1.5', '-0.25'], ['1', '1.255']],
  ['decimal:0,2', ['1', '1.25'], ['1.255', 'x']],
  ['boolean', [true, false, 0, 1, '0', '1'], ['true', 2, 'yes']],
  ['max:150', [999, '999'], ['x'.repeat(151)]],
  ['integer|max:150', [150, '150'], [151, '999']],
  ['numeric|min:0.5', [0.5], [0.4, '-1']],
  ['size:2', ['😀😀', 'é!', ['a', 'b']], ['😀', ['a']]],
  ['numeric|between:1,3', [1, 3], [0.99, 4]],
  ['numeric|gt:0', [0.1], [0]],
  ['in:a,b,1', ['a', 1, '1'], ['A', 'c', ['a']]],
  ['in:"a,b",c', ['a,b', 'c'], ['a']],
  ['array|in:a,b', [['a', 'b']], [['a', 'c']]],
  ['not_in:a,b', ['A', 'c'], ['a']],
  ['email', ['a@b', "o'neil+x@mail.example.com", 'zoë@example.com'], ['bob@', 'a b@c', 'a..b@c', 'a@b\n', 'a@b.', 5]],
  [
    'date',
    ['2024-02-29', '2026-03-17T09:30:00+07:00', '3/17/2026', '17 March 2026'],
    ['2026-02-29', 'tomorrow', '17/3/2026'],
  ],
  ['date_format:Y-m-d', ['2026-03-07'], ['2026-3-7', '2026-02-30', '2026-03-07 10:00']],
  ['date_format:d/m/Y H:i', ['17/03/2026 09:30'], ['17/03/2026 24:30', '03/17/2026 09:30']],
  ['date_format:H:i', ['23:59'], ['9:30']],
  ['after:2026-01-01', ['2026-01-02'], ['2026-01-01', 'soon']],
  ['before:today', ['2001-01-01'], ['2999-01-01']],
  ['date_format:d/m/Y|before_or_equal:02/03/2026', ['28/02/2026', '02/03/2026'], ['03/03/2026']],
  ['regex:/\\d{2,3}/', ['a12b', 123], ['1', true]],
  ['regex:/^\\pL+\\-\\d$/u', ['Zoë-1'], ['Zo3-1']],
  [['regex:#^(a|b):c$#i'], ['A:c'], ['d:c']],
  ['not_regex:/^x/', ['ax'], ['xa']],
  ['digits:3', ['012', 123], ['12', '-12', '1.2', '١٢٣']],
  ['digits_between:2,3', ['12'], ['1234']],
  ['alpha', ['Zoë', '東京'], ['a b', 'a1']],
  ['alpha:ascii', ['Zoe'], ['Zoë']],
  ['alpha_num', ['é1'], ['a_1']],
  ['alpha_dash', ['é_1-'], ['a b']],
  ['url', ['https://example.com/a?b', 'ftp://host'], ['example.com', 'javascript://x', 'http://', 'http://a b']],
  ['uuid', ['123E4567-e89b-12d3-a456-426614174000'], ['123e4567e89b12d3a456426614174000']],
  ['starts_with:INV,PO', ['PO-1'], ['X-PO']],
])('%s', (validator, passing, failing) => {
  test('passes what Laravel passes', () => {
    expect(passing.filter((value) => failures(validator, value).length)).toEqual([]);
  });
  test('fails what Laravel fails', () => {
    expect(failing.filter((value) => !failures(validator, value).length)).toEqual([]);
  });
});

test.each([
  ['required_with:a,b', ABSENT, { b: 'x' }, { a: '', b: [] }],
  ['required_with_all:a,b', ABSENT, { a: 'x', b: 'x' }, { a: 'x' }],
  ['required_without:a,b', ABSENT, { a: 'x' }, { a: 'x', b: 0 }],
  ['required_if:a,1,2', ABSENT, { a: '2.0' }, { a: 3 }],
  ['required_if:a,true', ABSENT, { a: true }, { a: 1 }],
  ['required_if:a,null', ABSENT, { a: null }, {}],
  ['required_unless:a,x', ABSENT, {}, { a: 'x' }],
  ['same:a', '1', { a: 1 }, { a: '1' }],
  ['confirmed', 'x', {}, { value_confirmation: 'x' }],
  ['after:a', '2026-01-02', { a: '2026-01-02' }, { a: '2026-01-01' }],
  ['numeric|lte:a', 10, { a: 9 }, { a: '10' }],
])('%s on %j fails beside %j and passes beside %j', (validator, value, failing, passing) => {
  expect(failures(validator, value, failing)).toHaveLength(1);
  expect(failures(validator, value, passing)).toEqual([]);
});

test('all faults are gathered, but `bail` and a failed implicit rule end the field', () => {
  expect(failures('email|min:5', 'x')).toEqual(['email', 'min']);
  expect(failures('bail|email|min:5', 'x')).toEqual(['email']);
  expect(failures('required|email|min:5', null)).toEqual(['required']);
});

test('a blank cell runs only the implicit rules', () => {
  expect(failures('email', null, {}, { sheet: true })).toEqual([]);
  expect(failures('required', null, {}, { sheet: true })).toEqual(['required']);
  // An export gives a blank cell for a field that was left out, and must be taken back.
  expect(failures('sometimes|required', null, {}, { sheet: true })).toEqual([]);
});

describe('the items of an array', () => {
  const validate = createValidator(
    schemaFrom(`
      primary_key: id
      fields:
        id: { type: string }
        stops:
          type: array
          object:
            town: { type: string, header: Town, validator: 'required_with:stops|distinct' }
            from: { type: date }
            to: { type: date, validator: 'after:stops.*.from' }
            note: { type: string, validator: 'required_without:from' }
    `),
    { locale: 'id-ID' },
  );
  const stop = { town: 'Dover', from: '2026-01-02', to: '2026-01-03' };

  test('trigger nothing when there are none', () => {
    expect([validate({}), validate({ stops: [] })]).toEqual([[], []]);
  });

  test('are each checked against their own siblings', () => {
    const stops = [stop, { ...stop, town: 'Kent', from: '2026-01-05' }, { town: 'Dover' }];
    expect(validate({ stops }).map(({ path, rule }) => `${path} ${rule}`)).toEqual([
      'stops.0.town distinct',
      'stops.1.to after',
      'stops.2.town distinct',
      'stops.2.note required_without',
    ]);
  });

  test("get messages in the reader's language", () => {
    expect(validate({ stops: [{ note: 'x' }] })).toMatchObject([
      { item: 0, message: 'Town wajib diisi jika ada stops.' },
    ]);
  });

  test('never throw, whatever JSON stands in their place', () => {
    const property = fc.property(fc.jsonValue(), (stops) => void expect(validate({ stops })).toBeInstanceOf(Array));
    fc.assert(property, { seed: 1 });
  });
});

describe('stored forms', () => {
  test('a moment survives being written in any zone', () => {
    const moments = fc.date({ min: new Date('0100-01-02'), max: new Date('9999-12-30'), noInvalidDate: true });
    const property = fc.property(moments, fc.integer({ min: -12, max: 14 }), (moment, hours) => {
      const zone = `${hours < 0 ? '-' : '+'}${String(Math.abs(hours)).padStart(2, '0')}:00`;
      const written = new Date(moment.getTime() + hours * 3_600_000).toISOString().replace('Z', zone);
      expect(cast('datetime', written)).toBe(moment.toISOString());
      expect(cast('date', written)).toBe(written.slice(0, 10));
    });
    fc.assert(property, { seed: 1 });
  });

  test('decimals keep every digit and order as their values do', () => {
    const written = (cents: bigint) =>
      String(cents).replace(/\d+/, (digits) => digits.padStart(3, '0').replace(/..$/, '.$&'));
    const property = fc.property(fc.bigInt(), fc.bigInt(), (a, b) => {
      expect(cast('decimal', written(a))).toBe(written(a));
      expect(compareDecimals(written(a), `${written(b)}0`)).toBe(Math.sign(Number(a - b)));
    });
    fc.assert(property, { seed: 1 });
  });

  test('a number that JSON cannot hold exactly is no integer and no decimal', () => {
    expect([cast('integer', '9007199254740993'), cast('decimal', 2 ** 60), cast('decimal', 0.1 + 0.2)]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
  });
});
