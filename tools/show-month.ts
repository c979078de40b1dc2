import { z } from 'zod';
import { certain } from '../src/language/intents/intent.ts';
import { readMonthQuestion } from '../src/language/intents/months.ts';
import { monthSchema } from '../src/months/month.ts';
import { monthResult } from './kit/month-card.ts';
import { defineTool } from './kit/tool.ts';

export default defineTool({
  name: 'show_month',
  description: 'Says whether a month is closed, what the bank proves of it, and what is left to do before closing it.',
  input: z.object({ month: monthSchema.describe('YYYY-MM') }),
  role: 'accountant',
  understand({ utterance, today }) {
    const asked = readMonthQuestion(utterance, today);
    return asked && certain({ month: asked.month });
  },
  run: async ({ month }, { services, viewer, localizer }) =>
    monthResult(await services.months.get(viewer, month), localizer),
});
