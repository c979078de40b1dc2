import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  readClosing,
  readMonthQuestion,
  readPackageRequest,
  readReopening,
} from '../../../src/language/intents/months.ts';
import { readNewRate, readRateQuestion } from '../../../src/language/intents/rates.ts';
import { readUtterance } from '../../../src/language/utterance.ts';
import { ArsipError } from '../../../src/lib/errors.ts';
import { minorDigits } from '../../../src/lib/money.ts';
import { taxRateOf } from '../../../src/months/package/entries.ts';
import { readEcbFile } from '../../../src/rates/ecb-file.ts';
import { convert, decimalOf, ratioOf } from '../../../src/rates/rate.ts';
import { ecbCsv, ecbXml } from './ecb.ts';

const SEEDED = { seed: 19, numRuns: 300 };
const currency = fc.constantFrom('USD', 'JPY', 'KWD', 'IDR');
const minor = fc.bigInt({ min: -(10n ** 18n), max: 10n ** 18n });
const rate = fc.tuple(fc.nat(99_999), fc.integer({ min: 1, max: 999_999 })).map(([whole, part]) => `${whole}.${part}`);

test('a conversion is within half a minor unit of the true value, and a refund cancels its purchase', () => {
  fc.assert(
    fc.property(minor, currency, currency, rate, rate, (amount, from, to, one, other) => {
      const ratio = ratioOf(one, other);
      const result = convert(amount, from, to, ratio);
      const divisor = ratio.from * 10n ** BigInt(minorDigits(from));
      const error = result * divisor - amount * ratio.to * 10n ** BigInt(minorDigits(to));
      expect(2n * (error < 0n ? -error : error)).toBeLessThanOrEqual(divisor);
      expect(convert(-amount, from, to, ratio)).toBe(-result);
    }),
    SEEDED,
  );
  expect(convert(1000n, 'JPY', 'KWD', ratioOf('1', '0.002'))).toBe(2000n);
  expect([ratioOf('1', '1.08'), ratioOf('1', '16000'), ratioOf('16000', '1')].map(decimalOf)).toEqual([
    '1.08',
    '16000',
    '0.0000625',
  ]);
});

const DAYS = { '2024-03-04': { USD: '1.25', IDR: '20000.5' }, '2024-03-01': { USD: '1.2' } };
const READ = [
  { id: '2024-03-01', perEuro: { USD: '1.2' } },
  { id: '2024-03-04', perEuro: { USD: '1.25', IDR: '20000.5' } },
];
const read = (text: string) => readEcbFile(Buffer.from(text));

test("each of the ECB's layouts is read", async () => {
  for (const text of [
    ecbXml(DAYS),
    ecbXml(DAYS).replaceAll("'", '"'),
    ecbCsv(DAYS),
    `\ufeff${ecbCsv(DAYS).replaceAll('\n', '\r\n')}`,
  ])
    expect(await read(text)).toEqual(READ);
  expect(await read('Date, USD, IDR, \n4 March 2024, 1.25, 20000.5, \n')).toEqual([READ[1]]);
  await expect(read('Date,Vendor,Total\n2024-03-04,Acme,5\n')).rejects.toMatchObject({ code: 'rates.not_ecb' });
  await expect(read('Date,USD,\n2024-03-04,0,\n')).rejects.toThrow('2024-03-04 USD');
});

test('a file that is cut off anywhere never gives a wrong rate', async () => {
  for (const text of [ecbXml(DAYS), ecbCsv(DAYS)]) {
    for (let length = 0; length < text.length; length++) {
      const days = await read(text.slice(0, length)).catch((error) =>
        error instanceof ArsipError ? [] : Promise.reject(error),
      );
      for (const day of days) expect(READ).toContainEqual(day);
    }
  }
});

test('a tax rate is named only when one listed rate explains the tax', () => {
  const rates = [7, 10, 11, 19, 20];
  const cases = [
    [11_900, 1900],
    [-1200, -200],
    [11_100_000, 1_100_000],
    [1000, 0],
    [22_600, 2600],
    [11, 1],
  ];
  expect(cases.map(([total, tax]) => taxRateOf(total, tax, rates))).toEqual([19, 20, 11, 'none', 'other', 'other']);
});

const TODAY = '2026-12-10';
const month = (reader, text: string) => reader(readUtterance(text), TODAY)?.month;

test.each([
  [
    readClosing,
    [
      'close November',
      'please close the books for nov 2026',
      'close last month',
      'close 2026-11 anyway',
      'tutup buku November',
      'tutup buku bulan lalu',
      'close the month',
      "close November's books",
    ],
  ],
  [
    readMonthQuestion,
    [
      'is November closed?',
      'November status',
      'month end',
      '/month',
      "what's left for November?",
      'can we close November?',
      'status tutup buku November',
      'apakah November sudah ditutup?',
    ],
  ],
  [
    readReopening,
    [
      'reopen November',
      'reopen November because a bill was missed',
      'buka kembali November karena salah',
      'open November again',
    ],
  ],
  [
    readPackageRequest,
    [
      'send the package for November',
      "accountant's package",
      'November package',
      'kirim paket akuntan November',
      'paket akuntan bulan lalu',
    ],
  ],
])('requests about a month are read (%#)', (reader, texts) => {
  for (const text of texts) expect(month(reader, text), text).toBe('2026-11');
});

test('other messages are not about a month', () => {
  for (const text of [
    'close',
    'status',
    'package',
    'paket 20rb',
    'lock 25 at Ace',
    'show November',
    'close the door',
    'reopen',
    'send the package',
    "what's open?",
  ])
    for (const reader of [readClosing, readMonthQuestion, readReopening, readPackageRequest])
      expect(month(reader, text), text).toBeUndefined();
});

test('rates are read as people write them', () => {
  const writer = (locale: string, home: string) => ({ locale, currency: home, today: TODAY });
  const [en, id] = [writer('en-US', 'USD'), writer('id-ID', 'IDR')];
  const set = (text: string, by = en) => readNewRate(readUtterance(text), by);
  expect(set('1 EUR = 1.08 USD')).toMatchObject({ input: { from: 'EUR', to: 'USD', rate: '1.08' }, isUnsure: false });
  expect(set('set the EUR rate to 1.0825 for November')?.input).toMatchObject({ rate: '1.0825', date: '2026-11-01' });
  expect(set('1 euro is $1.10 on 3 November')?.input).toMatchObject({ from: 'EUR', rate: '1.10', date: '2026-11-03' });
  expect(set('kurs USD 16.250', id)).toMatchObject({ input: { from: 'USD', rate: '16250' }, isUnsure: true });
  expect(set('1 USD = Rp16.250,50', id)?.input).toMatchObject({ to: 'IDR', rate: '16250.50' });
  for (const text of ['paid 1 EUR for coffee', 'hotel rate 120 USD', '1 coffee is 4 USD'])
    expect(set(text), text).toBeNull();
  expect(readRateQuestion(readUtterance("what's the EUR rate?"), en)).toMatchObject({ from: 'EUR' });
  expect(readRateQuestion(readUtterance('berapa kurs dolar kemarin?'), id)).toMatchObject({
    from: 'USD',
    date: '2026-12-09',
  });
});
