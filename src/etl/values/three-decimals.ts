/** `1.250` is a thousand and more to some readers. What an export writes and an import reads must agree about it. */
import { minorDigits } from '../../lib/money.ts';

export const CURRENCY_FIELD = 'currency';

export const looksGrouped = (text: string): boolean => /^-?[1-9]\d{0,2}\.\d{3}$/.test(text);

/** Beside a currency such as KWD, three decimals are how an amount is written. */
export const hasThreeDecimals = (currency: unknown): boolean =>
  typeof currency === 'string' && minorDigits(currency.trim().toUpperCase()) === 3;
