/** What a figure adds up, and how it says what it left out. */
import { z } from 'zod';
import type { Localizer } from '../lib/localizer.ts';
import { type Catalog, findTopic } from '../topics/catalog.ts';
import { asksForLeftOut, type DocumentFilter, topicsNamedBy } from './filter.ts';
import { totalSchema } from './view.ts';

/** What needs an answer comes first. Void and superseded documents are missed by nobody. */
export const LEFT_OUT_REASONS = [
  'unconfirmed',
  'late',
  'undated',
  'rejected',
  'personal',
  'same_purchase',
  'topic',
] as const;

export const leftOutSchema = z
  .array(totalSchema.omit({ inReview: true }).extend({ reason: z.enum(LEFT_OUT_REASONS) }))
  .describe('The amounts that are not in the totals, per reason and currency');
export type LeftOut = z.infer<typeof leftOutSchema>;

export const spendingSchema = z.object({
  totals: z
    .array(totalSchema)
    .describe('The matches that count. A filter that asks for others, such as quotes, adds up those'),
  leftOut: leftOutSchema,
});
export type SpendingFigure = z.infer<typeof spendingSchema>;

/** False when the filter asks for what is no spending, such as quotes or rejected expenses. */
export function isAboutSpending(filter: DocumentFilter, catalog: Catalog): boolean {
  if (asksForLeftOut(filter)) return false;
  const topics = topicsNamedBy(filter);
  return Boolean(filter.spending) || !topics.length || topics.some((said) => findTopic(catalog, said)?.expense);
}

/** "Left out: 2 papers that wait for your answer ($410.00), 1 rejected expense ($90.00)." Null when nothing is. */
export function leftOutNote(leftOut: LeftOut, localizer: Localizer): string | null {
  const parts = LEFT_OUT_REASONS.flatMap((reason) => {
    const rows = leftOut.filter((row) => row.reason === reason);
    const count = rows.reduce((sum, row) => sum + row.count, 0);
    const sum = localizer.sumOf(rows);
    return count ? `${localizer.t(`counting.leftOut.${reason}`, { count })} (${sum})` : [];
  });
  return parts.length ? localizer.t('counting.leftOut', { parts: parts.join(', ') }) : null;
}
