import { z } from 'zod';
import { documentChanged } from '../documents/document.ts';
import type { Documents } from '../documents/documents.ts';
import { leftOutSchema } from '../documents/spending.ts';
import { type CurrencyTotal, documentViewSchema, totalSchema, viewOf } from '../documents/view.ts';
import { addDays, dayIn } from '../lib/dates.ts';
import { canSee, keepsBooks, type Viewer } from '../people/person.ts';
import type { Platform } from '../platform/platform.ts';
import { dueInvoices } from '../purchases/due.ts';
import { openTotalSchema } from '../purchases/view.ts';
import { convertedSchema } from '../rates/converted.ts';
import { type Rates, ratesChanged } from '../rates/rates.ts';

const MONTHS = 12;
const TOP_VENDORS = 10;
const LISTED = 8;
/** Figures are dropped when a document changes; this covers a lost event and bounds the cache. */
const KEEP_MS = 30_000;

const grouped = z.array(totalSchema.extend({ group: z.string().nullable() }));

export const figuresSchema = z.object({
  documentCount: z.number(),
  totals: z.array(totalSchema).describe('All spending, whatever its date'),
  from: z.string().describe('The first day that the three groupings cover'),
  to: z.string().describe('Their last day, which ends this month'),
  leftOut: leftOutSchema.describe('What the three groupings leave out, per reason and currency'),
  converted: convertedSchema.describe("The spending of those days in the office's currency. Null when all is in it"),
  byMonth: grouped,
  byCategory: grouped,
  byVendor: grouped.describe('The largest ten in each currency'),
  due: z
    .object({ totals: z.array(openTotalSchema), overdueCount: z.number(), documents: z.array(documentViewSchema) })
    .describe('The open invoices, the earliest due first'),
  review: z.object({ count: z.number(), documents: z.array(documentViewSchema) }),
  recent: z.array(documentViewSchema),
});
export type DashboardFigures = z.infer<typeof figuresSchema>;

export interface Dashboard {
  /** Computed once for everyone who sees the same documents, until one of those changes. */
  figures(viewer: Viewer): Promise<DashboardFigures>;
}

export function createDashboard(parts: Pick<Platform, 'events'> & { documents: Documents; rates: Rates }): Dashboard {
  const { events, documents, rates } = parts;
  const cache = new Map<string, { viewer: Viewer; figures: Promise<DashboardFigures> }>();
  events.subscribe(documentChanged, (changed) => {
    for (const [key, { viewer }] of cache) if (canSee(viewer, changed)) cache.delete(key);
  });
  events.subscribe(ratesChanged, () => cache.clear());

  async function compute(viewer: Viewer, from: string): Promise<DashboardFigures> {
    const to = addDays(monthStart(from, MONTHS), -1);
    const period = { spending: true, from, to };
    const newest = async (filter: { status?: 'review' }) =>
      (await documents.list(viewer, filter, { limit: LISTED })).records.map(viewOf);
    const spending = await documents.spending(viewer, period);
    const due = await dueInvoices(documents, viewer, {}, LISTED);
    return {
      documentCount: await documents.count(viewer, {}),
      totals: await documents.totals(viewer, { spending: true }),
      from,
      to,
      leftOut: spending.leftOut,
      converted: await rates.converted(viewer, period, spending.totals),
      byMonth: (await documents.totalsBy(viewer, period, 'month')).sort((a, b) =>
        String(a.group).localeCompare(String(b.group)),
      ),
      byCategory: await documents.totalsBy(viewer, period, 'category'),
      byVendor: topOfEachCurrency(await documents.totalsBy(viewer, period, 'vendor')),
      due: { totals: due.totals, overdueCount: due.overdueCount, documents: due.invoices.map(viewOf) },
      review: {
        count: await documents.count(viewer, { status: 'review' }),
        documents: await newest({ status: 'review' }),
      },
      recent: await newest({}),
    };
  }

  return {
    figures(viewer) {
      const from = monthStart(dayIn(viewer.timeZone), 1 - MONTHS);
      const key = [
        from,
        viewer.role,
        ...(keepsBooks(viewer) ? [] : [viewer.id, ...viewer.managedDepartmentIds]),
      ].join();
      const known = cache.get(key);
      if (known) return known.figures;
      const entry = { viewer, figures: compute(viewer, from) };
      const forget = (): boolean => cache.get(key) === entry && cache.delete(key);
      cache.set(key, entry);
      entry.figures.then(() => setTimeout(forget, KEEP_MS).unref(), forget);
      return entry.figures;
    },
  };
}

/** The first day of the month that lies so many months from `day`. */
function monthStart(day: string, months: number): string {
  const start = new Date(`${day.slice(0, 7)}-01`);
  start.setUTCMonth(start.getUTCMonth() + months);
  return start.toISOString().slice(0, 10);
}

function topOfEachCurrency<Row extends CurrencyTotal>(largestFirst: Row[]): Row[] {
  const currencies = new Set(largestFirst.map(({ currency }) => currency));
  return [...currencies].flatMap((currency) =>
    largestFirst.filter((row) => row.currency === currency).slice(0, TOP_VENDORS),
  );
}
