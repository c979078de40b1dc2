import { z } from 'zod';
import { viewOf } from '../src/documents/view.ts';
import { certain } from '../src/language/intents/intent.ts';
import { readSamePurchase } from '../src/language/intents/purchases.ts';
import { readUndo } from '../src/language/intents/undoing.ts';
import { withPurchaseNotes } from './kit/purchase-cards.ts';
import { documentMeantBy } from './kit/references.ts';
import { defineTool, type ToolContext, type ToolResult } from './kit/tool.ts';

const NAME = 'settle_purchase';

const input = z.object({
  callCode: z.string(),
  other: z.string().describe('The call code of the other document'),
  same: z.boolean().nullable().describe('Null takes back what the person last said of the two'),
});

async function takeBack(callCode: string, other: string, context: ToolContext): Promise<ToolResult> {
  const { services, viewer, localizer } = context;
  const document = await services.purchases.retract(viewer, callCode, other);
  if (!document) return { data: { undone: false }, card: { text: localizer.t('documents.nothingToUndo') } };
  const view = viewOf(document);
  const card = { text: localizer.t('purchases.takenBack', { code: callCode, other }), documents: [view] };
  return withPurchaseNotes({ data: view, card }, [document], context);
}

export default defineTool({
  name: NAME,
  description: 'Says that two documents are one purchase, which then counts once, or that they are two.',
  input,
  writes: true,
  understand(context) {
    const answered = context.previous.findLast((call) => call.tool === NAME && call.input.same !== null);
    // An undo that names no document is only likely.
    if (answered && readUndo(context, [])?.certainty === 'likely')
      return certain({ ...input.parse(answered.input), same: null });
    return readSamePurchase(context.utterance);
  },
  async run({ callCode, other, same }, context) {
    const { services, viewer, localizer } = context;
    const [first, second] = [await documentMeantBy(callCode, context), await documentMeantBy(other, context)];
    if (same === null) return takeBack(first.id, second.id, context);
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
