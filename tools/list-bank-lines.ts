import { z } from 'zod';
import { LINE_STATUSES } from '../src/bank/line.ts';
import type { LineFilter } from '../src/bank/lookup.ts';
import { linesCard, MAX_LISTED } from '../src/bank/wording.ts';
import { readLineList } from '../src/language/intents/bank.ts';
import { certain } from '../src/language/intents/intent.ts';
import { daySchema } from '../src/lib/dates.ts';
import { keepsBooks } from '../src/people/person.ts';
import { writerOf } from './kit/expense-input.ts';
import { defineTool, type ToolContext, type ToolResult } from './kit/tool.ts';

const NAME = 'list_bank_lines';

async function overview(filter: LineFilter, { services, viewer, localizer: { t } }: ToolContext): Promise<ToolResult> {
  const tally = await services.bank.tally(viewer, filter);
  const present = LINE_STATUSES.filter((status) => tally[status].count > 0);
  const text = present.map((status) => t(`bank.count.${status}`, { count: tally[status].count })).join('\n');
  const buttons = present.flatMap((status) =>
    status === 'missing' || status === 'suggested'
      ? { label: t(`bank.show.${status}`), tool: NAME, input: { ...filter, status } }
      : [],
  );
  const data = Object.fromEntries(LINE_STATUSES.map((status) => [status, tally[status].count]));
  return {
    data,
    card: { text: text || t('bank.none.all'), buttons: [...buttons, { label: t('common.open'), path: '/bank' }] },
  };
}

export default defineTool({
  name: NAME,
  description:
    'Lists the lines of imported bank statements, such as those whose receipt is missing. With no status, counts them.',
  input: z.object({ status: z.enum(LINE_STATUSES).optional(), from: daySchema.optional(), to: daySchema.optional() }),
  understand(context) {
    const asked = readLineList(context.utterance, writerOf(context));
    if (!asked) return null;
    const { list, ...days } = asked;
    return certain(list === 'all' ? days : { ...days, status: list });
  },
  async run({ status, ...days }, context) {
    const { services, viewer, localizer } = context;
    const { bank } = services;
    if (!(await bank.accounts(viewer)).length) {
      return { data: [], card: { text: localizer.t(keepsBooks(viewer) ? 'bank.noStatement' : 'bank.noCard') } };
    }
    await bank.catchUp();
    if (!status) return overview(days, context);
    // A line that is only suggested has no receipt yet either.
    const wanted = status === 'missing' ? (['missing', 'suggested'] as const) : [status];
    const filter = { ...days, status: [...wanted] };
    const [{ records }, tally] = await Promise.all([
      bank.lines(viewer, filter, { limit: MAX_LISTED }),
      bank.tally(viewer, filter),
    ]);
    if (!records.length) return { data: [], card: { text: localizer.t(`bank.none.${status}`) } };
    const lines = (await bank.viewsOf(viewer, records)).sort((a, b) => a.number - b.number);
    const count = wanted.reduce((all, one) => all + tally[one].count, 0);
    const { text, buttons } = linesCard(lines, count, localizer);
    const open = { label: localizer.t('common.open'), path: `/bank?status=${status}` };
    return {
      data: lines,
      card: { text: `${localizer.t(`bank.count.${status}`, { count })}\n${text}`, buttons: [...buttons, open] },
    };
  },
});
