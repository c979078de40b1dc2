import { z } from 'zod';
import { type Claim, codesOf, EDITABLE } from '../src/claims/claim.ts';
import { readClaimRequest } from '../src/language/intents/claims.ts';
import { certain } from '../src/language/intents/intent.ts';
import { choiceOf, claimChoiceSchema, claimResult, linesNamed, withClaim } from './kit/claims.ts';
import { documentsMeantBy } from './kit/references.ts';
import { defineTool, type ToolContext } from './kit/tool.ts';

const NAME = 'change_claim';
const CHANGES = ['add', 'remove', 'withdraw', 'discard'] as const;

const input = claimChoiceSchema.extend({
  change: z.enum(CHANGES).describe('"withdraw" makes a submitted claim a draft again'),
  expenses: z.array(z.string()).optional().describe('The call codes to add or remove'),
});

async function linesAfter(
  claim: Claim,
  { change, expenses = [] }: z.output<typeof input>,
  context: ToolContext,
): Promise<string[]> {
  const held = codesOf(claim.lines);
  const own = linesNamed(claim, expenses).flat();
  const isPlain = change === 'remove' && own.length > 0 && own.length === expenses.length;
  const named = isPlain ? own : (await documentsMeantBy(expenses, context)).map(({ id }) => id);
  return change === 'add' ? [...held, ...named] : held.filter((code) => !named.includes(code));
}

export default defineTool({
  name: NAME,
  description: "Adds expenses to the person's own claim or takes them out, withdraws it, or throws its draft away.",
  input,
  writes: true,
  understand({ utterance, focus }) {
    for (const change of CHANGES) {
      const request = readClaimRequest(utterance, change);
      const isOfLines = change === 'add' || change === 'remove';
      if (!request?.namesClaim || (!isOfLines && (request.references.length || /\d/.test(request.what)))) continue;
      const expenses = request.references.length ? request.references : request.pointsBack ? focus : [];
      if (isOfLines && !expenses.length) return null;
      return certain({ ...choiceOf(request), change, ...(isOfLines && { expenses }) });
    }
    return null;
  },
  run(wanted, context) {
    const { services, viewer, localizer, cause } = context;
    const statuses = wanted.change === 'withdraw' ? (['submitted', 'approved'] as const) : EDITABLE;
    return withClaim({ tool: NAME, input: wanted }, { whose: 'own', statuses }, context, async (claim) => {
      if (wanted.change === 'withdraw')
        return claimResult(await services.claims.withdraw(viewer, claim.id, { cause }), context);
      if (wanted.change !== 'discard') {
        const callCodes = await linesAfter(claim, wanted, context);
        return claimResult(await services.claims.edit(viewer, claim.id, { cause, callCodes }), context);
      }
      await services.claims.discard(viewer, claim.id, { cause });
      return { data: { discarded: true }, card: { text: localizer.t('claims.discarded', { title: claim.title }) } };
    });
  },
});
