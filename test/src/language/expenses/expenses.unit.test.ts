import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readCorrection } from '../../../../src/language/corrections/corrections.ts';
import { readExpenses } from '../../../../src/language/expenses/expenses.ts';
import { addDays } from '../../../../src/lib/dates.ts';
import { filedBy, phrasingsIn } from './phrasings.ts';

const SEEDED = { seed: 7, numRuns: 200 };
const TODAY = '2026-10-14';
const american = { locale: 'en-US', currency: 'USD', today: TODAY };
const cents = fc.integer({ min: 1, max: 999_999_999 });
const thing = fc.constantFrom('lunch', 'a taxi', 'printer paper', 'the hotel');

test.each(['english.txt', 'indonesian.txt', 'no-expense.txt'])('each message in %s files what it should', (name) => {
  const wrong = phrasingsIn(name).filter((phrasing) => filedBy(phrasing) !== phrasing.expected);
  expect(wrong.map((phrasing) => `${phrasing.text} → ${filedBy(phrasing)}`)).toEqual([]);
});

test.each([
  ['taxi 18', 'Taxi'],
  ['-18 taxi', 'Taxi'],
  ['I just paid $12 for lunch yesterday.', 'Lunch'],
  ['hi, please log $30 for parking on Oct 5', 'Parking'],
  ['spent 25 on printer paper', 'Printer paper'],
  ['the taxi to the airport was $40', 'Taxi to the airport'],
  ['lunch $12, team meeting', 'Lunch, team meeting'],
  ['tea $3 and a sandwich $8', 'Tea; Sandwich'],
  ['it was $22 for parking', 'Parking'],
  ['Rs 1200/- for stationery', 'Stationery'],
  ['file folders $9', 'File folders'],
  ['paid for diesel', 'Diesel'],
  ['bayar parkir 5rb kemarin', 'Parkir'],
  ['3 coffees at $4 each today', '3 coffees at $4 each'],
  ['spent $25 on diesel last week', 'Diesel last week'],
  ['paid $20', 'paid $20'],
  ['paid $45 to Acme for paper', 'Acme for paper'],
  ['lunch at Panera $14.50 yesterday', 'Lunch at Panera'],
  ['spent $6 at starbucks', 'Starbucks'],
  ['got a $15 refund from Amazon', 'Refund from Amazon'],
  ['bayar bensin 50rb di Pertamina kemarin', 'Bensin di Pertamina'],
  ['bayar 200rb ke Toko Maju untuk kertas', 'Toko Maju untuk kertas'],
  ['Your card ending 1234 was charged $23.10 at SAMPLE DELI.', 'Your card ending 1234 was charged at SAMPLE DELI'],
])('"%s" is called "%s"', (text, titles) => {
  expect(readExpenses(text, american).map(({ title }) => title)).toEqual(titles.split('; '));
});

describe('whatever the amount', () => {
  test('it is read back exactly as its locale writes it', () => {
    const place = fc.constantFrom(
      ['en-US', 'USD'],
      ['en-GB', 'GBP'],
      ['en-IN', 'INR'],
      ['de-DE', 'EUR'],
      ['de-CH', 'CHF'],
      ['fr-FR', 'EUR'],
      ['id-ID', 'IDR'],
      ['ja-JP', 'JPY'],
    );
    fc.assert(
      fc.property(cents, place, thing, (minor, [locale, currency], what) => {
        const amount = currency === 'IDR' || currency === 'JPY' ? minor : minor / 100;
        const written = amount.toLocaleString(locale, { style: 'currency', currency });
        const writer = { locale, currency, today: TODAY };
        expect(filedBy({ text: `paid ${written} for ${what}`, writer })).toBe(`${amount} ${currency}`);
      }),
      SEEDED,
    );
  });

  test('a question, a plan or a denial files nothing', () => {
    const frame = fc.constantFrom(
      'did I pay % for #?',
      'I will pay % for #',
      "I haven't paid % for #",
      'belum bayar # %',
    );
    fc.assert(
      fc.property(cents, frame, thing, (minor, words, what) => {
        const text = words.replace('#', what).replace('%', () => `$${(minor / 100).toFixed(2)}`);
        expect(readExpenses(text, american)).toEqual([]);
      }),
      SEEDED,
    );
  });

  test('a list files each of its items, in order', () => {
    const items = fc.array(fc.tuple(thing, cents), { minLength: 2, maxLength: 6 });
    fc.assert(
      fc.property(items, fc.constantFrom(', ', ' and ', '\n', '; '), (list, separator) => {
        const text = list.map(([what, minor]) => `${what} $${(minor / 100).toFixed(2)}`).join(separator);
        expect(filedBy({ text, writer: american })).toBe(list.map(([, minor]) => `${minor / 100} USD`).join('; '));
      }),
      SEEDED,
    );
  });
});

test('a day is read back as its locale writes it, and its numbers never become the amount', () => {
  const locale = fc.constantFrom('en-US', 'en-GB', 'id-ID', 'en-AU');
  const dateStyle = fc.constantFrom('short', 'medium', 'long', 'full');
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 2000 }), locale, dateStyle, (back, locale, dateStyle) => {
      const day = addDays(TODAY, -back);
      const written = new Date(day).toLocaleDateString(locale, { dateStyle, timeZone: 'UTC' });
      expect(filedBy({ text: `taxi 18 on ${written}`, writer: { ...american, locale } })).toBe(`18 USD ${day}`);
    }),
    SEEDED,
  );
});

test('no jumble of words, figures and signs throws, or gives a total that is no plain decimal', () => {
  const known = fc.constantFrom(
    ...'paid bayar $ Rp 1.500 12 0 1,5 jt k each x at - ( ) and tip Oct refund not . , \n'.split(' '),
  );
  const jumble = fc.array(fc.oneof({ arbitrary: known, weight: 5 }, fc.string({ unit: 'grapheme' })), {
    maxLength: 14,
  });
  fc.assert(
    fc.property(jumble, fc.constantFrom(' ', ''), (parts, separator) => {
      const text = parts.join(separator);
      const read = [...readExpenses(text, american), readCorrection(text, american, true)];
      for (const total of read.flatMap((found) => found?.totals ?? [])) expect(total).toMatch(/^-?\d+(\.\d+)?$/);
    }),
    { ...SEEDED, numRuns: 1000 },
  );
});
