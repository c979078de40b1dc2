import { z } from 'zod';
import { readClaimRequest } from '../src/language/intents/claims.ts';
import { certain } from '../src/language/intents/intent.ts';
import { shorten } from '../src/lib/text.ts';
import { choiceOf, claimChoiceSchema, claimResult, claimsMeantBy, valuesOfClaim } from './kit/claims.ts';
import { defineTool, type RuleContext } from './kit/tool.ts';

const NAME = 'list_claims';
const MAX_LISTED = 8;

/** "Why was it rejected?" after a claim's card. A document with an approval of its own answers for itself. */
async function claimInView(context: RuleContext) {
  const { services, viewer, justShown } = context;
  if ((await services.documents.findMany(viewer, justShown)).some(({ approval }) => approval)) return null;
  const { claims, isInView } = await claimsMeantBy({}, {}, context);
  return isInView ? certain({ claimId: claims[0]?.id }) : null;
}

export default defineTool({
  name: NAME,
  description: 'Lists claims to be paid back, or shows where one stands.',
  input: claimChoiceSchema.extend({ mine: z.boolean().optional().describe("Only the person's own") }),
  async understand(context) {
    const request = readClaimRequest(context.utterance, 'show', 'status');
    if (request?.pointsBack) return claimInView(context);
    if (!request?.namesClaim || request.references.length) return null;
    const wanted = { ...choiceOf(request), mine: request.isMine };
    // "Show insurance claims" looks for documents.
    return !request.keywords || (await claimsMeantBy(wanted, {}, context)).fit ? certain(wanted) : null;
  },
  async run({ mine, ...choice }, context) {
    const { services, viewer, localizer } = context;
    const { t } = localizer;
    const { claims } = await claimsMeantBy(
      choice,
      { whose: mine ? 'own' : undefined },
      { ...context, justShown: [], previous: [] },
    );
    const [first, second] = claims;
    if (!first) return { data: { claims: [] }, card: { text: t(choice.claim ? 'claims.none' : 'claims.noneAtAll') } };
    if (!second) return claimResult(first, context);
    const views = await Promise.all(claims.slice(0, MAX_LISTED).map((claim) => services.claims.view(viewer, claim)));
    const lines = views.map((view) =>
      t('claims.listed', { ...valuesOfClaim(view, context), state: t(`claims.status.${view.status}`) }),
    );
    const open = views.filter(({ status }) => status !== 'paid');
    const buttons = open.map(({ id, title }) => ({ label: shorten(title, 24), tool: NAME, input: { claimId: id } }));
    return {
      data: { claims: views.map(({ id, title, owner, status, totals }) => ({ id, title, owner, status, totals })) },
      card: { text: lines.join('\n'), buttons: [...buttons, { label: t('claims.allClaims'), path: '/claims' }] },
    };
  },
});
