import { z } from 'zod';
import { type Day, formatDay } from './dates.ts';
import { formatMoney } from './money.ts';

/** One thing to say, in each built-in language. */
export interface Phrase {
  en: string;
  id: string;
}

/** A phrase in a YAML file: one text for both languages, or one for each. */
export const phraseSchema = z.union([
  z.string().transform((text) => ({ en: text, id: text })),
  z.object({ en: z.string(), id: z.string() }),
]);

/** Speaks to one person: their language, their way of writing amounts and days. */
export interface Voice {
  locale: string;
  say(phrase: Phrase): string;
  money(amount: string, currency: string): string;
  day(day: Day): string;
  number(count: number): string;
}

export function voiceFor(locale: string, language: keyof Phrase = /^id\b/i.test(locale) ? 'id' : 'en'): Voice {
  return {
    locale,
    say: (phrase) => phrase[language],
    money: (amount, currency) => formatMoney(amount, currency, locale),
    day: (day) => formatDay(day, locale),
    number: (count) => count.toLocaleString(locale),
  };
}

/** English counting: `plural(2, 'receipt')` is "2 receipts". */
export function plural(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}
