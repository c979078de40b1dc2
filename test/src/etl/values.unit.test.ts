import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { schemaFrom } from '../records/schemas.ts';
import { check, rowXml, xlsxOf } from './workbooks.ts';

const schemaOf = (type: string) =>
  schemaFrom(`primary_key: id\nfields: { id: { type: string }, value: { type: ${type} } }`);

/** One column of text. A cell that is refused comes back as its message. */
async function column(type: string, cells: string[], locale?: string) {
  const lines = cells.map((cell, at) => `${at}\t${cell}`);
  const { records, problems } = await check(schemaOf(type), ['id\tvalue', ...lines].join('\n'), { locale });
  const refusalAt = (at: number) => problems.find(({ row }) => row === at + 2)?.message;
  return cells.map((_, at) => refusalAt(at) ?? records.find(({ id }) => id === String(at)).value);
}

describe('numbers', () => {
  test.each([
    ['1,234.50', '1234.50'],
    ['1.234,50', '1234.50'],
    ['1 234,5', '1234.5'],
    ["1'234.5", '1234.5'],
    ['12,34,567.8', '1234567.8'],
    ['.47', '0.47'],
    ['0,125', '0.125'],
    ['−110.7 €', '-110.7'],
    ['-$5.25', '-5.25'],
    ['(45.50)', '-45.50'],
    ['45.50-', '-45.50'],
    ['Rp 1.250.000,-', '1250000'],
    ['USD 12', '12'],
    ['12.5%', '0.125'],
    ['1.5e3', '1500'],
    ['12345678901234567890.01', '12345678901234567890.01'],
  ])('%s is %s', async (text, value) => expect(await column('decimal', [text])).toEqual([value]));

  test('what is not understood is refused, never stripped', async () => {
    const cells = ['12abc', '1,2,3', '1.2.3', '5 CR', '--5', '1 2', '5k', '1€2', 'N/A', '-', '1,23.4', '1e999'];
    expect(await column('float', cells)).toEqual(cells.map(() => 'This is not a number.'));
    expect(await column('integer', ['1.5', '9007199254740993', '1.23457E+15'])).toEqual([
      expect.stringMatching(/not a whole number/),
      expect.stringMatching(/not a whole number/),
      expect.stringMatching(/rounded/),
    ]);
  });

  test('the column settles 1.234, even from its very last row, and beats the locale', async () => {
    const filler = Array(12_000).fill('7');
    expect((await column('float', ['1.234', ...filler, '2,5'], 'en-US'))[0]).toBe(1234);
    expect((await column('float', ['1.234', '2.5'], 'de-DE'))[0]).toBe(1.234);
  });

  test('the locale settles what the column does not, and the report says so', async () => {
    const { records, conventions } = await check(schemaOf('float'), 'id;value\na;-3.000', { locale: 'id-ID' });
    expect(records[0].value).toBe(-3000);
    expect(conventions).toEqual([
      { column: 'value', convention: 'decimal comma', by: 'locale', note: expect.stringContaining('id-ID') },
    ]);
  });

  test('where neither settles it, or the column mixes both, it is a problem that names the cause', async () => {
    expect(await column('float', ['1.234', '5'])).toEqual([expect.stringMatching(/ambiguous.*--locale/), 5]);
    const mixed = expect.stringMatching(/mixes a decimal point \(row 3: 2\.5\) and a decimal comma \(row 4: 2,5\)/);
    expect(await column('float', ['1.234', '2.5', '2,5'], 'en-US')).toEqual([mixed, 2.5, mixed]);
  });

  test('any amount, written as any locale writes it, reads back as itself', async () => {
    const locales = fc.constantFrom('en-US', 'de-DE', 'id-ID', 'fr-FR', 'de-CH', 'en-IN', 'sv-SE', 'pt-BR');
    const amounts = fc.array(fc.integer({ min: -2e9, max: 2e9 }), { minLength: 1, maxLength: 8 });
    const readsBack = async (locale: string, units: number[], scale: number) => {
      const values = units.map((unit) => unit / scale);
      expect(
        await column(
          'float',
          values.map((value) => value.toLocaleString(locale)),
          locale,
        ),
      ).toEqual(values);
    };
    await fc.assert(fc.asyncProperty(locales, amounts, fc.constantFrom(1, 100, 1000), readsBack), {
      seed: 6,
      numRuns: 60,
    });
  });
});

describe('dates', () => {
  test.each([
    ...['2025-03-17', '2025/3/17', '2025.03.17', '20250317', '17/03/2025', '3/17/25', '17.3.2025', '17-Mar-25'],
    ...['March 17th, 2025', 'Monday, 17 March 2025', '17 Maret 2025', '17. März 2025', '2025年3月17日', '45733'],
    '2025-03-17T23:30:00-05:00',
  ])('%s is 17 March 2025', async (text) => expect(await column('date', [text])).toEqual(['2025-03-17']));

  test.each(['2025-03-17 21:30', '3/17/2025 9:30 PM', '17/03/2025, 21.30.00', '18 Mar 2025 04:30 WIB'])(
    '%s is half past nine in the evening, UTC',
    async (text) => expect(await column('datetime', [text])).toEqual(['2025-03-17T21:30:00.000Z']),
  );

  test('a day that the calendar lacks is refused', async () => {
    const cells = ['2025-02-30', '31/04/2025', 'tomorrow', '2025', 'March 2025', '2025-03-17 25:00', '13/13/2025'];
    expect(await column('date', cells)).toEqual(cells.map(() => expect.stringMatching(/not a real date/)));
  });

  test('01/02/2024 goes by its column, then by the locale, and is otherwise a problem', async () => {
    expect((await column('date', ['01/02/2024', '25/12/2024'], 'en-US'))[0]).toBe('2024-02-01');
    expect(await column('date', ['01/02/2024'], 'en-US')).toEqual(['2024-01-02']);
    expect(await column('date', ['01/02/2024', '03/03/2024'])).toEqual([
      expect.stringMatching(/ambiguous/),
      '2024-03-03',
    ]);
  });

  test('any day, written as any locale writes it, reads back as itself', async () => {
    const locales = fc.constantFrom('en-US', 'en-GB', 'id-ID', 'de-DE', 'fr-FR', 'nl-NL', 'es-ES', 'ja-JP', 'sv-SE');
    const days = fc.array(fc.integer({ min: 0, max: 25_000 }), { minLength: 1, maxLength: 6 });
    const readsBack = async (locale: string, dateStyle, numbers: number[]) => {
      const dates = numbers.map((number) => new Date(number * 86_400_000));
      const written = dates.map((date) => date.toLocaleDateString(locale, { dateStyle, timeZone: 'UTC' }));
      expect(await column('date', written, locale)).toEqual(dates.map((date) => date.toISOString().slice(0, 10)));
    };
    const styles = fc.constantFrom('short', 'medium', 'long');
    await fc.assert(fc.asyncProperty(locales, styles, days, readsBack), { seed: 6, numRuns: 60 });
  });
});

test('yes and no are understood in English and Indonesian, and nothing else is guessed', async () => {
  const cells = ['Yes', 'ya', 'TRUE', '1', 'no', 'Tidak', 'false', '0', 'maybe'];
  expect(await column('boolean', cells)).toEqual([
    true,
    true,
    true,
    true,
    false,
    false,
    false,
    false,
    'This is neither yes nor no.',
  ]);
});

test('a formula gives its result, and one without a result is reported rather than left blank', async () => {
  const cells = [
    '<c><f>1+1</f><v>2</v></c>',
    '<c><f>1+1</f></c>',
    '<c t="e"><f>1/0</f><v>#DIV/0!</v></c>',
    '<c t="str"><f>""</f><v></v></c>',
  ];
  const rows = [rowXml(1, ['id', 'value']), ...cells.map((cell, at) => rowXml(at + 2, [at, cell]))];
  const { records, problems } = await check(schemaOf('float'), await xlsxOf(rows.join('')));
  expect(records.map(({ value }) => value)).toEqual([2, null]);
  expect(problems).toMatchObject([
    { row: 3, message: expect.stringMatching(/no saved result/) },
    { row: 4, value: '#DIV/0!' },
  ]);
});
