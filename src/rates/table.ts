/** The stored rates, and which of them holds on a day. */
import { z } from 'zod';
import { addDays, type Day } from '../lib/dates.ts';
import type { Collection, Store } from '../platform/store/store.ts';
import type { EcbDay } from './ecb-file.ts';
import { type Rate, ratioOf } from './rate.ts';

/** The ECB's longest pause, at Easter, is four days. */
const ECB_DAYS = 7;
const TYPED_DAYS = 31;

export const typedRateSchema = z.object({
  id: z.string(),
  from: z.string(),
  to: z.string(),
  rate: z.string().describe('What one of `from` is worth in `to`'),
  date: z.string(),
  by: z.string(),
});
export type TypedRate = z.infer<typeof typedRateSchema>;

export type RateFinder = (currency: string, day: Day) => Rate | null;

export interface RateTable {
  ecb: Collection<EcbDay>;
  typed: Collection<TypedRate>;
  /** Loads the rates into one currency that these days may need. */
  finder(into: string, days: Day[]): Promise<RateFinder>;
}

/** The day itself, then the days before it. */
const daysFrom = (day: Day, count: number): Day[] =>
  Array.from({ length: count + 1 }, (_, back) => addDays(day, -back));

function ecbRate(days: Map<Day, EcbDay['perEuro']>, from: string, to: string, wanted: Day): Rate | null {
  for (const day of days.size ? daysFrom(wanted, ECB_DAYS) : []) {
    const [one, other] = [from, to].map((currency) => (currency === 'EUR' ? '1' : days.get(day)?.[currency]));
    if (one && other) return { ...ratioOf(one, other), source: 'ecb', day };
  }
  return null;
}

/** The latest one up to that day, else the next one after it. */
function typedRate(rates: TypedRate[], currency: string, wanted: Day): Rate | null {
  const [first, last] = [addDays(wanted, -TYPED_DAYS), addDays(wanted, TYPED_DAYS)];
  const near = rates.filter(({ from, to, date }) => [from, to].includes(currency) && date >= first && date <= last);
  const found = near.findLast(({ date }) => date <= wanted) ?? near[0];
  if (!found) return null;
  const ratio = found.from === currency ? ratioOf('1', found.rate) : ratioOf(found.rate, '1');
  return { ...ratio, source: 'typed', day: found.date };
}

export function createRateTable(store: Store): RateTable {
  const ecb = store.collection<EcbDay>({ name: 'ecbRates' });
  const typed = store.collection<TypedRate>({ name: 'typedRates', indexes: { date: { fields: ['date'] } } });
  return {
    ecb,
    typed,
    async finder(into, days) {
      const sorted = days.toSorted();
      const [first, last] = [sorted[0], sorted.at(-1)];
      if (!first || !last) return () => null;
      const published = await ecb.find({ where: { id: { gte: addDays(first, -ECB_DAYS), lte: last } } });
      const byDay = new Map(published.map(({ id, perEuro }) => [id, perEuro]));
      const date = { gte: addDays(first, -TYPED_DAYS), lte: addDays(last, TYPED_DAYS) };
      const own = await typed.find({ where: { date, anyOf: [{ from: into }, { to: into }] }, orderBy: 'date' });
      return (currency, day) => ecbRate(byDay, currency, into, day) ?? typedRate(own, currency, day);
    },
  };
}
