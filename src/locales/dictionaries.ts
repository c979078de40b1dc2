/** All that Arsip says, by key. */
import type * as English from './areas.ts';
import { dictionaryOf, LANGUAGES } from './loading.ts';
import { fill, matchLanguage, type ValuesFor } from './wording.ts';

export { LANGUAGES };

/** One thing to say, in each language. It is plain data, so it can be stored or sent to a worker. */
export interface Phrase {
  en: string;
  id: string;
  [language: string]: string;
}

type Areas = typeof English;
type Entries<Prefix extends string, Wordings> = {
  [Key in keyof Wordings & string]: { key: `${Prefix}${Key}`; wording: Wordings[Key] };
}[keyof Wordings & string];
type PhraseEntry = {
  [Name in keyof Areas]: Areas[Name] extends { phrases: infer Phrases } ? Entries<`${Name}.`, Phrases> : never;
}[keyof Areas];
type ErrorEntry = {
  [Name in keyof Areas]: Areas[Name] extends { errors: infer Errors } ? Entries<'', Errors> : never;
}[keyof Areas];
type Phrases = { [Entry in PhraseEntry as Entry['key']]: Entry['wording'] };
type Errors = { [Entry in ErrorEntry as Entry['key']]: Entry['wording'] };

type Value = string | number | Phrase;
export type Values = Record<string, Value>;

export type PhraseKey = keyof Phrases;
export type PhraseValues<Key extends PhraseKey> = ValuesFor<Phrases[Key], Value>;
/** An error's code. Where a code has several wordings, a colon and the wording's name follow it. */
export type ErrorKey = keyof Errors;
export type ErrorValues<Key extends ErrorKey> = ValuesFor<Errors[Key], Value>;

export const languageOf = (locale: string): string => matchLanguage(locale, LANGUAGES) ?? 'en';

/** A text that is no phrase, such as a name, is the same in every language. */
export function textIn(language: string, said: Value): string {
  return typeof said === 'object' ? (said[language] ?? said.en) : String(said);
}

/** Where a language has a gap, the whole sentence is English. */
export function translate(key: string, values: Values = {}, language = 'en', locale = language): string {
  const wording = dictionaryOf(language).get(key);
  if (wording === undefined) return language === 'en' ? key : translate(key, values, 'en', locale);
  const texts = Object.entries(values).map(([name, value]) => [name, textIn(language, value)]);
  return fill(wording, Object.fromEntries(texts), language, locale);
}

export function inEachLanguage(write: (language: string) => string): Phrase {
  return Object.fromEntries(LANGUAGES.map((language) => [language, write(language)])) as Phrase;
}

/** A text that reads the same in every language. */
export const verbatim = (text: string): Phrase => inEachLanguage(() => text);

/**
 * For what is worded before its reader is known. `localizer.say` picks the language, and a phrase can fill a blank.
 *
 * @example phrase('bots.linked', { name })
 */
export function phrase<Key extends PhraseKey>(key: Key, ...values: PhraseValues<Key>): Phrase;
export function phrase(key: string, values?: Values): Phrase {
  return inEachLanguage((language) => translate(key, values, language));
}
