import { z } from 'zod';
import { viewOf } from '../src/documents/view.ts';
import { readSamePurchase } from '../src/language/intents/purchases.ts';
import { withPurchaseNotes } from './kit/purchase-cards.ts';
import { documentMeantBy } from './kit/references.ts';
import { defineTool } from './kit/tool.ts';

export default defineTool({
  name: 'settle_purchase',
  description: 'Says that two documents are one purchase, which then counts once, or that they are two.',
  input: z.object({
    callCode: z.string(),
    other: z.string().describe('The call code of the other document'),
    same: z.boolean(),
  }),
  writes: true,
  understand: ({ utterance }) => readSamePurchase(utterance),
  async run({ callCode, other, same }, context) {
    const { services, viewer, localizer } = context;
    const [first, second] = [await documentMeantBy(callCode, context), await documentMeantBy(other, context)];
    const document = await services.purchases.decide(viewer, first.id, { other: second.id, same });
    const view = viewOf(document);
    const text = same ? '' : localizer.t('purchases.standsApart', { code: document.id, other: second.id });
    const result = await withPurchaseNotes({ data: view, card: { text, documents: [view] } }, [document], context);
    const { card } = result;
    return {
      ...result,
      card: { ...card, text: card.text || localizer.t('purchases.repeats', { code: document.id, other: second.id }) },
    };
  },
});
