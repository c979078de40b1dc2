import { z } from 'zod';
import { leftOutSchema } from '../../src/documents/spending.ts';
import { totalSchema } from '../../src/documents/view.ts';
import { vendorViewSchema } from '../../src/vendors/vendors.ts';
import { route } from '../http/route.ts';

const name = z.string().trim().min(1).max(200);
const vendorRowSchema = vendorViewSchema.extend({ totals: z.array(totalSchema) });
export type VendorRow = z.infer<typeof vendorRowSchema>;

export default [
  route({
    method: 'get',
    path: '/api/vendors',
    summary: "The vendors of the caller's documents, the busiest first, with what was spent on each",
    query: z.object({ q: name.optional().describe('Whole words of the name') }),
    returns: z.object({ vendors: z.array(vendorRowSchema), leftOut: leftOutSchema }),
    async handle({ app, viewer, query }) {
      const totals = new Map<string | null, VendorRow['totals']>();
      for (const { group, ...total } of await app.documents.totalsBy(viewer, { spending: true }, 'vendor')) {
        totals.set(group, [...(totals.get(group) ?? []), total]);
      }
      const vendors = await app.documents.vendors.list(viewer, query.q);
      return {
        leftOut: (await app.documents.spending(viewer, { spending: true })).leftOut,
        vendors: vendors.map((vendor) => ({
          ...vendor,
          totals: [vendor.name, ...vendor.aliases].flatMap((spelling) => totals.get(spelling) ?? []),
        })),
      };
    },
  }),
  route({
    method: 'post',
    path: '/api/vendors/merge',
    summary: 'Make one name an alias of another. Documents keep their own spelling',
    access: 'admin',
    body: z.object({ from: name, into: name }),
    returns: vendorViewSchema,
    handle: ({ app, viewer, body }) => app.documents.vendors.merge(viewer, body.from, body.into),
  }),
  route({
    method: 'post',
    path: '/api/vendors/split',
    summary: 'Make a merged name a vendor of its own again',
    access: 'admin',
    body: z.object({ name }),
    returns: vendorViewSchema,
    handle: ({ app, viewer, body }) => app.documents.vendors.split(viewer, body.name),
  }),
];
