import { z } from 'zod';
import { describeRule } from '../src/bank/wording.ts';
import { defineTool } from './kit/tool.ts';

export default defineTool({
  name: 'remove_bank_rule',
  description: 'Removes a rule for bank lines.',
  input: z.object({ ruleId: z.string(), undo: z.boolean().optional().describe('Also takes back what it did') }),
  role: 'accountant',
  writes: true,
  buttonOnly: true,
  async run({ ruleId, undo }, { services, viewer, localizer }) {
    const rule = describeRule(await services.bank.rules.remove(viewer, ruleId, { undo }), localizer);
    return {
      data: { removed: true },
      card: { text: localizer.t(undo ? 'bank.ruleUndone' : 'bank.ruleRemoved', { rule }) },
    };
  },
});
