/** Exchange rates: the ECB's and typed ones, and the figures in the office's currency that come from them. */
import { z } from 'zod';
import type { Audit } from '../audit/audit.ts';
import { type Day, dayIn, daySchema } from '../lib/dates.ts';
import { ArsipError } from '../lib/errors.ts';
import { currencySchema, sumToMinor, toAmount } from '../lib/money.ts';
import { requireRole, type Viewer } from '../people/person.ts';
import { defineEvent } from '../platform/events/events.ts';
import type { Task } from '../platform/jobs/tasks.ts';
import type { Platform } from '../platform/platform.ts';
import { findOne } from '../platform/store/records.ts';
import { type Converting, type ConvertingParts, createConverting } from './converting.ts';
import { readEcbFile } from './ecb-file.ts';
import { createRateFetching } from './fetching.ts';
import { convert, type Rate, rateSchema } from './rate.ts';
import { createRateTable, type TypedRate, typedRateSchema } from './table.ts';

const BATCH = 500;
const LISTED = 200;

export const ratesChanged = defineEvent<null>('rates.changed');

export const newRateSchema = z.object({
  from: currencySchema,
  to: currencySchema.optional().describe("The office's currency by default"),
  rate: rateSchema.describe('What one of `from` is worth in `to`, such as "1.08"'),
  date: daySchema.optional().describe('Today by default'),
});

export const ratesImportSchema = z.object({ added: z.number(), known: z.number(), from: z.string(), to: z.string() });
export type RatesImport = z.infer<typeof ratesImportSchema>;

export const ratesViewSchema = z.object({
  currency: z.string().describe("The office's"),
  ecb: z.object({ days: z.number(), from: z.string(), to: z.string() }).nullable(),
  fetching: z
    .object({ fetchedAt: z.string().nullable(), error: z.string().nullable() })
    .nullable()
    .describe('Null while the daily fetch is off'),
  typed: z.array(typedRateSchema).describe(`The latest ${LISTED}`),
});

/** An amount at a day's rate. Null when there is none. */
export type Converter = (money: { amount: string; currency: string }, day: Day) => string | null;

export interface Rates extends Converting {
  /** The office's. */
  currency(viewer: Viewer): Promise<string>;
  overview(viewer: Viewer): Promise<z.infer<typeof ratesViewSchema>>;
  /** The rate that a document of that day gets, unless the bank has charged it. `to` is the office's currency by default. */
  find(viewer: Viewer, wanted: { from: string; to?: string; date: Day }): Promise<{ to: string; rate: Rate | null }>;
  /** One amount in another currency, at that day's rate. Null when there is none. */
  convert(money: { amount: string; currency: string }, into: string, day: Day): Promise<string | null>;
  /** For many amounts: it loads the rates of these days once. */
  converter(into: string, days: Day[]): Promise<Converter>;
  /** Days that are already in stay as they are. */
  importFile(viewer: Viewer, bytes: Uint8Array): Promise<RatesImport>;
  /** Replaces the typed rate between the two currencies on that day. */
  set(viewer: Viewer, rate: z.output<typeof newRateSchema>): Promise<TypedRate>;
  remove(viewer: Viewer, id: string): Promise<void>;
  tasks: Task[];
}

export function createRates(
  parts: Pick<Platform, 'settings' | 'store' | 'events' | 'log'> & ConvertingParts & { audit: Audit },
): Rates {
  const { events, office, audit } = parts;
  const table = createRateTable(parts.store);
  const fetching = createRateFetching(parts, keep);
  const homeOf = async (viewer: Viewer): Promise<string> => (await office.get()).currency ?? viewer.currency;

  async function keep(bytes: Uint8Array): Promise<RatesImport> {
    const days = await readEcbFile(bytes);
    let known = 0;
    for (let at = 0; at < days.length; at += BATCH)
      known += (await table.ecb.insertMany(days.slice(at, at + BATCH))).length;
    events.publish(ratesChanged, null);
    return { added: days.length - known, known, from: days[0]?.id ?? '', to: days.at(-1)?.id ?? '' };
  }

  async function converter(into: string, days: Day[]): Promise<Converter> {
    const rateOf = await table.finder(into, days);
    return ({ amount, currency }, day) => {
      const rate = rateOf(currency, day);
      return rate && toAmount(convert(sumToMinor(amount, currency), currency, into, rate), into);
    };
  }

  return {
    ...createConverting({ ...parts, table }),
    currency: homeOf,
    tasks: fetching.tasks,
    async overview(viewer) {
      const [first, last] = [await findOne(table.ecb, {}), await findOne(table.ecb, {}, { descending: true })];
      const { fetchedAt = null, error = null } = (await fetching.last()) ?? {};
      const typed = await table.typed.find({ orderBy: 'date', descending: true, limit: LISTED });
      return {
        currency: await homeOf(viewer),
        ecb: first && last && { days: await table.ecb.count(), from: first.id, to: last.id },
        fetching: fetching.tasks.length ? { fetchedAt, error } : null,
        typed: typed.map((rate) => typedRateSchema.parse(rate)),
      };
    },
    async find(viewer, { from, to: named, date }) {
      const to = named ?? (await homeOf(viewer));
      if (from === to) throw ArsipError.of('invalid', 'rates.same_currency', { currency: to });
      return { to, rate: (await table.finder(to, [date]))(from, date) };
    },
    converter,
    convert: async (money, into, day) => (await converter(into, [day]))(money, day),
    async importFile(viewer, bytes) {
      requireRole(viewer, 'accountant');
      const imported = await keep(bytes);
      if (imported.added) await audit.record(viewer, 'Import exchange rates', `${imported.from} – ${imported.to}`);
      return imported;
    },
    async set(viewer, { from, to: named, rate, date = dayIn(viewer.timeZone) }) {
      requireRole(viewer, 'accountant');
      const home = await homeOf(viewer);
      const to = named ?? home;
      if (from === to) throw ArsipError.of('invalid', 'rates.same_currency', { currency: to });
      if (from !== home && to !== home) throw ArsipError.of('invalid', 'rates.not_home', { currency: home });
      const typed = { id: [...[from, to].sort(), date].join('-'), from, to, rate, date, by: viewer.name };
      await table.typed.putMany([typed]);
      events.publish(ratesChanged, null);
      await audit.record(viewer, 'Set an exchange rate', `1 ${from} = ${rate} ${to}, ${date}`);
      return typed;
    },
    async remove(viewer, id) {
      requireRole(viewer, 'accountant');
      if (!(await table.typed.remove({ id }))) throw ArsipError.of('missing', 'rates.unknown');
      events.publish(ratesChanged, null);
      await audit.record(viewer, 'Remove an exchange rate', id);
    },
  };
}
