import { expect, test } from 'vitest';
import { score, simulate } from '../../../bench/bank/simulation.ts';
import { overlapOf } from '../../../src/bank/imports/overlap.ts';
import { matchLines } from '../../../src/bank/matching/matcher.ts';
import { bankWordsOf, likenessOf, vendorNameOf } from '../../../src/bank/matching/names.ts';

const line = (id: string, date: string, amount: number, description: string, more = {}) => ({
  ...{ id, date, amount, description, currency: 'USD', counterparty: null, foreign: null, holderId: null, refused: [] },
  ...more,
});
const paper = (id: string, date: string, amount: number, name: string, more = {}) => ({
  ...{ kind: 'document', id, date, amount, names: [name], currency: 'USD', number: null, isOwed: false },
  ...more,
});
const idsOf = (sure: Map<string, { id: string }[]>) =>
  new Map([...sure].map(([id, shares]) => [id, shares.map((share) => share.id)]));
const sureOf = (lines, papers) => Object.fromEntries(idsOf(matchLines(lines, papers).sure));

test.each([101, 102, 103])(
  'of 1,000 simulated purchases, 95 in 100 are matched unasked and none wrongly (seed %i)',
  (seed) => {
    const world = simulate(1000, seed);
    const { share, wrong } = score(world, idsOf(matchLines(world.lines, world.payables).sure));
    expect(wrong).toEqual([]);
    expect(share).toBeGreaterThanOrEqual(0.95);
  },
);

test.each([
  ['AMZN MKTP US*2K4LM1', 'Amazon', 'whole'],
  ['PAYPAL *GADGETGALAX', 'Gadget Galaxy Ltd', 'whole'],
  ['TRSF E-BANKING DB 0311 SUMBER REJEKI', 'PT Sumber Rejeki', 'whole'],
  ['NORTHSTAR DENTAL', 'Northstar Fuel', 'start'],
  ['JMK HOLDINGS RIVERTON', 'Riverton Coffee', 'word'],
  ['GOLDEN CAFE', 'Marigold Cafe', 'none'],
  ['AMERICAN EXPRESS PAYMENT', 'American Airlines', 'start'],
  ['DELTA 0062341234567 ATLANTA', 'Delta Air Lines', 'whole'],
  ['TARGETED ADS LLC', 'Target', 'start'],
  ['TARGETCOM 0412', 'Target', 'whole'],
  ['SUMUP *CAFE MUELLER', 'Café Müller', 'whole'],
  ['BARGAIN BOOKS', 'Bar', 'none'],
])('"%s" holds the name %s: %s', (description, name, likeness) => {
  expect(likenessOf(bankWordsOf({ description, counterparty: null }), vendorNameOf(name))).toBe(likeness);
});

test('repeats are paired in order, but not when one of them has no paper', () => {
  const lines = ['04', '05', '06'].map((day) => line(day, `2024-03-${day}`, -450, 'SAMPLE CAFE'));
  const papers = ['03', '04', '05'].map((day) => paper(day, `2024-03-${day}`, 450, 'Sample Cafe'));
  expect(sureOf(lines, papers)).toEqual({ '04': ['03'], '05': ['04'], '06': ['05'] });
  expect(sureOf(lines, papers.slice(0, 2))).toEqual({});
});

test("a card's line takes its holder's paper, and an equal amount alone is only suggested", () => {
  const papers = ['ann', 'bo'].map((ownerId) => paper(ownerId, '2024-03-03', 1999, 'Zipcab', { ownerId }));
  expect(sureOf([line('L', '2024-03-04', -1999, 'ZIPCAB', { holderId: 'bo' })], papers)).toEqual({ L: ['bo'] });
  const { sure, suggested } = matchLines([line('L', '2024-03-04', -1999, 'OTHER SHOP')], papers);
  expect([sure.size, suggested.get('L')?.length]).toEqual([0, 2]);
});

test('a usual tip on a meal is sure, and any other surplus is a question', () => {
  const meal = (mayBeTipped: boolean) => [paper('D', '2024-03-03', 4250, 'Copper Kettle', { mayBeTipped })];
  const charged = (amount: number) => [line('L', '2024-03-04', amount, 'COPPER KETTLE')];
  expect(sureOf(charged(-5100), meal(true))).toEqual({ L: ['D'] });
  expect(sureOf(charged(-4733), meal(true))).toEqual({});
  expect(sureOf(charged(-5100), meal(false))).toEqual({});
});

test("a line that quotes another invoice's number does not pay this one unasked", () => {
  const rent = [paper('D', '2024-03-01', 150_000, 'Oak Rent', { number: 'R-0101', isOwed: true })];
  expect(sureOf([line('L', '2024-03-20', -150_000, 'OAK RENT R-0102')], rent)).toEqual({});
  expect(sureOf([line('L', '2024-03-20', -150_000, 'OAK RENT MARCH')], rent)).toEqual({ L: ['D'] });
});

test.each([
  ['HOTEL ADLER 1.059,90 EUR', 105_990, 'EUR'],
  ['HOTEL ADLER EUR59.90 RATE 1.1134', 5990, 'EUR'],
  ['HOTEL ADLER 0412 JPY 1,800', 1800, 'JPY'],
])('a foreign amount is found in "%s"', (text, amount, currency) => {
  const stay = (worth?: object) => [paper('D', '2024-03-03', amount, 'Hotel Adler', { currency, worth })];
  expect(sureOf([line('L', '2024-03-04', -6670, text)], stay())).toEqual({ L: ['D'] });
  expect(sureOf([line('fee', '2024-03-04', -180, text)], stay({ amount: 6600, currency: 'USD' }))).toEqual({});
});

test("another payee's equal amount on the day where two statements meet is a new line", () => {
  const booking = (description: string, format = 'sheet') =>
    line('', '2024-03-31', -1000, description, { format, bankId: null });
  expect(overlapOf([booking('RIDEWAY')], [booking('ZIPCAB')]).fresh).toHaveLength(1);
  expect(overlapOf([booking('CARD 1234', 'ofx')], [booking('ZIPCAB')]).fresh).toHaveLength(0);
});
