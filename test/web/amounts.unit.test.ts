import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toAmount, toMinor } from '../../src/lib/money.ts';
import { readAmount, writeAmount } from '../../web/kit/amounts.ts';

test.each([
  ['45.50', 'en-US', 'USD', '45.50'],
  ['1,234.5', 'en-US', 'USD', '1234.5'],
  ['1,234', 'en-US', 'USD', '1234'],
  ['12,34,567', 'en-IN', 'INR', '1234567'],
  ['45,50', 'en-US', 'USD', '45.50'],
  [' -7 ', 'en-US', 'USD', '-7'],
  ['50.000', 'id-ID', 'IDR', '50000'],
  ['1.250.000,50', 'id-ID', 'IDR', '1250000.50'],
  ['45.50', 'id-ID', 'USD', '45.50'],
  ['1.250', 'en-US', 'KWD', '1.250'],
])('"%s" typed in %s is the %s amount %s', (typed, locale, currency, amount) => {
  expect(readAmount(typed, locale, currency)).toBe(amount);
});

test.each([
  ['50.000', 'en-US'],
  ['50,000', 'id-ID'],
  ['1.234,50', 'en-US'],
  ['0,500', 'en-US'],
  ['1,2345', 'en-US'],
  ['45 50', 'en-US'],
  ['1e3', 'en-US'],
  ['50rb', 'id-ID'],
  ['', 'en-US'],
])('"%s" typed in %s is refused rather than guessed at', (typed, locale) => {
  expect(readAmount(typed, locale, 'IDR')).toBeNull();
});

test('an amount comes back unchanged from a field, with or without thousands marks', () => {
  const locales = fc.constantFrom('en-US', 'en-IN', 'id-ID', 'de-DE', 'de-CH', 'fr-FR', 'sv-SE');
  const currencies = fc.constantFrom('USD', 'IDR', 'JPY', 'KWD');
  fc.assert(
    fc.property(fc.maxSafeInteger(), locales, currencies, (minor, locale, currency) => {
      const amount = toAmount(minor, currency);
      for (const typed of [writeAmount(amount, locale), new Intl.NumberFormat(locale).format(amount)]) {
        expect(toMinor(readAmount(typed, locale, currency), currency)).toBe(minor);
      }
    }),
    { seed: 9, numRuns: 300 },
  );
});
