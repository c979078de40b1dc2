import { expect, test } from 'vitest';
import { priceOf, rateFor } from '../../../src/allowances/rate.ts';
import { readExpenses } from '../../../src/language/expenses/expenses.ts';
import { readAllowance } from '../../../src/language/intents/allowances.ts';
import { readClaimPayment, readClaimRequest, readOwedQuestion } from '../../../src/language/intents/claims.ts';
import { readPayingHabit, readRelabelling } from '../../../src/language/intents/labels.ts';
import { readUtterance } from '../../../src/language/utterance.ts';

const writer = { locale: 'en-US', currency: 'USD', today: '2026-03-18' };
const penulis = { locale: 'id-ID', currency: 'IDR', today: '2026-03-18' };
const own = { paidWith: 'own' };

test.each([
  ['taxi 25 with my own card', [{ title: 'Taxi', ...own }]],
  ['lunch $12, paid with my personal credit card', [{ title: 'Lunch', ...own }]],
  ['paid $40 out of pocket for parking', [{ title: 'Parking', ...own }]],
  ['parking $9 own card', [own]],
  ['I need to be reimbursed $12 for parking', [own]],
  ['parkir 10rb tolong diganti', [own]],
  ['I paid for dinner myself, $64', [own]],
  ['reimburse me $20 for the taxi', [own]],
  ['dinner $60 at Olive Garden, I paid myself', [{ vendor: 'Olive Garden', ...own }]],
  ['hotel $300 on the company card #Apollo', [{ title: 'Hotel', paidWith: 'office', tags: ['apollo'] }]],
  ['hotel $300 for the New York trip', [{ tags: ['new-york'], vendor: null }]],
  ['taxi $20 for my trip to San Diego yesterday', [{ tags: ['san-diego'], date: '2026-03-17' }]],
  ['paid $300 for the Austin trip', [{ tags: ['austin'] }]],
  ['cables $18 for project Apollo, note: 3 spare ones, $6 each', [{ tags: ['apollo'], note: '3 spare ones, $6 each' }]],
  ['taxi $20 and lunch $15 with my own card', [own, own]],
  ['taxi $20 own card, lunch $15 company card', [own, { paidWith: 'office' }]],
  ['#q3\ntaxi $20 with my own card\nlunch $15', [{ tags: ['q3'], ...own }, { tags: ['q3'] }]],
  [
    'bensin 50rb pakai uang pribadi untuk perjalanan dinas ke Bandung',
    [{ title: 'Bensin', tags: ['bandung'], ...own }],
  ],
  ['makan siang 45rb saya talangi dulu', [own]],
  ['hotel 500rb pakai kartu kantor, catatan: dua malam', [{ paidWith: 'office', note: 'dua malam' }]],
])('%j is filed with its labels', (text, expected) => {
  const found = readExpenses(text, /\drb/.test(text) ? penulis : writer);
  expect(found).toMatchObject(expected.map((one) => ({ ...one, isSure: true })));
  expect(found.map(({ paidWith }) => paidWith)).toEqual(expected.map(({ paidWith }) => paidWith));
});

test.each([
  'paid invoice #A1042 $90 to Acme',
  'taxi $20 for the return trip',
  'company card fee $95',
  'lunch $12, not my own card',
  'personal care $14 at CVS',
  'note: paid $5 for coffee',
])('%j has no labels', (text) => {
  for (const { paidWith, tags, note } of readExpenses(text, writer)) expect(paidWith ?? tags ?? note).toBeUndefined();
});

test.each([
  ['that was my own card', own],
  ['I paid these myself', own],
  ['itu pakai uang pribadi', own],
  ['these were for the Austin trip', { addTags: ['austin'] }],
  ['tag it apollo', { addTags: ['apollo'] }],
  ['hapus tag apollo', { removeTags: ['apollo'] }],
  ['add a note: with Acme', { note: 'with Acme' }],
  ['was that my own card?', null],
  ['taxi 20 with my own card', null],
  ['that was personal', null],
])('%j relabels', (text, expected) => expect(readRelabelling(text)).toEqual(expected));

test.each([
  ['I usually pay with the company card', 'office'],
  ['saya selalu pakai uang pribadi', 'own'],
  ['I always forget my own card', null],
])('%j is a habit', (text, expected) => expect(readPayingHabit(readUtterance(text))).toBe(expected));

test.each([
  ['I drove 12.5 miles to Acme yesterday', '12.5 mi 2026-03-17'],
  ['mileage 80 km', '80 km 2026-03-18'],
  ['naik motor 30 km ke klien kemarin', '30 km 2026-03-17'],
  ['per diem for two days', '2 day 2026-03-18'],
  ['uang harian 3 hari', '3 day 2026-03-18'],
  ['per diem yesterday', '1 day 2026-03-17'],
  ['42 miles to the airport', '42 mi 2026-03-18 draft'],
  ['drove 21 miles each way', '42 mi 2026-03-18 draft'],
  ['mileage 84,210 miles', '84210 mi 2026-03-18 draft'],
  ['drove 30 miles in the company car', '30 mi 2026-03-18 draft'],
  ['per diem Mar 1 to Mar 3', '3 day 2026-03-01 draft'],
  ['uber 12 miles $30', null],
  ['per diem $150', null],
  ['ran 5 miles', null],
  ["I didn't drive 42 miles", null],
  ['how many km is 42 miles?', null],
  ['what is the per diem rate', null],
])('%j as an allowance', (text, expected) => {
  const found = readAllowance(readUtterance(text), writer);
  const { quantity, unit, date } = found?.input ?? {};
  expect(found && `${quantity} ${unit} ${date}${found.isDraft ? ' draft' : ''}`).toBe(expected);
});

test.each([
  ['please claim my Austin trip', 'make', { keywords: 'Austin' }],
  ['I want to get reimbursed', 'make', { keywords: '' }],
  ['klaim perjalanan dinas Bandung', 'make', { keywords: 'Bandung' }],
  ['ajukan klaim saya', 'submit', { keywords: '' }],
  ['ajukan ulang 0003', 'resubmit', { references: ['0003'] }],
  ['reject 0003, no alcohol', 'reject', { references: ['0003'], reason: 'no alcohol' }],
  ['reject 0003 and 0004 no receipts', 'reject', { references: ['0003', '0004'], reason: 'no receipts' }],
  ['tolak klaim Budi karena tidak ada struk', 'reject', { keywords: 'Budi', reason: 'tidak ada struk' }],
  ['setujui klaim Budi', 'approve', { keywords: 'Budi' }],
  ['klaim Budi sudah dibayar', 'pay', { keywords: 'Budi' }],
  ['klaim saya sudah dibayar?', 'status', { keywords: '' }],
  ['is my claim approved yet?', 'status', { keywords: '' }],
  ["mark Dana's claim as paid", 'pay', { keywords: 'Dana' }],
  ['I paid Dana back', 'pay', { keywords: 'Dana', namesClaim: true }],
  ['klaim Budi sudah saya bayar', 'pay', { keywords: 'Budi' }],
  ['kenapa klaim saya ditolak?', 'status', { keywords: '' }],
  ['who approves my claim?', 'status', { keywords: '' }],
  ['looks good, submit it', 'submit', { pointsBack: true }],
  ['daftar klaim', 'show', { keywords: '' }],
  ['show my claims', 'show', { keywords: '', isMine: true }],
])('%j asks to %s', (text, verb, expected) =>
  expect(readClaimRequest(readUtterance(text), verb)).toMatchObject(expected),
);

test.each([
  ["I paid Dana's claim yesterday", { keywords: 'Dana', date: '2026-03-17' }],
  ['I paid Dana back on March 3', { keywords: 'Dana', date: '2026-03-03' }],
  ['klaim Budi sudah dibayar kemarin', { keywords: 'Budi', date: '2026-03-17' }],
])('%j pays a claim on its day', (text, expected) =>
  expect(readClaimPayment(readUtterance(text), writer)).toMatchObject(expected),
);

test.each([
  ['How much does the company owe me?', 'me'],
  ['berapa uang saya yang belum diganti?', 'me'],
  ['siapa saja yang belum diganti?', 'staff'],
  ['kita berutang ke siapa?', 'anyone'],
])('%j asks what is owed to %s', (text, to) => expect(readOwedQuestion(readUtterance(text))?.to).toBe(to));

test('a price is rounded once, half up, and a mile is exactly 1.609344 km', () => {
  const rate = (amount: string, per = 'mi', currency = 'USD') => ({ amount, per, currency, from: '2020-01-01' });
  expect(priceOf('1', 'mi', rate('1.005'))).toBe('1.01');
  expect(priceOf('1.609344', 'km', rate('0.655'))).toBe('0.66');
  expect(priceOf('10', 'mi', rate('15', 'km', 'JPY'))).toBe('241');
  for (let tenths = 1; tenths < 3000; tenths += 7) {
    const cents = Math.floor((tenths * 655 + 50) / 100);
    expect(priceOf((tenths / 10).toFixed(1), 'mi', rate('0.655'))).toBe((cents / 100).toFixed(2));
  }
  const rates = [rate('1'), { ...rate('2', 'km'), from: '2025-01-01' }, rate('9', 'km', 'EUR')];
  const chosen = (day: string, currency = 'USD') => rateFor(rates, 'mi', day, currency)?.amount;
  expect([chosen('2019-12-31'), chosen('2024-12-31'), chosen('2025-01-01'), chosen('2025-01-01', 'EUR')]).toEqual([
    undefined,
    '1',
    '2',
    '9',
  ]);
});
