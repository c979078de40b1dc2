import type { DashboardFigures } from '../../../src/dashboard/dashboard.ts';
import { withQuery } from '../../kit/api.ts';
import { categoryName } from '../../kit/catalog.ts';
import { locale, t } from '../../kit/localizer.ts';

const MONTHS = 12;
const NAMED_CATEGORIES = 7;

/** A bar, a slice or a row. Its amount is exact; only its size on the screen goes through a float. */
export interface Share {
  label: string;
  amount: string;
  /** The page that lists its documents. */
  to: string | null;
}

export interface Spending {
  currency: string;
  /** Twelve with no gap, the current one last. */
  months: (Share & { shortLabel: string })[];
  year: Share;
  categories: Share[];
  vendors: Share[];
}

/** Adds amounts of one currency, which all have the same number of decimals. */
function sumOf(amounts: string[]): string {
  const decimals = amounts[0]?.split('.')[1]?.length ?? 0;
  const minor = amounts.reduce((sum, amount) => sum + BigInt(amount.replace('.', '')), 0n);
  const digits = String(minor < 0 ? -minor : minor).padStart(decimals + 1, '0');
  const unsigned = decimals ? `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}` : digits;
  return minor < 0 ? `-${unsigned}` : unsigned;
}

const dayOf = (date: Date): string => date.toISOString().slice(0, 10);

export function spendingIn(currency: string, figures: DashboardFigures): Spending {
  const rowsOf = (rows: DashboardFigures['byMonth']): DashboardFigures['byMonth'] =>
    rows.filter((row) => row.currency === currency);
  const linkTo = (filter: object): string =>
    withQuery('/documents', { spending: true, currency, from: figures.from, to: figures.to, ...filter });
  const zero = (rowsOf(figures.byMonth)[0]?.total ?? '0').replace(/^-?\d+/, '0').replace(/\d/g, '0');

  const months = Array.from({ length: MONTHS }, (_, offset) => {
    const [first, last] = [new Date(figures.from), new Date(figures.from)];
    first.setUTCMonth(first.getUTCMonth() + offset);
    last.setUTCMonth(last.getUTCMonth() + offset + 1, 0);
    const named = (parts: Intl.DateTimeFormatOptions): string =>
      first.toLocaleDateString(locale.value, { ...parts, calendar: 'gregory', timeZone: 'UTC' });
    return {
      label: named({ month: 'long', year: 'numeric' }),
      shortLabel: named({ month: 'short' }),
      amount: rowsOf(figures.byMonth).find(({ group }) => group === dayOf(first).slice(0, 7))?.total ?? zero,
      to: linkTo({ from: dayOf(first), to: dayOf(last) }),
    };
  });

  const categories = rowsOf(figures.byCategory).map(({ group, total }) => ({
    label: group ? categoryName(group) : t('dashboard.noCategory'),
    amount: total,
    to: group && linkTo({ category: group }),
  }));
  if (categories.length > NAMED_CATEGORIES + 1) {
    const amount = sumOf(categories.splice(NAMED_CATEGORIES).map((rest) => rest.amount));
    categories.push({ label: t('dashboard.other'), amount, to: null });
  }

  const vendors = rowsOf(figures.byVendor).map(({ group, total }) => ({
    label: group ?? t('dashboard.noVendor'),
    amount: total,
    to: group && linkTo({ vendor: group }),
  }));

  const year = {
    label: t('dashboard.lastTwelveMonths'),
    amount: sumOf(months.map(({ amount }) => amount)),
    to: linkTo({}),
  };
  return { currency, months, year, categories, vendors };
}
