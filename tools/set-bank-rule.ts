import { z } from 'zod';
import { LINE_KINDS } from '../src/bank/line.ts';
import { newRuleSchema, ruleFields } from '../src/bank/rule.ts';
import { describeRule } from '../src/bank/wording.ts';
import { readBankRule } from '../src/language/intents/bank.ts';
import { certain } from '../src/language/intents/intent.ts';
import { parseInput } from '../src/lib/input.ts';
import { defineTool } from './kit/tool.ts';

export default defineTool({
  name: 'set_bank_rule',
  description:
    'Makes a lasting rule that ignores bank lines, or files each as an expense: fees, transfers, payroll, or any with certain words.',
  input: z.object(ruleFields),
  role: 'accountant',
  writes: true,
  understand({ utterance }) {
    const rule = readBankRule(utterance);
    return rule && certain({ ...rule, kind: LINE_KINDS.find((kind) => kind === rule.kind) });
  },
  async run(input, { services, viewer, localizer }) {
    const { rule, count } = await services.bank.rules.add(viewer, parseInput(newRuleSchema, input));
    const undo = {
      label: localizer.t('common.undo'),
      tool: 'remove_bank_rule',
      input: { ruleId: rule.id, undo: true },
    };
    return {
      data: { ruleId: rule.id, count },
      card: { text: `${describeRule(rule, localizer)} ${localizer.t('bank.ruleTook', { count })}`, buttons: [undo] },
    };
  },
});
