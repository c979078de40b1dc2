import type { z } from 'zod';
import { requireStatus } from '../src/claims/access.ts';
import { type Claim, codesOf } from '../src/claims/claim.ts';
import { claimDecisionSchema, revisionOfClaim } from '../src/claims/deciding.ts';
import { readClaimRequest } from '../src/language/intents/claims.ts';
import { certain } from '../src/language/intents/intent.ts';
import { isAsked } from '../src/language/intents/questions.ts';
import { readUtterance } from '../src/language/utterance.ts';
import { ArsipError } from '../src/lib/errors.ts';
import { mentions } from '../src/lib/text.ts';
import { runIdIn } from '../src/workflows/runs/run.ts';
import {
  afterRefunds,
  type ClaimChoice,
  type ClaimScope,
  choiceOf,
  claimChoiceSchema,
  claimResult,
  claimsMeantBy,
  linesNamed,
  valuesOfClaim,
  withClaim,
} from './kit/claims.ts';
import { cancelButton, draftResult } from './kit/drafts.ts';
import { whichOne } from './kit/references.ts';
import { type Draft, defineTool, type MessageContext, type ToolContext, type ToolResult } from './kit/tool.ts';

const NAME = 'decide_claim';
const SCOPE: ClaimScope = { statuses: ['submitted'], whose: 'others' };
const VERBS = { approved: 'approve', rejected: 'reject' } as const;

const input = claimChoiceSchema.extend(claimDecisionSchema.shape);
type Input = z.output<typeof input>;

/** The decision with its claim and lines spelt out, so that a later answer cannot land on another. */
function pinned(
  claim: Claim,
  { callCodes: references = [], revision = revisionOfClaim(claim), ...wanted }: Input,
): Input {
  const named = linesNamed(claim, references);
  const unclear = named.find((codes) => codes.length > 1);
  if (unclear) throw whichOne(unclear);
  return {
    ...wanted,
    claimId: claim.id,
    revision,
    callCodes: named.map((codes, at) => codes[0] ?? references[at] ?? ''),
  };
}

/** "Reject the dinner": the one line with these words among the claims that wait for the person. */
async function lineDescribedBy(keywords: string, { services, viewer }: MessageContext): Promise<ClaimChoice | null> {
  const waiting = keywords ? await services.claims.waitingFor(viewer) : [];
  const lines = await services.documents.findMany(viewer, codesOf(waiting.flatMap((claim) => claim.lines)));
  const [line, another] = lines.filter(({ title, vendor }) =>
    keywords.split(' ').every(mentions(`${title} ${vendor ?? ''}`)),
  );
  return line?.claimId && !another ? { claimId: line.claimId, callCodes: [line.id] } : null;
}

async function draftOf(claim: Claim, decision: Input, context: ToolContext): Promise<Draft> {
  const { services, viewer, localizer } = context;
  const view = await services.claims.view(viewer, claim);
  const values = valuesOfClaim(view, context);
  const codes = decision.callCodes?.join(', ');
  const text = codes
    ? localizer.t('claims.ask.lines', { ...values, codes })
    : localizer.t(`claims.ask.${decision.decision}`, values);
  return { text: afterRefunds(view, text, context), input: decision };
}

async function askWhy(claim: Claim, decision: Input, context: ToolContext): Promise<ToolResult> {
  const { services, viewer, localizer, cause: choice } = context;
  const { owner, callCodes } = await services.claims.view(viewer, claim);
  const codes = decision.callCodes?.join(', ');
  const text = codes
    ? localizer.t('claims.whyLine', { codes, owner })
    : localizer.t('claims.why', { owner, example: callCodes.at(-1) ?? '' });
  const buttons = [
    { label: localizer.t('claims.withoutReason'), tool: NAME, input: { ...decision, reason: '' }, choice },
    cancelButton(localizer.t('common.cancel'), choice),
  ];
  return {
    data: { decided: false, askedWhy: true },
    card: { text, buttons },
    awaiting: { tool: NAME, input: decision },
  };
}

/** Only the person decides: by a button, by answering "why?", or by an order in their own words. */
function isTheirWord({ decision }: Input, { pressed, awaiting, text }: ToolContext): boolean {
  const isAnswer = awaiting?.tool === NAME && awaiting.input.decision === decision;
  return pressed || isAnswer || readClaimRequest(readUtterance(text), VERBS[decision]) !== null;
}

export default defineTool({
  name: NAME,
  description: "Approves or rejects someone's submitted claim, or rejects some of its lines, when the person says so.",
  input,
  writes: true,
  async understand(context) {
    const { utterance, awaiting } = context;
    for (const decision of ['approved', 'rejected'] as const) {
      const request = readClaimRequest(utterance, VERBS[decision]);
      if (!request) continue;
      const { references: callCodes, reason, keywords, namesClaim } = request;
      // One expense is approved by itself, apart from any claim.
      if (decision === 'approved' && callCodes.length) return null;
      const wanted = { ...choiceOf(request), decision, ...(decision === 'rejected' && { callCodes, reason }) };
      const { fit, isInView, claims } = await claimsMeantBy(wanted, SCOPE, context);
      const line = !fit && decision === 'rejected' && (await lineDescribedBy(keywords, context));
      if (line) return { ...certain({ ...line, decision, reason }), isDraft: true };
      if (!fit && !namesClaim && !(isInView && claims[0]?.status !== 'draft')) return null;
      const isAimed = isInView || callCodes.length > 0 || keywords !== '' || (decision === 'rejected' && !reason);
      return { ...certain(wanted), isDraft: fit && !isAimed };
    }
    const isReason = awaiting?.tool === NAME && !utterance.typed.startsWith('/') && !isAsked(utterance);
    return isReason ? certain(input.parse({ ...awaiting.input, reason: utterance.typed.slice(0, 1000) })) : null;
  },
  async draft(wanted, context) {
    const [claim, another] = (await claimsMeantBy(wanted, SCOPE, context)).claims;
    return claim && !another ? draftOf(claim, pinned(claim, wanted), context) : null;
  },
  run: (wanted, context) =>
    withClaim({ tool: NAME, input: wanted }, SCOPE, context, async (claim) => {
      const { services, viewer, cause } = context;
      if (runIdIn(cause)) throw ArsipError.of('forbidden', 'claim.by_workflow');
      const decision = pinned(claim, wanted);
      if (!isTheirWord(decision, context))
        return draftResult({ tool: NAME, input: decision }, await draftOf(claim, decision, context), context);
      if (
        decision.decision === 'rejected' &&
        decision.reason === undefined &&
        (await services.claims.mayDecide(viewer, claim))
      ) {
        requireStatus(claim, ['submitted']);
        return askWhy(claim, decision, context);
      }
      return claimResult(await services.claims.decide(viewer, claim.id, { ...decision, cause }), context);
    }),
});
