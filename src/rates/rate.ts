/** Exchange rates, and the exact arithmetic on them. Pure. */
import { z } from 'zod';
import type { Day } from '../lib/dates.ts';
import { schemaMessage } from '../lib/input.ts';
import { phrase } from '../lib/localizer.ts';
import { minorDigits } from '../lib/money.ts';

/** The first that has an answer is used. */
export const RATE_SOURCES = ['bank', 'ecb', 'typed'] as const;
export type RateSource = (typeof RATE_SOURCES)[number];

export const rateSchema = z.string().regex(/^(?=.*[1-9])\d{1,12}(\.\d{1,12})?$/, schemaMessage(phrase('rates.input')));

/** `from` units of one currency are worth `to` units of the other. A fraction, so that no rate is ever rounded. */
export interface Ratio {
  from: bigint;
  to: bigint;
}

export interface Rate extends Ratio {
  source: Exclude<RateSource, 'bank'>;
  /** The day that it was published or typed for. */
  day: Day;
}

/** What an amount is worth in the office's currency, in minor units, and on whose word. */
export interface Valuation {
  amount: number;
  currency: string;
  source: RateSource;
  /** That of the rate. The bank's amount has none. */
  day: Day | null;
}

const SCALE_DIGITS = 12;
const SHOWN_DIGITS = 6;

/** A decimal of up to twelve places, as a whole number. */
export function scaled(decimal: string): bigint {
  const [whole = '', fraction = ''] = decimal.split('.');
  return BigInt(whole + fraction.padEnd(SCALE_DIGITS, '0'));
}

/** `ratioOf('1', '1.08')`: one of the first currency is 1.08 of the second. */
export const ratioOf = (from: string, to: string): Ratio => ({ from: scaled(from), to: scaled(to) });

/** Half goes away from zero, so that a refund cancels its purchase. */
export function divide(dividend: bigint, divisor: bigint): bigint {
  return dividend < 0n ? -divide(-dividend, divisor) : (2n * dividend + divisor) / (2n * divisor);
}

export const unitOf = (currency: string): bigint => 10n ** BigInt(minorDigits(currency));

/** Minor units of one currency as those of another, rounded once. */
export const convert = (minor: bigint, from: string, to: string, ratio: Ratio): bigint =>
  divide(minor * ratio.to * unitOf(to), ratio.from * unitOf(from));

/** What one unit is worth, for showing: six decimals, or six digits of a small rate. */
export function decimalOf({ from, to }: Ratio): string {
  const places = SHOWN_DIGITS + (to < from ? String(from / to).length - 1 : 0);
  const digits = String(divide(to * 10n ** BigInt(places), from)).padStart(places + 1, '0');
  return `${digits.slice(0, -places)}.${digits.slice(-places)}`.replace(/\.?0*$/, '');
}
