import { z } from 'zod';
import { readNonExpense } from '../src/language/intents/non-expenses.ts';
import { writerOf } from './kit/expense-input.ts';
import { defineTool } from './kit/tool.ts';

const KINDS = ['income', 'transfer', 'order', 'budget', 'reminder', 'loan', 'balance', 'unpaid', 'failed'] as const;

export default defineTool({
  name: 'no_expense',
  description: 'Tells the person that the money in their message is no spending, and that nothing was filed.',
  input: z.object({ kind: z.enum(KINDS) }),
  quotesNoDocument: true,
  understand(context) {
    const kind = readNonExpense(context.utterance, writerOf(context));
    return kind && { certainty: 'likely', input: { kind } };
  },
  run: async ({ kind }, { localizer }) => ({
    data: { filed: false, kind },
    card: { text: localizer.t(`drafts.noExpense.${kind}`) },
  }),
});
