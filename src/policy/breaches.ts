import { z } from 'zod';
import type { Localizer } from '../lib/localizer.ts';
import { type Catalog, findCategory } from '../topics/catalog.ts';

export const breachSchema = z.object({
  rule: z.enum(['receipt', 'category']),
  limit: z.object({ amount: z.string(), currency: z.string() }),
  category: z.string().nullable(),
  unchecked: z.boolean().describe("The limit is in another currency, and there is no rate for the expense's"),
});
export type Breach = z.infer<typeof breachSchema>;

export function describeBreach(breach: Breach, { t, say, money }: Localizer, catalog: Catalog): string {
  const { rule, limit, category, unchecked } = breach;
  const amount = money(limit.amount, limit.currency);
  const name = say(findCategory(catalog, category ?? '')?.name ?? category ?? '');
  const stated =
    rule === 'category'
      ? t(unchecked ? 'policy.categoryLimit' : 'policy.overCategory', { category: name, amount })
      : Number(limit.amount)
        ? t('policy.needsReceiptAbove', { amount })
        : t('policy.needsReceipt');
  return unchecked ? `${stated} ${t('policy.unchecked')}` : stated;
}
