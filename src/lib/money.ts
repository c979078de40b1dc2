import { z } from 'zod';
import { phrase } from '../locales/dictionaries.ts';
import { ArsipError } from './errors.ts';
import { schemaMessage } from './input.ts';

// ISO 4217 exponents other than 2. Stored amounts depend on them, so they cannot follow the runtime's locale data.
const EXPONENTS: [number, string][] = [
  [0, 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF'],
  [3, 'BHD IQD JOD KWD LYD OMR TND'],
];
const EXPONENT = new Map(
  EXPONENTS.flatMap(([digits, codes]) => codes.split(' ').map((code) => [code, digits] as const)),
);
const CURRENCIES = new Set(Intl.supportedValuesOf('currency'));
const DECIMAL = /^(-?)(\d+)(?:\.(\d+))?$/;

export const isCurrency = (code: string): boolean => CURRENCIES.has(code);
export const minorDigits = (currency: string): number => EXPONENT.get(currency) ?? 2;

export const amountSchema = z.string().regex(DECIMAL, schemaMessage(phrase('input.amount')));
export const currencySchema = z
  .string()
  .toUpperCase()
  .refine(isCurrency, schemaMessage(phrase('input.currency')));

/** Fifteen digits, which a spreadsheet's cell also holds exactly: just under ten trillion rupiah. */
const MAX_MINOR = 10 ** 15 - 1;

const overLimit = (amount: string, currency: string): ArsipError =>
  ArsipError.of('invalid', 'amount.invalid:large', { amount, most: toAmount(MAX_MINOR, currency), currency });

/** `toMinor('45.5', 'USD')` is 4550. An amount that would have to be rounded is refused. */
export function toMinor(amount: string, currency: string): number {
  const minor = Number(sumToMinor(amount, currency));
  if (!Number.isSafeInteger(minor)) throw overLimit(amount, currency);
  return minor;
}

/** As `toMinor`, within the limit on what a document may be given. */
export function toStoredMinor(amount: string, currency: string): number {
  const minor = toMinor(amount, currency);
  if (Math.abs(minor) > MAX_MINOR) throw overLimit(amount, currency);
  return minor;
}

/** As `toMinor` with no limit, for sums. */
export function sumToMinor(amount: string, currency: string): bigint {
  const [, sign, whole, fraction = ''] = DECIMAL.exec(amount) ?? [];
  if (!whole) throw ArsipError.of('invalid', 'amount.invalid', { amount });
  const digits = minorDigits(currency);
  if (/[1-9]/.test(fraction.slice(digits)))
    throw ArsipError.of('invalid', 'amount.invalid:decimals', { amount, currency, digits });
  return BigInt(sign + whole + fraction.slice(0, digits).padEnd(digits, '0'));
}

/** `toAmount(4550, 'USD')` is "45.50". */
export function toAmount(minor: number | bigint, currency: string): string {
  const digits = minorDigits(currency);
  const figures = String(minor)
    .replace('-', '')
    .padStart(digits + 1, '0');
  const unsigned = digits ? `${figures.slice(0, -digits)}.${figures.slice(-digits)}` : figures;
  return minor < 0 ? `-${unsigned}` : unsigned;
}

// Currencies whose minor unit nobody writes unless it is there.
const WHOLE_IN_PRACTICE = new Set(['IDR', 'HUF', 'COP', 'PKR', 'TWD']);
const formatters = new Map<string, Intl.NumberFormat>();

/** `formatMoney('50000.00', 'IDR', 'id-ID')` is "Rp50.000". No digit is ever rounded away. */
export function formatMoney(amount: string, currency: string, locale: string): string {
  const digits = WHOLE_IN_PRACTICE.has(currency) && !/\.\d*[1-9]/.test(amount) ? 0 : minorDigits(currency);
  const key = `${locale} ${currency} ${digits}`;
  const formatter =
    formatters.get(key) ??
    new Intl.NumberFormat(locale, {
      style: 'currency',
      currency,
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
    });
  formatters.set(key, formatter);
  return formatter.format(amount as `${number}`).replace(/Rp\s/, 'Rp');
}
