import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toAmount } from '../../src/lib/money.ts';
import { OPERATOR } from '../../src/people/person.ts';
import { loadPhrases } from '../../web/kit/localizer.ts';
import { me } from '../../web/kit/session.ts';
import { spendingIn } from '../../web/pages/dashboard/spending.ts';

me.value = OPERATOR;
await loadPhrases(['dashboard']);
const NOTHING = { from: '2027-03-01', to: '2028-02-29', byMonth: [], byCategory: [], byVendor: [] };
const MONTHS = ['2027-03', '2027-12', '2028-01', '2028-02'];

test('the months have no gap, and each links to its first and last day', () => {
  const { months } = spendingIn('USD', NOTHING);
  expect(months.map(({ shortLabel }) => shortLabel).join(' ')).toBe('Mar Apr May Jun Jul Aug Sep Oct Nov Dec Jan Feb');
  expect(months.at(-1).to).toContain('from=2028-02-01&to=2028-02-29');
});

test('the year and the smaller categories add up exactly, and leave other currencies out', () => {
  const minors = fc.array(fc.bigInt(-(10n ** 18n), 10n ** 18n), { minLength: 11, maxLength: 11 });
  const property = fc.property(fc.constantFrom('USD', 'JPY', 'KWD'), minors, (currency, amounts) => {
    const rows = (groups: string[]) => [
      { group: groups[0], currency: 'EUR', total: '7.00' },
      ...groups.map((group, place) => ({ group, currency, total: toAmount(amounts[place], currency) })),
    ];
    const sum = (some: bigint[]) =>
      toAmount(
        some.reduce((a, b) => a + b),
        currency,
      );
    const figures = { ...NOTHING, byMonth: rows(MONTHS), byCategory: rows([...'abcdefghijk']) };
    const { year, categories } = spendingIn(currency, figures);
    expect(year.amount).toBe(sum(amounts.slice(0, MONTHS.length)));
    expect(categories.slice(7)).toEqual([{ label: 'Other', amount: sum(amounts.slice(7)), to: null }]);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});
