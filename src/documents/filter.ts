import { z } from 'zod';
import { daySchema } from '../lib/dates.ts';
import { type Viewer, visibleTo } from '../people/person.ts';
import type { Where } from '../platform/store/store.ts';
import { type Catalog, findCategory, findTopic } from '../topics/catalog.ts';
import { vendorKeyOf } from './content.ts';
import { type DocumentRecord, STATUSES } from './document.ts';

/** The one filter behind lists, totals, exports and reports. */
export const filterSchema = z
  .object({
    vendor: z.string(),
    topic: z.string().describe('A topic code, such as FIN-01'),
    category: z.string(),
    from: daySchema.describe('First day, inclusive'),
    to: daySchema.describe('Last day, inclusive'),
    status: z.enum(STATUSES),
    spending: z.boolean().describe('Only topics whose amounts are money spent'),
    callCodes: z.array(z.string()).max(1000),
  })
  .partial();
export type DocumentFilter = z.infer<typeof filterSchema>;

export function whereOf(catalog: Catalog, viewer: Viewer, filter: DocumentFilter): Where<DocumentRecord> {
  const { vendor, topic, category, from, to, status, spending, callCodes } = filter;
  return {
    allOf: [
      visibleTo(viewer),
      spending ? { topic: { in: catalog.topics.filter(({ expense }) => expense).map(({ code }) => code) } } : {},
    ],
    id: callCodes && { in: callCodes.map((code) => code.toUpperCase()) },
    vendorKey: vendor && vendorKeyOf(vendor),
    topic: topic && (findTopic(catalog, topic)?.code ?? topic),
    category: category && (findCategory(catalog, category)?.name.en ?? category),
    date: from || to ? { gte: from, lte: to } : undefined,
    status,
  };
}
