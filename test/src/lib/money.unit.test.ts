import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatMoney, toAmount, toMinor } from '../../../src/lib/money.ts';

const seeded = { seed: 1, numRuns: 500 };
const currency = fc.constantFrom('USD', 'IDR', 'JPY', 'KWD', 'EUR');

test('every amount survives the way to text and back', () => {
  fc.assert(
    fc.property(fc.maxSafeInteger(), currency, (minor, code) => toMinor(toAmount(minor, code), code) === minor),
    seeded,
  );
});

test('formatting keeps every digit, even past what a float holds', () => {
  const figures = (text: string) => text.replace(/\D/g, '').replace(/0+$/, '');
  fc.assert(
    fc.property(
      fc.bigInt(1n, 10n ** 20n),
      currency,
      fc.constantFrom('en-US', 'de-DE', 'id-ID'),
      (minor, code, locale) => {
        const amount = toAmount(minor, code);
        expect(figures(formatMoney(amount, code, locale))).toBe(figures(amount));
      },
    ),
    seeded,
  );
});

test.each([
  ['45.5', 'USD', 4550],
  ['-0.07', 'USD', -7],
  ['-0.00', 'USD', 0],
  ['1200.00', 'JPY', 1200],
  ['1.234', 'KWD', 1234],
])('%s %s is %i minor units', (amount, code, minor) => {
  expect(toMinor(amount, code)).toBe(minor);
});

test.each([
  ['1.005', 'USD', /more decimals/],
  ['12.5', 'JPY', /more decimals/],
  ['1,200', 'USD', /not an amount/],
  ['1e3', 'USD', /not an amount/],
  ['99999999999999999', 'USD', /too large/],
])('%s %s is refused rather than rounded or guessed', (amount, code, reason) => {
  expect(() => toMinor(amount, code)).toThrow(reason);
});

test('rupiah show their cents only when there are some', () => {
  expect(formatMoney('50000.00', 'IDR', 'id-ID')).toBe('Rp50.000');
  expect(formatMoney('50000.50', 'IDR', 'id-ID')).toBe('Rp50.000,50');
});
