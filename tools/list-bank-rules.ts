import { z } from 'zod';
import { ruleViewSchema } from '../src/bank/rule.ts';
import { describeRule } from '../src/bank/wording.ts';
import { asksForBankRules } from '../src/language/intents/bank.ts';
import { certain } from '../src/language/intents/intent.ts';
import { defineTool } from './kit/tool.ts';

export default defineTool({
  name: 'list_bank_rules',
  description: 'Lists the rules that ignore or file bank lines.',
  input: z.object({}),
  role: 'accountant',
  understand: ({ utterance }) => (asksForBankRules(utterance) ? certain({}) : null),
  async run(_, { services, viewer, localizer }) {
    const rules = await services.bank.rules.list(viewer);
    const text = rules.map((rule, place) => `${place + 1}. ${describeRule(rule, localizer)}`).join('\n');
    const buttons = rules.map(({ id }, place) => ({
      label: localizer.t('bank.removeRule', { number: place + 1 }),
      tool: 'remove_bank_rule',
      input: { ruleId: id },
    }));
    return {
      data: rules.map((rule) => ruleViewSchema.parse(rule)),
      card: { text: text || localizer.t('bank.noRules'), buttons },
    };
  },
});
