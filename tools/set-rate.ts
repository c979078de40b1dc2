import { certain } from '../src/language/intents/intent.ts';
import { readNewRate } from '../src/language/intents/rates.ts';
import { newRateSchema } from '../src/rates/rates.ts';
import { writerOf } from './kit/expense-input.ts';
import { shownRate } from './kit/rates.ts';
import { defineTool } from './kit/tool.ts';

export default defineTool({
  name: 'set_rate',
  description: 'Notes an exchange rate that the person states, for converted totals.',
  input: newRateSchema,
  role: 'accountant',
  writes: true,
  quotesNoDocument: true,
  understand(context) {
    const read = readNewRate(context.utterance, writerOf(context));
    return read && { ...certain(read.input), isDraft: read.isUnsure };
  },
  async draft({ from, to, rate, date }, { services, viewer, localizer, today }) {
    const pair = { from, to: to ?? (await services.rates.currency(viewer)) };
    return { text: localizer.t('rates.shallSet', { ...pair, ...shownRate(rate, date ?? today, localizer) }) };
  },
  async run(input, { services, viewer, localizer, today }) {
    const typed = await services.rates.set(viewer, { ...input, date: input.date ?? today });
    const { id, from, to, rate, date } = typed;
    const text = localizer.t('rates.set', { from, to, ...shownRate(rate, date, localizer) });
    const buttons = [{ label: localizer.t('rates.remove'), tool: 'remove_rate', input: { id } }];
    return { data: typed, card: { text, buttons } };
  },
});
