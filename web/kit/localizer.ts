/** What the web app says. A language is a folder in `locales/`, and an area is a file in it, fetched when needed. */
import type { NLocale } from 'naive-ui';
import { computed, shallowReactive } from 'vue';
import type { Phrase } from '../../src/locales/dictionaries.ts';
import { fill, matchLanguage, type ValuesFor, type Wording } from '../../src/locales/wording.ts';
import type { Person } from '../../src/people/person.ts';
import type * as English from '../locales/areas.ts';
import * as common from '../locales/en/common.ts';
import * as fields from '../locales/en/fields.ts';
import * as shell from '../locales/en/shell.ts';
import { me } from './session.ts';

type Areas = typeof English;
export type AreaName = keyof Areas;
type Entries<Name extends AreaName, Wordings = Areas[Name]['phrases']> = {
  [Key in keyof Wordings & string]: { key: `${Name}.${Key}`; wording: Wordings[Key] };
}[keyof Wordings & string];
type Wordings = { [Entry in { [Name in AreaName]: Entries<Name> }[AreaName] as Entry['key']]: Entry['wording'] };

/** The key of a phrase with no blanks. Tables of labels hold these. */
export type LabelKey = { [Key in keyof Wordings]: ValuesFor<Wordings[Key]> extends [] ? Key : never }[keyof Wordings];

interface AreaFile {
  phrases: Record<string, Wording | undefined>;
  /** In `common.ts`: the words of naive-ui's own controls. */
  naiveLocale?: NLocale;
}

/** Every page has these areas. Their English comes with the app, so that it can tell of a failed fetch. */
const BUILT_IN = { common, fields, shell };
const FILES = import.meta.glob<AreaFile>(['../locales/*/*.ts', '!../locales/en/{common,fields,shell}.ts']);
const pathOf = (language: string, area: string): string => `../locales/${language}/${area}.ts`;

export const LANGUAGES = [...new Set(Object.keys(FILES).map((path) => path.split('/')[2] ?? 'en'))];
const languageOf = (locale: string): string => matchLanguage(locale, LANGUAGES) ?? 'en';

const areasInUse = new Set(Object.keys(BUILT_IN));
const loaded = shallowReactive(
  new Map<string, AreaFile>(Object.entries(BUILT_IN).map(([area, file]) => [pathOf('en', area), file])),
);

const missingIn = (language: string): string[] =>
  [...areasInUse].map((area) => pathOf(language, area)).filter((path) => path in FILES && !loaded.has(path));

export const locale = computed(() => me.value?.locale ?? navigator.language);

/** It follows the locale as soon as the phrases are there, so that no page is half in one language. */
export const language = computed<string>((shown = 'en') => {
  const wanted = languageOf(locale.value);
  return missingIn(wanted).length ? shown : wanted;
});

export const naiveLocale = computed(() => loaded.get(pathOf(language.value, 'common'))?.naiveLocale ?? null);

/** Fetches these areas and all that were asked for before, with their English for the gaps. */
export async function loadPhrases(areas: AreaName[] = [], forLocale = locale.value): Promise<void> {
  for (const area of areas) areasInUse.add(area);
  const paths = new Set([...missingIn('en'), ...missingIn(languageOf(forLocale))]);
  await Promise.all(
    [...paths].map(async (path) => {
      const file = await FILES[path]?.();
      if (file) loaded.set(path, file);
    }),
  );
}

/** Sets `me` once the person's language has arrived. If it cannot be fetched, the one that is shown stays. */
export async function setMe(person: Person): Promise<void> {
  await loadPhrases([], person.locale).catch(() => {});
  me.value = person;
}

/**
 * Reactive: call it in a template or a `computed`, and a change of language shows at once.
 *
 * @example t('common.documentCount', { count })
 */
export function t<Key extends keyof Wordings>(key: Key, ...values: ValuesFor<Wordings[Key]>): string;
export function t(key: string, values: Record<string, unknown> = {}): string {
  const [area = '', ...rest] = key.split('.');
  for (const each of [language.value, 'en']) {
    const wording = loaded.get(pathOf(each, area))?.phrases[rest.join('.')];
    if (wording !== undefined) return fill(wording, values, each, locale.value);
  }
  return key;
}

/** For a name that the server gives in each language, such as a topic's. */
export function say(phrase: Pick<Phrase, 'en'> & Partial<Phrase>): string {
  return phrase[language.value] ?? phrase.en;
}
