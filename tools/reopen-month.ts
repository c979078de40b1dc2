import { z } from 'zod';
import { certain } from '../src/language/intents/intent.ts';
import { readReopening } from '../src/language/intents/months.ts';
import { readAnswer, readSmallTalk } from '../src/language/intents/small-talk.ts';
import { monthName, monthSchema } from '../src/months/month.ts';
import { reasonSchema } from '../src/months/months.ts';
import { monthResult } from './kit/month-card.ts';
import { defineTool } from './kit/tool.ts';

const NAME = 'reopen_month';

export default defineTool({
  name: NAME,
  description: 'Reopens a closed month. Without a reason, it asks for one.',
  input: z.object({
    month: monthSchema.describe('YYYY-MM'),
    reason: reasonSchema.optional().describe("In the person's own words"),
  }),
  role: 'accountant',
  writes: true,
  understand({ utterance, today, awaiting }) {
    const asked = readReopening(utterance, today);
    if (asked) return { ...certain({ month: asked.month, reason: asked.reason }), isDraft: asked.isAssumed };
    const { typed } = utterance;
    if (awaiting?.tool !== NAME || awaiting.input.reason) return null;
    if (/^\/|\?$/.test(typed) || readAnswer(typed) || readSmallTalk(utterance)) return null;
    // Any message could be the reason, so it is read back first.
    return { ...certain({ month: String(awaiting.input.month), reason: typed }), isDraft: true };
  },
  draft: ({ month, reason }, { localizer: { t, language } }) =>
    reason
      ? { text: t('months.shallReopen', { month: monthName(month, language), reason }), label: t('months.reopen') }
      : null,
  async run({ month, reason }, { services: { months }, viewer, localizer }) {
    const view = await months.get(viewer, month);
    if (view.status === 'open') return monthResult(view, localizer);
    if (reason) return monthResult(await months.reopen(viewer, month, reason), localizer, 'reopened');
    const text = localizer.t('months.whyReopen', { month: monthName(month, localizer.language) });
    return { data: { needs: 'reason' }, card: { text }, awaiting: { tool: NAME, input: { month } } };
  },
});
