import { z } from 'zod';
import { statementLayoutSchema } from '../src/bank/statements/statement.ts';
import { readAccountCaption } from '../src/language/intents/bank.ts';
import { certain } from '../src/language/intents/intent.ts';
import { parseInput } from '../src/lib/input.ts';
import { writerOf } from './kit/expense-input.ts';
import { ANSWER_STATEMENT, statementResult } from './kit/statement-cards.ts';
import { defineTool } from './kit/tool.ts';
import { askFirst } from './kit/toolbox.ts';

/** A few words, with no question or price among them. */
const NAME = /^[\p{L}\p{N}][\p{L}\p{N}&'’*-]*(?: [\p{L}\p{N}&'’*-]+){0,3}$/u;
/** "Chase card 1234" is a whole name. */
const NUMBERED_NAME = /^\p{Lu}\S* \S+ \d+$/u;

export default defineTool({
  name: ANSWER_STATEMENT,
  description:
    'Goes on with a bank statement that waits for an answer: which account it is of, or how its columns are read.',
  input: z.object({
    statementId: z.string(),
    account: z.string().trim().min(1).max(80).optional(),
    key: statementLayoutSchema.keyof().optional().describe('That of the question'),
    value: z.string().max(200).optional(),
    force: z.boolean().optional().describe('Import it though it is cut off or does not add up'),
  }),
  role: 'accountant',
  writes: true,
  understand(context) {
    const { awaiting, utterance } = context;
    if (awaiting?.tool !== ANSWER_STATEMENT) return null;
    const statementId = String(awaiting.input.statementId);
    const named = readAccountCaption(utterance.verbatim, writerOf(context));
    const account = utterance.verbatim;
    if (named && !NUMBERED_NAME.test(account)) return certain({ statementId, account: named });
    // "Visa 1234" is a name, and "coffee 4" an expense, so one with a figure is asked about.
    return NAME.test(account)
      ? { certainty: 'likely', input: { statementId, account }, isDraft: /\d/.test(account) }
      : null;
  },
  draft: ({ account }, { localizer }) => ({
    text: account ? localizer.t('bank.intoAccount', { account }) : localizer.t('bank.goOn'),
  }),
  async run({ statementId, account, key, value, force }, context) {
    if (force && !context.pressed)
      return askFirst(
        context.localizer.t('bank.confirmForce'),
        { tool: ANSWER_STATEMENT, input: { statementId, force } },
        context,
      );
    const layout = parseInput(statementLayoutSchema, key ? { [key]: value } : {});
    return statementResult(
      await context.services.bank.statements.advance(context.viewer, statementId, { account, layout, force }),
      context,
    );
  },
});
