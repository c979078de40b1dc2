/** A figure in the office's currency, which stands beside the exact ones, and how it says where it came from. */
import { z } from 'zod';
import { type Day, earlier, formatDayRange, later } from '../lib/dates.ts';
import type { Localizer } from '../lib/localizer.ts';
import { toAmount } from '../lib/money.ts';
import { RATE_SOURCES, type RateSource } from './rate.ts';

const day = z.string().nullable();
const share = z.object({ currency: z.string(), total: z.string(), count: z.number(), from: day, to: day });

export const convertedSchema = z
  .object({
    currency: z.string().describe("The office's"),
    total: z.string().describe('What was spent in that currency, and all of `parts`. It leaves out `missing`'),
    parts: z
      .array(share.extend({ source: z.enum(RATE_SOURCES), converted: z.string() }))
      .describe('Per currency and source. `from` and `to` are the first and last day of the rates used'),
    missing: z.array(share).describe('What has no rate, per currency, with the first and last day that lack one'),
  })
  .nullable()
  .describe("An estimate in the office's currency. Null when all is in that currency");
export type Converted = NonNullable<z.infer<typeof convertedSchema>>;

/** Documents in one currency that are converted alike. Without a `source` they have no rate, and `day` is their own. */
export interface Conversion {
  currency: string;
  count: number;
  minor: bigint;
  source: RateSource | null;
  day: Day | null;
  worth: bigint;
}

function joined(conversions: Conversion[]): (Conversion & { from: Day | null; to: Day | null })[] {
  const rows = new Map<string, Conversion & { from: Day | null; to: Day | null }>();
  for (const one of conversions) {
    const key = `${one.currency} ${one.source}`;
    const row = rows.get(key) ?? { ...one, count: 0, minor: 0n, worth: 0n, from: one.day, to: one.day };
    const span = one.day && { from: earlier(row.from ?? one.day, one.day), to: later(row.to ?? one.day, one.day) };
    const sums = { count: row.count + one.count, minor: row.minor + one.minor, worth: row.worth + one.worth };
    rows.set(key, { ...row, ...span, ...sums });
  }
  return [...rows].sort(([a], [b]) => a.localeCompare(b)).map(([, row]) => row);
}

/** `own` is what was spent in the office's currency itself. */
export function convertedFrom(into: string, own: bigint, conversions: Conversion[]): Converted {
  const total = conversions.reduce((sum, { worth }) => sum + worth, own);
  const converted: Converted = { currency: into, total: toAmount(total, into), parts: [], missing: [] };
  for (const { currency, minor, count, from, to, source, worth } of joined(conversions)) {
    const exact = { currency, total: toAmount(minor, currency), count, from, to };
    if (source) converted.parts.push({ ...exact, source, converted: toAmount(worth, into) });
    else converted.missing.push(exact);
  }
  return converted;
}

/** "≈ $208.00 in all: €100.00 at the ECB's rate of Nov 3, 2026." Null when nothing could be converted. */
export function convertedNote(converted: Converted | null, localizer: Localizer): string | null {
  if (!converted?.parts.length) return null;
  const { t, money, locale } = localizer;
  const parts = converted.parts.map(({ total, currency, source, from, to }) =>
    t(`rates.by.${source}`, {
      amount: money(total, currency),
      days: from && to ? formatDayRange(from, to, locale) : '',
    }),
  );
  const values = { total: money(converted.total, converted.currency), parts: parts.join('; ') };
  const missing = localizer.sumOf(converted.missing);
  return missing ? t('rates.convertedPartly', { ...values, missing }) : t('rates.converted', values);
}
