/** What a sheet of documents would add, so that a wrong column or currency shows before anything is filed. */
import { z } from 'zod';
import { countingOf, expenseTopicsOf } from '../../documents/counting.ts';
import type { CountAs, NotCounted } from '../../documents/document.ts';
import { LEFT_OUT_REASONS, leftOutNote, leftOutSchema } from '../../documents/spending.ts';
import type { Localizer } from '../../lib/localizer.ts';
import { sumToMinor, toAmount } from '../../lib/money.ts';
import { type Month, monthOfDay } from '../../months/month.ts';
import type { RecordData, RecordSchema } from '../../records/schema.ts';
import { type Catalog, findTopic } from '../../topics/catalog.ts';
import type { RowVerdict } from '../targets/target.ts';

const MAX_NAMED = 5;

export const spendingPreviewSchema = z.object({
  totals: z.array(z.object({ currency: z.string(), total: z.string() })).describe('Of the new rows that will count'),
  leftOut: leftOutSchema.optional(),
  assumedCurrency: z.string().nullable().describe('That of the rows which name none'),
  alreadyFiled: z.object({
    count: z.number(),
    first: z.array(z.object({ row: z.number(), callCode: z.string() })),
  }),
});
export type SpendingPreview = z.infer<typeof spendingPreviewSchema>;

interface Books {
  schema: RecordSchema;
  catalog: Catalog;
  homeCurrency: string;
  closedMonths: Month[];
}

/** What no row can state. */
const UNTOUCHED = { voided: false, supersededBy: null, samePurchaseAs: null, maybeSameAs: null, approval: null };

function reasonAgainst(
  { topic, date, countAs }: RecordData,
  { schema, catalog, closedMonths }: Books,
): NotCounted | null {
  const isLate = typeof date === 'string' && closedMonths.includes(monthOfDay(date));
  const document = {
    ...UNTOUCHED,
    doubts: [],
    topic: findTopic(catalog, String(topic ?? schema.documents?.topic))?.code ?? '',
    countAs: (countAs ?? null) as CountAs | null,
    seal: isLate ? { counted: false, value: null } : null,
  };
  return countingOf(document, expenseTopicsOf(catalog)).notCounted;
}

export function createSpendingTally(books: Books): {
  add(verdicts: RowVerdict[]): void;
  preview(): SpendingPreview;
} {
  const { homeCurrency } = books;
  const sums = new Map<string, { reason: NotCounted | null; currency: string; minor: bigint; count: number }>();
  const sumsFor = (wanted: string | null): { currency: string; total: string; count: number }[] =>
    [...sums.values()].flatMap(({ reason, currency, minor, count }) =>
      reason === wanted ? { currency, total: toAmount(minor, currency), count } : [],
    );
  const alreadyFiled: SpendingPreview['alreadyFiled'] = { count: 0, first: [] };
  let assumedCurrency: string | null = null;
  return {
    add(verdicts) {
      for (const { outcome, data, entry, lookalike } of verdicts) {
        if (lookalike && ++alreadyFiled.count <= MAX_NAMED)
          alreadyFiled.first.push({ row: entry.row, callCode: lookalike });
        if (outcome !== 'create' || data.total == null) continue;
        if (!data.currency) assumedCurrency = homeCurrency;
        const currency = String(data.currency ?? homeCurrency).toUpperCase();
        const reason = reasonAgainst(data, books);
        const key = `${reason}:${currency}`;
        const { minor = 0n, count = 0 } = sums.get(key) ?? {};
        sums.set(key, { reason, currency, minor: minor + sumToMinor(String(data.total), currency), count: count + 1 });
      }
    },
    preview: () => ({
      totals: sumsFor(null).map(({ currency, total }) => ({ currency, total })),
      leftOut: LEFT_OUT_REASONS.flatMap((reason) => sumsFor(reason).map((sum) => ({ ...sum, reason }))),
      assumedCurrency,
      alreadyFiled,
    }),
  };
}

export function describeSpending({ spending }: { spending?: SpendingPreview }, localizer: Localizer): string[] {
  if (!spending) return [];
  const { t, sumOf } = localizer;
  const {
    totals,
    leftOut = [],
    assumedCurrency: currency,
    alreadyFiled: { count, first },
  } = spending;
  const sums = sumOf(totals);
  const rows = first.map(({ row, callCode }) => `${t('sheets.row')} ${row} (${callCode})`).join(', ');
  return [
    sums && t('imports.sum', { sums }),
    leftOutNote(leftOut, localizer),
    currency && t('imports.assumedCurrency', { currency }),
    count && t('imports.lookFiled', { count, rows: rows + (count > first.length ? ', …' : '') }),
  ].flatMap((line) => line || []);
}
