import { z } from 'zod';
import { readVendorMerge } from '../src/language/intents/vendors.ts';
import { defineTool } from './kit/tool.ts';

const NAME = 'merge_vendors';

const name = z.string().trim().min(1).max(200);

export default defineTool({
  name: NAME,
  description:
    'Makes one vendor an alias of another, so that lists and totals join them. Without `into`, takes a merge back.',
  input: z.object({ from: name, into: name.optional().describe('The name that stays') }),
  role: 'admin',
  writes: true,
  understand: ({ utterance }) => readVendorMerge(utterance),
  async run({ from, into }, { services, viewer, localizer }) {
    const { vendors } = services.documents;
    const vendor = await (into ? vendors.merge(viewer, from, into) : vendors.split(viewer, from));
    await services.audit.record(
      viewer,
      into ? 'Merge vendors' : 'Split a vendor',
      [from, into].filter(Boolean).join(' → '),
    );
    const documents = localizer.t('documents.count', { count: vendor.documents });
    if (!into) {
      const text = localizer.t('documents.vendorSplit', { vendor: vendor.name, documents });
      return { data: vendor, card: { text } };
    }
    const text = localizer.t('documents.vendorMerged', { from, vendor: vendor.name, documents });
    return {
      data: vendor,
      card: { text, buttons: [{ label: localizer.t('common.undo'), tool: NAME, input: { from } }] },
    };
  },
});
