import { z } from 'zod';
import { type Claim, EDITABLE, isEditable } from '../src/claims/claim.ts';
import { readClaimRequest } from '../src/language/intents/claims.ts';
import { certain } from '../src/language/intents/intent.ts';
import {
  type ClaimScope,
  choiceOf,
  claimChoiceSchema,
  claimResult,
  claimsMeantBy,
  linesNamed,
  valuesOfClaim,
  withClaim,
} from './kit/claims.ts';
import { defineTool } from './kit/tool.ts';

const NAME = 'submit_claim';

const input = claimChoiceSchema.extend({
  rejectedLines: z.boolean().optional().describe('Hand in again what was rejected'),
  callCodes: z.array(z.string()).optional().describe('With rejectedLines: only these'),
});
type Input = z.output<typeof input>;

const wasSentBack = (claim: Claim): boolean => claim.status === 'rejected' || claim.rejectedLines.length > 0;
const scopeOf = ({ rejectedLines }: Input): ClaimScope =>
  rejectedLines ? { whose: 'own', also: wasSentBack } : { whose: 'own', statuses: EDITABLE };

export default defineTool({
  name: NAME,
  description: "Hands in the person's draft claim for approval, or again what was rejected.",
  input,
  writes: true,
  async understand(context) {
    const again = readClaimRequest(context.utterance, 'resubmit');
    const request = again ?? readClaimRequest(context.utterance, 'submit');
    if (!request) return null;
    const wanted = { ...choiceOf(request), ...(again && { rejectedLines: true, callCodes: again.references }) };
    const { fit, isInView } = await claimsMeantBy(
      { ...wanted, callCodes: request.references },
      scopeOf(wanted),
      context,
    );
    return fit || isInView || (again && request.namesClaim) ? certain(wanted) : null;
  },
  async draft(wanted, context) {
    const [claim, another] = (await claimsMeantBy(wanted, scopeOf(wanted), context)).claims;
    if (!claim || another) return null;
    const values = valuesOfClaim(await context.services.claims.view(context.viewer, claim), context);
    return { text: context.localizer.t('claims.ask.submit', values), input: { ...wanted, claimId: claim.id } };
  },
  run: (wanted, context) =>
    withClaim({ tool: NAME, input: wanted }, scopeOf(wanted), context, async (claim) => {
      const { services, viewer, cause } = context;
      const named = linesNamed(claim, wanted.callCodes ?? []).flat();
      const isLine = (code: string): boolean => claim.rejectedLines.some(({ callCode }) => callCode === code);
      const isOfLines =
        wanted.rejectedLines && claim.rejectedLines.length > 0 && (!isEditable(claim) || named.every(isLine));
      const submitted = isOfLines
        ? await services.claims.resubmit(viewer, claim.id, { cause, callCodes: named.length ? named : undefined })
        : await services.claims.submit(viewer, claim.id, { cause });
      return claimResult(submitted, context);
    }),
});
