import { z } from 'zod';
import { viewOf } from '../src/documents/view.ts';
import { certain } from '../src/language/intents/intent.ts';
import { readLateBooking } from '../src/language/intents/months.ts';
import { LATE_DECISIONS } from '../src/months/months.ts';
import { documentMeantBy } from './kit/references.ts';
import { defineTool } from './kit/tool.ts';

export default defineTool({
  name: 'settle_late_paper',
  description:
    'For a paper that arrived after its month was closed: books it in the next open month, or leaves it out.',
  input: z.object({ callCode: z.string(), decision: z.enum(LATE_DECISIONS) }),
  writes: true,
  understand({ utterance, focus }) {
    const asked = readLateBooking(utterance);
    const callCode = asked && (asked.callCode ?? (focus.length === 1 ? focus[0] : null));
    return callCode ? certain({ callCode, decision: 'book' as const }) : null;
  },
  async run({ callCode, decision }, context) {
    const { services, viewer, localizer, cause } = context;
    const { t, day } = localizer;
    const { id: code } = await documentMeantBy(callCode, context);
    const view = viewOf(await services.months.decideLate(viewer, code, { cause, decision }));
    const text =
      decision === 'book' ? t('months.booked', { code, day: day(view.date ?? '') }) : t('months.leftOut', { code });
    return { data: view, card: { text, documents: [view] } };
  },
});
