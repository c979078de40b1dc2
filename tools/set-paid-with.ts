import { z } from 'zod';
import { PAID_WITH } from '../src/documents/fields.ts';
import { certain } from '../src/language/intents/intent.ts';
import { readPayingHabit } from '../src/language/intents/labels.ts';
import { defineTool } from './kit/tool.ts';

export default defineTool({
  name: 'set_paid_with',
  description: "Sets whose money the person's new expenses are, when they do not say: their own or the office's.",
  input: z.object({ paidWith: z.enum(PAID_WITH) }),
  writes: true,
  quotesNoDocument: true,
  understand({ utterance }) {
    const paidWith = readPayingHabit(utterance);
    return paidWith && certain({ paidWith });
  },
  async run({ paidWith }, { services, viewer, localizer }) {
    await services.people.change(viewer.id, { paidWith });
    return { data: { paidWith }, card: { text: localizer.t(`claims.default.${paidWith}`) } };
  },
});
