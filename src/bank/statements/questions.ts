import { phrase, verbatim } from '../../lib/localizer.ts';
import type { OpenQuestions, RawReading } from './raw.ts';

export const PREVIEW_ROWS = 5;
/** Any other code is a good answer too. */
const COMMON_CURRENCIES = ['USD', 'EUR', 'GBP', 'IDR'];

export function currencyQuestion({ statements }: RawReading): OpenQuestions {
  const choices = COMMON_CURRENCIES.map((value) => ({ value, label: verbatim(value) }));
  const entries = statements.flatMap(({ entries }) => entries).slice(0, PREVIEW_ROWS);
  const rows = entries.map(({ date, counterparty, texts, amount }) => [
    date,
    counterparty ?? texts.find(Boolean) ?? '',
    amount,
  ]);
  return {
    questions: [{ key: 'currency', asks: phrase('statements.ask.currency'), choices }],
    preview: { headings: [], rows },
  };
}
