import { minorDigits } from '../../lib/money.ts';
import { decimalMarkOf } from './decimal-mark.ts';

/** Currencies whose prices run to thousands and have no decimals in daily life. */
const COUNTED_IN_THOUSANDS = new Set(['IDR', 'VND', 'COP', 'HUF']);

/** Where nobody speaks of cents, so that "two fifty" is 250. */
const PRICED_IN_HUNDREDS = new Set(['INR', 'PKR', 'NPR', 'LKR', 'BDT', 'PHP', 'THB', 'KES', 'NGN', 'JPY']);

/** Digits with their marks. A space or an apostrophe may part the thousands. */
export const FIGURE = String.raw`\d{1,3}(?:['’]\d{3})+(?:[.,]\d+)?|\d{1,3}(?: \d{3})+(?:,\d\d)?(?![.,]?\d)|\d+(?:[.,]\d+)*|(?<![\p{L}.])\.\d\d`;

const GROUPED = /^[1-9]\d{0,2}(?:([.,])\d{2,3})?(?:[.,]\d{2,3})*[.,]\d{3}$/;

/**
 * Each value that a figure can have, as a decimal string: none when it is no number, and two when its marks leave it
 * open, as "1.500" does for someone who writes decimals with a dot.
 */
export function readingsOf(figure: string, locale: string, currency: string): string[] {
  const plain = figure.replace(/['’ ]/g, '');
  const [, whole = '', mark = '', fraction = ''] = /^(.*)([.,])(\d+)$/.exec(plain) ?? [];
  if (!mark) return [plain];
  const digits = whole.replace(/\D/g, '') || '0';
  const [asDecimal, asThousands] = [`${digits}.${fraction}`, digits + fraction];
  if (whole.includes(mark)) return GROUPED.test(plain) ? [asThousands] : [];
  if (/\D/.test(whole)) return GROUPED.test(whole) ? [asDecimal] : [];
  if (!GROUPED.test(plain)) return [asDecimal];
  if (mark !== decimalMarkOf(locale) || !minorDigits(currency) || COUNTED_IN_THOUSANDS.has(currency)) {
    return [asThousands];
  }
  return minorDigits(currency) === 3 ? [asDecimal] : [asThousands, asDecimal];
}

/** Multiplies exactly, by a whole number. */
export function times(value: string, factor: number): string {
  const [whole = '', fraction = ''] = value.split('.');
  const product = String(BigInt(whole + fraction) * BigInt(factor)).padStart(fraction.length + 1, '0');
  const cut = product.length - fraction.length;
  return `${product.slice(0, cut)}.${product.slice(cut)}`.replace(/\.?0*$/, '');
}

/** One of so many equal parts, to the nearest of the currency's smallest units. */
export function partOf(value: string, ways: number, currency: string): string {
  const digits = minorDigits(currency);
  return (Math.round((Number(value) * 10 ** digits) / ways) / 10 ** digits).toFixed(digits);
}

export const isCountedInThousands = (currency: string): boolean => COUNTED_IN_THOUSANDS.has(currency);

export const isPricedInHundreds = (currency: string): boolean => PRICED_IN_HUNDREDS.has(currency);

/** Nothing costs 35 rupiah: whoever types that may well mean 35 thousand. */
export function mayLackThousands(value: string, currency: string): boolean {
  return (currency === 'IDR' || currency === 'VND') && Number(value) > 0 && Number(value) < 1000;
}

/** Adds exactly. */
export function plus(first: string, second: string): string {
  const [a, b] = [first, second].map((value) => BigInt(times(value, 1e6).replace(/\..*/, '')));
  return times(
    String((a ?? 0n) + (b ?? 0n))
      .padStart(7, '0')
      .replace(/\d{6}$/, '.$&'),
    1,
  );
}
