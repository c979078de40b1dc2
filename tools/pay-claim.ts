import { readClaimPayment } from '../src/language/intents/claims.ts';
import { certain } from '../src/language/intents/intent.ts';
import { daySchema } from '../src/lib/dates.ts';
import {
  afterRefunds,
  type ClaimScope,
  choiceOf,
  claimChoiceSchema,
  claimResult,
  claimsMeantBy,
  valuesOfClaim,
  withClaim,
} from './kit/claims.ts';
import { writerOf } from './kit/expense-input.ts';
import { defineTool } from './kit/tool.ts';

const NAME = 'pay_claim';
const SCOPE: ClaimScope = { statuses: ['approved'] };

export default defineTool({
  name: NAME,
  description: 'Marks an approved claim as paid, when the person says that its owner has been paid back.',
  input: claimChoiceSchema.extend({ date: daySchema.optional().describe('Leave it out for today') }),
  writes: true,
  async understand(context) {
    const request = context.text.endsWith('?') ? null : readClaimPayment(context.utterance, writerOf(context));
    // With an amount, it is an expense or a part payment. Without the word "claim", only the card before can be meant.
    if (!request || /\d/.test(request.what) || (!request.namesClaim && request.keywords)) return null;
    const wanted = { ...choiceOf(request), date: request.date };
    const { fit, isInView, claims } = await claimsMeantBy(wanted, SCOPE, context);
    const isMeant = request.namesClaim ? claims.length > 0 : fit && (isInView || !context.focus.length);
    return isMeant ? { ...certain(wanted), isDraft: fit && !isInView && !request.keywords } : null;
  },
  async draft(wanted, context) {
    const [claim, another] = (await claimsMeantBy(wanted, SCOPE, context)).claims;
    if (!claim || another) return null;
    const view = await context.services.claims.view(context.viewer, claim);
    const question = context.localizer.t('claims.ask.pay', valuesOfClaim(view, context));
    return { text: afterRefunds(view, question, context), input: { ...wanted, claimId: claim.id } };
  },
  run: (wanted, context) =>
    withClaim({ tool: NAME, input: wanted }, SCOPE, context, async ({ id }) => {
      const { services, viewer, cause, today } = context;
      return claimResult(await services.claims.pay(viewer, id, { cause, date: wanted.date ?? today }), context);
    }),
});
