import { z } from 'zod';
import { certain } from '../src/language/intents/intent.ts';
import { readPackageRequest } from '../src/language/intents/months.ts';
import { monthName, monthSchema } from '../src/months/month.ts';
import { defineTool } from './kit/tool.ts';

export default defineTool({
  name: 'send_package',
  description:
    "Sends a month's package for the accountant: a ZIP of originals, a PDF, a workbook, journals and bill files.",
  input: z.object({ month: monthSchema.describe('YYYY-MM') }),
  role: 'accountant',
  understand({ utterance, today, previous }) {
    const asked = readPackageRequest(utterance, today, monthSchema.safeParse(previous.at(-1)?.input.month).data);
    return asked && certain({ month: asked.month });
  },
  async run({ month }, { services: { months, exports }, viewer, localizer: { t, language }, cause, progress }) {
    progress(t('exports.makingFile'));
    const { id } = await months.startPackage(viewer, { cause, input: month, inChat: true });
    const files = await exports.finished(viewer, id);
    const { status, totals } = await months.get(viewer, month);
    const sent = t('months.package.sent', { month: monthName(month, language) });
    const text = status === 'open' ? `${sent} ${t('months.package.stillOpen')}` : sent;
    return { data: { exportId: id, status, totals }, card: { text, totals, files } };
  },
});
