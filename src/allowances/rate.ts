/** The office's rates for mileage and per diem, and the exact sums that follow from them. */
import { z } from 'zod';
import type { Allowance } from '../documents/document.ts';
import { type Day, daySchema } from '../lib/dates.ts';
import { schemaMessage } from '../lib/input.ts';
import { phrase } from '../lib/localizer.ts';
import { currencySchema, toAmount } from '../lib/money.ts';
import { divide, scaled, unitOf } from '../rates/rate.ts';

export const ALLOWANCE_UNITS = ['mi', 'km', 'day'] as const;
export type AllowanceUnit = (typeof ALLOWANCE_UNITS)[number];

/** In millimetres, by the mile's definition. Days are never converted. */
const SIZES: Record<AllowanceUnit, bigint> = { mi: 1_609_344n, km: 1_000_000n, day: 1n };

export const kindOfUnit = (unit: AllowanceUnit): Allowance['kind'] => (unit === 'day' ? 'per_diem' : 'mileage');

/** Above zero. A rate may be finer than its currency, as 0.655 dollars a mile is. */
export const positiveSchema = z.preprocess(
  (value) => (typeof value === 'number' ? String(value) : value),
  z.string().regex(/^(?=.*[1-9])\d{1,9}(\.\d{1,6})?$/, schemaMessage(phrase('claims.input.positive'))),
);

export const allowanceRateSchema = z.object({
  per: z.enum(ALLOWANCE_UNITS).describe('`mi` or `km` for mileage, `day` for per diem'),
  amount: positiveSchema,
  currency: currencySchema,
  from: daySchema.describe('It holds from this day until a later rate begins'),
});
export type AllowanceRate = z.infer<typeof allowanceRateSchema>;

/** The newest that has begun: in the person's own currency if there is any, and in their unit if that day has two. */
export function rateFor(rates: AllowanceRate[], unit: AllowanceUnit, day: Day, currency: string): AllowanceRate | null {
  const begun = rates.filter(({ per, from }) => kindOfUnit(per) === kindOfUnit(unit) && from <= day);
  const own = begun.filter((rate) => rate.currency === currency);
  const newestFirst = (a: AllowanceRate, b: AllowanceRate): number =>
    b.from.localeCompare(a.from) || Number(b.per === unit) - Number(a.per === unit);
  return (own.length ? own : begun).sort(newestFirst)[0] ?? null;
}

/** Rounded once, at the end, with a half going up. */
export function priceOf(quantity: string, unit: AllowanceUnit, { amount, per, currency }: AllowanceRate): string {
  const price = scaled(quantity) * SIZES[unit] * scaled(amount) * unitOf(currency);
  return toAmount(divide(price, SIZES[per] * scaled('1') ** 2n), currency);
}
