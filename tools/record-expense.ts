import { z } from 'zod';
import { readExpenses } from '../src/expenses/expenses.ts';
import { daySchema } from '../src/lib/dates.ts';
import { amountSchema, currencySchema, toMinor } from '../src/lib/money.ts';
import { RECEIPT_TOPIC } from '../src/topics/catalog.ts';
import { filedResult, lookalikeCard } from './kit/filed.ts';
import { defineTool } from './kit/tool.ts';

export default defineTool({
  name: 'record_expense',
  description: 'Files one expense that the person has paid.',
  input: z.object({
    title: z.string().optional(),
    total: amountSchema.optional(),
    currency: currencySchema.optional(),
    vendor: z.string().optional(),
    date: daySchema.optional(),
  }),
  writes: true,
  understand({ text, viewer, today }) {
    const [input, ...more] = readExpenses(text, { ...viewer, today });
    return input ? { certainty: 'possible', input, more } : null;
  },
  async run(input, { desk, viewer, voice, today, cause, pressed }) {
    const { total = '0', vendor = null, currency = viewer.currency, date = today, title = 'Expense' } = input;
    const filed = await desk.documents.byCause(cause);
    const purchase = { vendor, date, currency, total: toMinor(total, currency) };
    const lookalike = filed || pressed ? null : await desk.documents.lookalike(viewer, purchase);
    if (lookalike) {
      const calls = { same: { tool: 'cancel', input: {} }, asNew: { tool: 'record_expense', input } };
      return { data: { looksLike: lookalike.id }, card: lookalikeCard(lookalike.id, calls, { voice, choice: cause }) };
    }
    const fields = { title, topic: RECEIPT_TOPIC, total, currency, vendor, date };
    return filedResult(filed ?? (await desk.documents.file(viewer, { cause, fields })), voice);
  },
});
