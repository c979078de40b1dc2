import { type Phrase, phrase, verbatim } from '../../lib/localizer.ts';
import { shorten } from '../../lib/text.ts';
import type { OpenQuestions, RawReading } from './raw.ts';
import type { StatementPreview, StatementQuestion } from './statement.ts';

const PREVIEW_ROWS = 5;
const PREVIEW_CHARACTERS = 40;
/** Any other code is a good answer too. */
const COMMON_CURRENCIES = ['USD', 'EUR', 'GBP', 'IDR'];

/** Ends a reading that cannot go on without an answer. */
class Unanswered extends Error {
  constructor(readonly question: StatementQuestion) {
    super(question.asks.en);
  }
}

export function ask(key: StatementQuestion['key'], asks: Phrase, choices: [value: string, label: Phrase][]): never {
  throw new Unanswered({ key, asks, choices: choices.map(([value, label]) => ({ value, label })) });
}

/** Runs a reading. If that asks something, the question comes with the first of these rows. */
export function withPreview<T>({ headings, rows }: StatementPreview, read: () => T): T | OpenQuestions {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Unanswered)) throw error;
    const short = (texts: string[]): string[] => texts.map((text) => shorten(text, PREVIEW_CHARACTERS));
    const preview = { headings: short(headings), rows: rows.slice(0, PREVIEW_ROWS).map(short) };
    return { questions: [error.question], preview };
  }
}

export function currencyQuestion({ statements }: RawReading): OpenQuestions {
  const rows = statements
    .flatMap(({ entries }) => entries)
    .map(({ date, counterparty, texts, amount }) => [date, counterparty ?? texts.find(Boolean) ?? '', amount]);
  const choices = COMMON_CURRENCIES.map((code): [string, Phrase] => [code, verbatim(code)]);
  return withPreview({ headings: [], rows }, () => ask('currency', phrase('statements.ask.currency'), choices));
}
