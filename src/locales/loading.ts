/** A language is a folder beside this file, and an area is a file in it. */
import { languagesIn, modulesOf } from './language-folders.ts';
import type { Wording } from './wording.ts';

type Area = Partial<Record<'phrases' | 'errors', Record<string, Wording>>>;

const ROOT = new URL('.', import.meta.url);

export const LANGUAGES: readonly string[] = languagesIn(ROOT);

function read(language: string): Map<string, Wording> {
  const dictionary = new Map<string, Wording>();
  const areas = LANGUAGES.includes(language) ? modulesOf<Area>(ROOT, language) : [];
  for (const [area, { phrases = {}, errors = {} }] of areas) {
    for (const [key, wording] of Object.entries(phrases)) dictionary.set(`${area}.${key}`, wording);
    for (const [key, wording] of Object.entries(errors)) dictionary.set(`errors.${key}`, wording);
  }
  return dictionary;
}

const dictionaries = new Map<string, Map<string, Wording>>();

/** Read at its first use, so a worker that says nothing loads nothing. */
export function dictionaryOf(language: string): ReadonlyMap<string, Wording> {
  if (!dictionaries.has(language)) dictionaries.set(language, read(language));
  return dictionaries.get(language) as Map<string, Wording>;
}
