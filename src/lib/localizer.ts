import {
  inEachLanguage,
  languageOf,
  type Phrase,
  type PhraseKey,
  type PhraseValues,
  textIn,
  translate,
  type Values,
} from '../locales/dictionaries.ts';
import { type Day, formatDay } from './dates.ts';
import { formatMoney } from './money.ts';

export { type Phrase, phrase, verbatim } from '../locales/dictionaries.ts';

/** Speaks to one person: their language, their way of writing amounts and days. */
export interface Localizer {
  locale: string;
  language: string;
  /** @example t('bots.linked', { name }) */
  t<Key extends PhraseKey>(key: Key, ...values: PhraseValues<Key>): string;
  say(phrase: Phrase | string): string;
  money(amount: string, currency: string): string;
  /** "$812.40 + €20.00", since currencies are never added. Empty when there is none. */
  sumOf(totals: { total: string; currency: string }[]): string;
  day(day: Day): string;
  number(count: number): string;
}

export function localizerFor(locale: string, language = languageOf(locale)): Localizer {
  return {
    locale,
    language,
    t: (key: string, values?: Values) => translate(key, values, language, locale),
    say: (phrase) => textIn(language, phrase),
    money: (amount, currency) => formatMoney(amount, currency, locale),
    sumOf: (totals) => totals.map(({ total, currency }) => formatMoney(total, currency, locale)).join(' + '),
    day: (day) => formatDay(day, locale),
    number: (count) => count.toLocaleString(locale),
  };
}

/** "a or b", "a and b". */
export function joinPhrases(items: (Phrase | string)[], by: 'and' | 'or'): Phrase {
  return inEachLanguage((language) =>
    items.map((item) => textIn(language, item)).join(translate(`common.${by}`, {}, language)),
  );
}

/** `languageName('id', 'en')` is "Indonesian". */
export function languageName(language: string, locale: string): string {
  return new Intl.DisplayNames(locale, { type: 'language' }).of(language) ?? language;
}

/** English counting, for the command line: `plural(2, 'receipt')` is "2 receipts". */
export function plural(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}
