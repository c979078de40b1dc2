/** Joins the words of every language under `words/`. A message may mix languages, so all are read at once. */
import { languagesIn, modulesOf } from '../locales/language-folders.ts';
import { anyOf } from './patterns.ts';
import type { Subjects } from './subjects.ts';

/** Phrases parted by commas, or a table of them by their meaning. */
type Entry = string | Record<string, string>;
type Language = Record<string, Record<string, Entry>>;
type Joined<Leaf> = {
  [Subject in keyof Subjects]: {
    [Name in keyof Subjects[Subject]]: Subjects[Subject][Name] extends string
      ? Leaf
      : Record<keyof Subjects[Subject][Name], Leaf> & Record<string, Leaf>;
  };
};

const FOLDER = new URL('words/', import.meta.url);
const LIST_NAME = /\{([a-z]\w*)\}/g;

function loadLanguage(code: string): Language {
  const subjects = modulesOf<{ default: Language[string] }>(FOLDER, code);
  return Object.fromEntries(subjects.map(([subject, file]) => [subject, file.default]));
}

const languages = new Map(languagesIn(FOLDER).map((code) => [code, loadLanguage(code)]));

/** Whether there are words of this locale's language. */
export const knowsLanguage = (locale: string): boolean => languages.has(locale.replace(/-.*/, '').toLowerCase());

/** Calls `join` with all that the languages have under each of their keys. */
function byKey<From, To>(
  sources: Record<string, From>[],
  join: (found: From[], key: string) => To,
): Record<string, To> {
  const keys = [...new Set(sources.flatMap(Object.keys))];
  return Object.fromEntries(
    keys.map((key) => [
      key,
      join(
        sources.flatMap((source) => source[key] ?? []),
        key,
      ),
    ]),
  );
}

function joined<Leaf>(sources: Language[], leafOf: (phrases: string[], subject: string) => Leaf): Joined<Leaf> {
  return byKey(sources, (files, subject) => {
    const leaf = (lists: string[]): Leaf =>
      leafOf(lists.flatMap((list) => list.split(/,\s+/)).filter(Boolean), subject);
    return byKey(files, (entries) =>
      typeof entries[0] === 'string' ? leaf(entries as string[]) : byKey(entries as Record<string, string>[], leaf),
    );
  }) as Joined<Leaf>;
}

/** Each list as its phrases: `lists.common.and` is `['and', 'dan']`. */
export const lists = joined([...languages.values()], (phrases) => phrases);

function patternOf(phrases: string[], subject: string): string {
  const [own, common]: Record<string, unknown>[] = [lists[subject as keyof Subjects], lists.common];
  return anyOf(phrases).replace(LIST_NAME, (slot, name: string) => {
    const list = own?.[name] ?? common?.[name];
    return Array.isArray(list) ? patternOf(list, subject) : slot;
  });
}

/** Each list as a pattern: `patterns.common.and` is `(?:and|dan)`. A name in braces that is no list is left for `fill`. */
export const patterns = joined([...languages.values()], patternOf);

/** One list as a pattern for each language that has it, by the language's code. */
export function patternsByLanguage(name: keyof Subjects['common']): [code: string, pattern: string][] {
  return [...languages].flatMap(([code, { common }]): [string, string][] =>
    common?.[name] ? [[code, joined([{ common }], patternOf).common[name]]] : [],
  );
}

/** A table turned round: what each of its phrases means. */
export function meaningsOf(table: Record<string, string[]>): Map<string, string> {
  return new Map(Object.entries(table).flatMap(([meaning, phrases]) => phrases.map((phrase) => [phrase, meaning])));
}
