import { z } from 'zod';
import { certain } from '../src/language/intents/intent.ts';
import { readClosing } from '../src/language/intents/months.ts';
import { monthName, monthSchema } from '../src/months/month.ts';
import { monthResult } from './kit/month-card.ts';
import { defineTool } from './kit/tool.ts';

export default defineTool({
  name: 'close_month',
  description:
    'Closes a month, so that its figures cannot change. While something is left to do, it lists that instead.',
  input: z.object({
    month: monthSchema.describe('YYYY-MM'),
    force: z
      .boolean()
      .default(false)
      .describe('Only when the person says to close it although something is left to do'),
  }),
  role: 'accountant',
  writes: true,
  understand({ utterance, today, previous }) {
    const shown = monthSchema.safeParse(previous.at(-1)?.input.month).data;
    const asked = readClosing(utterance, today, shown);
    return asked && { ...certain({ month: asked.month, force: asked.force }), isDraft: asked.isAssumed };
  },
  draft: ({ month }, { localizer: { t, language } }) => ({
    text: t('months.shallClose', { month: monthName(month, language) }),
    label: t('months.close'),
  }),
  async run({ month, force }, { services: { months }, viewer, localizer }) {
    const view = await months.get(viewer, month);
    if (view.status === 'closed') return monthResult(view, localizer);
    if (view.todo.length && !force) return monthResult(view, localizer, 'notReady');
    return monthResult(await months.closeMonth(viewer, month, { force }), localizer, 'closed');
  },
});
