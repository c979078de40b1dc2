// Needs `hledger`, `bean-check` and `bean-query` on PATH. `.ci/run` installs them.
import { execFile } from 'node:child_process';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, expect, test } from 'vitest';
import { sumToMinor } from '../../../src/lib/money.ts';
import { openOffice } from '../../support/office.ts';
import { packageOf } from './packages.ts';

const schemas = await mkdtemp(join(tmpdir(), 'arsip-books-'));
await mkdir(join(schemas, 'books'));
await writeFile(
  join(schemas, 'books/accounts.yml'),
  'taxAccount: Assets:Tax\ncategories:\n  Café: { account: Expenses:Café }\n',
);
const office = await openOffice({ ARSIP_SCHEMAS: schemas });
afterAll(() => office.close().then(() => rm(schemas, { recursive: true })));
const admin = await office.person({ role: 'admin' });

const HOSTILE = [
  'Semi; colon | bar date:never [2024-99-99]',
  'Line\n2024-01-01 * forged\n  Expenses:Meals  9999 USD\n  Assets:Bank',
  '"Quoted" \\ back\\',
  '* (code) #tag ^link @@ 5 EUR',
  'Café 日本語 🧾 \u2028\u0085\ttab\r',
  '=HYPERLINK("x")',
];
const AMOUNTS = [
  { total: '119.00', tax: '19.00', currency: 'EUR' },
  { total: '1.500', currency: 'KWD', topic: 'FIN-01' },
  { total: '1500', tax: '136', currency: 'JPY', paidWith: 'own' },
  { total: '-11.90', tax: '1.90', currency: 'EUR' },
  { total: '9999999999999.99', currency: 'IDR' },
  { total: '0', currency: 'USD' },
  { total: '45.10', currency: 'USD' },
];
for (const [place, amounts] of AMOUNTS.entries()) {
  const [vendor, title, number, category] = [0, 1, 2, 3].map((shift) => HOSTILE[(place + shift) % HOSTILE.length]);
  await admin.file({
    ...amounts,
    vendor,
    title,
    number,
    category: place ? category : 'Café',
    date: `2024-02-1${place}`,
  });
}
await admin.file({ total: '900', topic: 'QT', date: '2024-02-03' });
await admin.post('/api/rates', { from: 'EUR', rate: '1.08', date: '2024-02-01' });
const { totals } = (await admin.post('/api/months/2024-02/close', { force: true })).body;
const files = await packageOf(admin, '2024-02');
const EXPECTED = Object.fromEntries(totals.map(({ currency, total }) => [currency, sumToMinor(total, currency)]));

async function run(program: string, name: string, ...args: string[]): Promise<string> {
  await writeFile(join(office.folder, name), files[name]);
  const options = { cwd: office.folder, env: { ...process.env, LC_ALL: 'C.UTF-8' } };
  return (await promisify(execFile)(program, args, options)).stdout;
}

function sumsIn(text: string) {
  const sums = {};
  for (const [, amount, currency] of text.matchAll(/(-?[\d.]+?)\.? ([A-Z]{3})/g))
    sums[currency] = (sums[currency] ?? 0n) + sumToMinor(amount, currency);
  return sums;
}

test("hledger accepts the journal, and its totals are Arsip's", async () => {
  const hledger = (...args: string[]) => run('hledger', '2024-02.journal', '-f', '2024-02.journal', ...args);
  await hledger('check', '--strict', 'ordereddates');
  expect(Object.keys(EXPECTED)).toHaveLength(5);
  expect(sumsIn(await hledger('balance', '--no-total', '-O', 'csv', '^Expenses', '^Assets:Tax'))).toEqual(EXPECTED);
  expect(sumsIn(await hledger('balance', '--no-total', '^Assets:Tax'))).toEqual({ EUR: 1710n, JPY: 136n });
  expect(sumsIn(await hledger('balance', '--no-total', 'Café'))).toEqual({ EUR: 10_000n });
  expect(await hledger('stats')).toMatch(/^Transactions +: 7 /m);
});

test("bean-check accepts the journal, and its totals are Arsip's", async () => {
  const name = '2024-02.beancount';
  expect(await run('bean-check', name, name)).toBe('');
  const query = "SELECT str(sum(number)), currency WHERE account ~ '^(Expenses|Assets:Tax)' GROUP BY currency";
  const rows = await run('bean-query', name, '-f', 'csv', name, query);
  expect(sumsIn(rows.replace(/ *, */g, ' '))).toEqual(EXPECTED);
});
