/** What a sheet of documents would add, so that a wrong column or currency shows before anything is filed. */
import { z } from 'zod';
import type { Localizer } from '../../lib/localizer.ts';
import { sumToMinor, toAmount } from '../../lib/money.ts';
import type { RowVerdict } from '../targets/target.ts';

const MAX_NAMED = 5;

export const spendingPreviewSchema = z.object({
  totals: z.array(z.object({ currency: z.string(), total: z.string() })).describe('Of the new rows'),
  assumedCurrency: z.string().nullable().describe('That of the rows which name none'),
  alreadyFiled: z.object({
    count: z.number(),
    first: z.array(z.object({ row: z.number(), callCode: z.string() })),
  }),
});
export type SpendingPreview = z.infer<typeof spendingPreviewSchema>;

export function createSpendingTally(homeCurrency: string): {
  add(verdicts: RowVerdict[]): void;
  preview(): SpendingPreview;
} {
  const sums = new Map<string, bigint>();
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
        sums.set(currency, (sums.get(currency) ?? 0n) + sumToMinor(String(data.total), currency));
      }
    },
    preview: () => ({
      totals: [...sums].map(([currency, minor]) => ({ currency, total: toAmount(minor, currency) })),
      assumedCurrency,
      alreadyFiled,
    }),
  };
}

export function describeSpending({ spending }: { spending?: SpendingPreview }, { t, money }: Localizer): string[] {
  if (!spending) return [];
  const {
    totals,
    assumedCurrency: currency,
    alreadyFiled: { count, first },
  } = spending;
  const sums = totals.map(({ total, currency }) => money(total, currency)).join(' + ');
  const rows = first.map(({ row, callCode }) => `${t('sheets.row')} ${row} (${callCode})`).join(', ');
  return [
    sums && t('imports.sum', { sums }),
    currency && t('imports.assumedCurrency', { currency }),
    count && t('imports.lookFiled', { count, rows: rows + (count > first.length ? ', …' : '') }),
  ].flatMap((line) => line || []);
}
