/** A word that nothing marks as a thing bought, and that no document holds, is a manner of speaking. */

import { filterOf, MAX_IGNORED, withoutBlanks } from '../../search/question.ts';
import { endingWith, startingWith } from '../patterns.ts';
import { patterns } from '../vocabulary.ts';
import type { Parsed } from './conditions.ts';
import type { KnownNames, Named } from './names.ts';

const said = patterns.questions;
const { the, article, our } = patterns.common;
const LEADS_TO_THING = endingWith(said.beforeThing, ` +(?:(?:${the}|${article}|${our}) +)?`);
const FOLLOWS_THING = startingWith(` +${said.afterThing}`);

export function isStray({ catalog }: KnownNames, text: string, { kind, name, start, end }: Named): boolean {
  const isName = /\d/.test(name) || /\p{Lu}/u.test(start ? name : name.slice(1));
  const isGoods = catalog.categories.some(({ cues }) => name.split(' ').some((word) => cues.includes(word)));
  if (kind !== 'words' || isName || isGoods) return false;
  return !LEADS_TO_THING.test(text.slice(0, start)) && !FOLLOWS_THING.test(text.slice(end));
}

/** Moves the stray words that would leave no match out of the filter, to `ignored`. */
export async function withoutStrayWords(office: KnownNames, parsed: Parsed): Promise<Parsed> {
  const { words, ...others } = parsed.question;
  if (!words || others.unclear) return parsed;
  const ignored: string[] = [];
  for (const stray of parsed.strayWords) {
    if (!(await office.hasMatch(filterOf({ ...others, words: stray })))) ignored.push(stray);
  }
  if (!ignored.length) return parsed;
  const kept = ignored.reduce((rest, stray) => rest.replace(` ${stray} `, ' '), ` ${words} `).trim();
  return {
    ...parsed,
    question: withoutBlanks({ ...others, words: kept || undefined, ignored: ignored.slice(0, MAX_IGNORED) }),
  };
}
