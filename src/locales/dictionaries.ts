/** All that Arsip says. A language is a folder beside this file, and an area is a file in it. */
import { readdirSync } from 'node:fs';
import { extname } from 'node:path';
import type * as English from './areas.ts';
import { fill, matchLanguage, type ValuesFor, type Wording } from './wording.ts';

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

type Area = Partial<Record<'phrases' | 'errors', Record<string, Wording>>>;

const ENDING = extname(import.meta.url);

async function load(language: string): Promise<[string, Map<string, Wording>]> {
  const folder = new URL(`${language}/`, import.meta.url);
  const files = readdirSync(folder).filter((file) => file.endsWith(ENDING) && !file.endsWith('.d.ts'));
  const dictionary = new Map<string, Wording>();
  await Promise.all(
    files.map(async (file) => {
      const { phrases = {}, errors = {} }: Area = await import(new URL(file, folder).href);
      const area = file.slice(0, -ENDING.length);
      for (const [key, wording] of Object.entries(phrases)) dictionary.set(`${area}.${key}`, wording);
      for (const [key, wording] of Object.entries(errors)) dictionary.set(`errors.${key}`, wording);
    }),
  );
  return [language, dictionary];
}

export const LANGUAGES: readonly string[] = readdirSync(new URL('.', import.meta.url), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name)
  .sort();

export const DICTIONARIES: ReadonlyMap<string, ReadonlyMap<string, Wording>> = new Map(
  await Promise.all(LANGUAGES.map(load)),
);

export const languageOf = (locale: string): string => matchLanguage(locale, LANGUAGES) ?? 'en';

/** A text that is no phrase, such as a name, is the same in every language. */
export function textIn(language: string, said: Value): string {
  return typeof said === 'object' ? (said[language] ?? said.en) : String(said);
}

/** Where a language has a gap, the whole sentence is English. */
export function translate(key: string, values: Values = {}, language = 'en', locale = language): string {
  const wording = DICTIONARIES.get(language)?.get(key);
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
