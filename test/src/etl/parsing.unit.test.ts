import { describe, expect, test } from 'vitest';
import { loadSchema } from '../../../src/records/load.ts';
import { check, rowXml, xlsxOf } from './workbooks.ts';

const vendors = loadSchema({}, 'vendors');
const expenses = loadSchema({}, 'expenses');

const CLEAN = [
  ['Vendor No', 'Name', 'Payment Days', 'Contact Name', 'Contact Email', 'Tag'],
  ['007', 'Café Contoh', '14', 'Ani', 'ani@example.com', 'food'],
  ['', '', '', 'Budi', '', ''],
  ['', '', '', '', '', 'local'],
  ['008', 'Sample Paper', '', '', '', ''],
];
const csv = (rows: string[][], delimiter = ',') => rows.map((cells) => cells.join(delimiter)).join('\n');
const xml = (rows: string[][]) => rows.map((cells, at) => rowXml(at + 1, cells)).join('');

test('a parent row starts a record, the rows below add items, and blanks take their defaults', async () => {
  expect((await check(vendors, csv(CLEAN))).records).toMatchObject([
    {
      _id: '007',
      payment_days: 14,
      status: 'active',
      contacts: [
        { name: 'Ani', email: 'ani@example.com', phone: null },
        { name: 'Budi', email: null },
      ],
      tags: ['food', 'local'],
    },
    { _id: '008', payment_days: 30, contacts: [], tags: [] },
  ]);
});

describe('a file as people save it gives the same records as a clean one', () => {
  const [header, ...body] = CLEAN;
  const decoy = xml([header, ['1', 'Stale']]);

  test.each([
    ['semicolons', () => csv(CLEAN, ';')],
    ['tabs', () => csv(CLEAN, '\t')],
    ['a declared delimiter', () => `sep=^\n${csv(CLEAN, '^')}`],
    [
      'a title and blank rows',
      () => csv([['Vendors, by name, 2026'], [], header, ['', ''], ...body.flatMap((row) => [row, []])], ';'),
    ],
    [
      'other headings',
      () => csv([[' VENDOR-NO ', 'name*', 'payment_days', 'contacts.name', 'Contact  E-mail', 'tags'], ...body]),
    ],
    ['another order', () => csv(CLEAN.map((row) => row.toReversed()))],
    ['padded cells', () => csv(CLEAN, ' , ')],
    ['a delimiter after each row', () => csv([header, ...body.map((row) => [...row, ''])])],
    ['the header again', () => csv([...CLEAN.slice(0, 4), header, CLEAN[4]])],
    [
      'a hidden sheet and a cover sheet first',
      () =>
        xlsxOf([
          { name: 'Old', rows: decoy, state: 'hidden' },
          { name: 'Cover', rows: xml([['Name'], ['Our vendors']]) },
          { name: 'Data', rows: xml(CLEAN) },
        ]),
    ],
  ])('%s', async (_, make) => {
    const { records, problems } = await check(vendors, await make());
    expect(problems).toEqual([]);
    expect(records).toEqual((await check(vendors, csv(CLEAN))).records);
  });
});

test('each problem has its true row and column, and the other records go on', async () => {
  const { records, problems, warnings } = await check(
    vendors,
    [
      'Vendor No,Name,Payment Days,Contact Name,Contact Email,Shoe size',
      ',,,Orphan,,',
      'A,First,soon,Ani,,42',
      '',
      ',,,Budi,budi@,',
      'B,First,,,,',
      'C,Smith, Jones & Co,30,,,',
      'D,Fine,,,,',
    ].join('\n'),
  );
  expect(records.map(({ _id }) => _id)).toEqual(['D']);
  expect(problems).toMatchObject([
    { row: 2, column: 'Contact Name', message: expect.stringMatching(/no record starts above/) },
    { row: 3, column: 'Payment Days', value: 'soon' },
    { row: 5, column: 'Contact Email', value: 'budi@' },
    { row: 6, column: 'Name', message: expect.stringMatching(/unique, but row 3/) },
    { row: 7, message: expect.stringMatching(/more fields than the header/) },
    { row: 7, column: 'Payment Days' },
  ]);
  expect(warnings).toMatchObject([{ row: 1, column: 'Shoe size', message: expect.stringMatching(/unknown/) }]);
});

test('a second sheet that fits is named, so that its rows are not lost unnoticed', async () => {
  const book = await xlsxOf(
    ['North', 'South'].map((name) => ({
      name,
      rows: xml([
        ['Vendor No', 'Name'],
        ['1', name],
      ]),
    })),
  );
  expect((await check(vendors, book)).notes).toEqual([expect.stringMatching(/"South" has these columns too/)]);
  expect((await check(vendors, book, { sheet: 'south' })).records).toMatchObject([{ name: 'South' }]);
});

test.each([
  ['Vendor No,Name\n\n', /header in row 1, but no rows/],
  ['Vendor No,City\n1,Leeds', /required column "Name" is missing/],
  ['Colour,Size\nred,4', /No row .* has the column headings of vendors/],
  ['Name,NAME\na,b', /"NAME" twice/],
])('a sheet that cannot be used says why: %j', async (text, message) => {
  await expect(check(vendors, text)).rejects.toThrow(message);
});

test('an expense is refused rather than rounded, or filed in a currency that its amount contradicts', async () => {
  const rows = ['2026-01-05;45.505;USD;', '2026-01-05;€45.50;USD;', '2026-01-05;4.5;XYZ;', '2026-01-05;4.5;;NOPE'];
  const { records, problems } = await check(expenses, ['Date;Total;Currency;Topic', ...rows].join('\n'));
  expect(records).toEqual([]);
  expect(problems.map(({ column }) => column)).toEqual(['Total', 'Total', 'Currency', 'Topic']);
});

test('an alias names a column only when its own heading is absent, and a rate is not an amount', async () => {
  const aliased = await check(expenses, 'Tanggal;Merchant;Amount;Tax %\n2026-01-05;Shell;45.50;11');
  expect(aliased.records).toMatchObject([{ date: '2026-01-05', vendor: 'Shell', total: '45.50', tax: null }]);
  const both = await check(expenses, 'Date,Amount,Total\n2026-01-05,40,45.50');
  expect(both).toMatchObject({ records: [{ total: '45.50' }], warnings: [{ column: 'Amount' }] });
});
