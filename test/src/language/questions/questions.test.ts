import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { addDays } from '../../../../src/lib/dates.ts';
import { questionSchema } from '../../../../src/search/question.ts';
import { openOffice } from '../../../support/office.ts';
import { openReader } from './readings.ts';

const office = await openOffice();
afterAll(office.close);
const { read, viewer } = await openReader(office.app);
const understand = async (text: string, today = '2026-12-21') =>
  (await office.app.search.understand(viewer, text, today)).question;

const cases = readFileSync(new URL('fixtures/questions.txt', import.meta.url), 'utf8')
  .split('\n')
  .filter((line) => line && !line.startsWith('#'));
const days = fc.integer({ min: 0, max: 3000 }).map((offset) => addDays('2020-01-01', offset));

test('everyday questions in both languages are read as they are meant', { timeout: 120_000 }, async () => {
  const readings = [];
  for (const [message] of cases.map((line) => line.split(' => ')))
    readings.push(`${message} => ${await read(message)}`);
  expect(readings).toEqual(cases);
});

test('"last month" is the whole month before, on any day and in either language', async () => {
  const check = fc.asyncProperty(
    days,
    fc.constantFrom('spending last month', 'pengeluaran bulan lalu'),
    async (today, text) => {
      const to = addDays(`${today.slice(0, 8)}01`, -1);
      expect(await understand(text, today)).toMatchObject({ from: `${to.slice(0, 8)}01`, to });
    },
  );
  await fc.assert(check, { seed: 3, numRuns: 60 });
});

test('an amount is read whole beside any period, and the period beside it', async () => {
  const periods = [
    'last month',
    'in 2025',
    'in March',
    'bulan lalu',
    'minggu lalu',
    'tahun 2024',
    'hari ini',
    'Q4 2023',
  ];
  const check = fc.asyncProperty(
    fc.integer({ min: 1, max: 9_999_999 }),
    fc.constantFrom(...periods),
    fc.boolean(),
    async (amount, period, inRupiah) => {
      const limit = inRupiah
        ? `di atas Rp${amount.toLocaleString('id-ID')}`
        : `over $${amount.toLocaleString('en-US')}`;
      const currency = inRupiah ? 'IDR' : 'USD';
      expect(await understand(`receipts ${limit} ${period}`)).toEqual({
        ...(await understand(`receipts ${period}`)),
        over: String(amount),
        currency,
      });
    },
  );
  await fc.assert(check, { seed: 3, numRuns: 80 });
});

test('a word that nobody knows is never dropped, wherever it stands', async () => {
  const questions = [
    'how much did we spend on fuel last month',
    'top vendors this year',
    'berapa total faktur bulan ini',
  ];
  for (const words of questions.map((question) => question.split(' '))) {
    for (const at of words.keys()) {
      const question = await understand(words.toSpliced(at + 1, 0, 'zorblax').join(' '));
      expect(question.unclear ?? JSON.stringify(question).match(/zorblax/), JSON.stringify(question)).toBeTruthy();
    }
  }
});

test('any jumble of words and signs is read as a valid question', async () => {
  const vocabulary = [
    ...new Set(cases.flatMap((line) => line.split(' => ')[0].split(' '))),
    ...'" * ( ) \\ % _ - NEAR 0 9999 東京 😀'.split(' '),
  ];
  const check = fc.asyncProperty(
    fc.array(fc.constantFrom(...vocabulary), { minLength: 1, maxLength: 10 }),
    async (words) => {
      questionSchema.parse(await understand(words.join(' ')));
    },
  );
  await fc.assert(check, { seed: 3, numRuns: 200 });
});
