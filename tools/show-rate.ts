import { certain } from '../src/language/intents/intent.ts';
import { readRateQuestion } from '../src/language/intents/rates.ts';
import { decimalOf } from '../src/rates/rate.ts';
import { newRateSchema } from '../src/rates/rates.ts';
import { writerOf } from './kit/expense-input.ts';
import { shownRate } from './kit/rates.ts';
import { defineTool } from './kit/tool.ts';

export default defineTool({
  name: 'show_rate',
  description: 'Gives the exchange rate that Arsip has for a currency on a day.',
  input: newRateSchema.omit({ rate: true }),
  quotesNoDocument: true,
  understand(context) {
    const asked = readRateQuestion(context.utterance, writerOf(context));
    return asked && certain(asked);
  },
  async run({ from, to: named, date: asked }, { services, viewer, localizer, today }) {
    const date = asked ?? today;
    const { to, rate } = await services.rates.find(viewer, { from, to: named, date });
    if (!rate) return { data: null, card: { text: localizer.t('rates.none', { from, to, day: localizer.day(date) }) } };
    const data = { from, to, rate: decimalOf(rate), date: rate.day, source: rate.source };
    const text = localizer.t(`rates.is.${rate.source}`, { from, to, ...shownRate(data.rate, rate.day, localizer) });
    return { data, card: { text } };
  },
});
