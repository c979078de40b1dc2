/** The day of an expense, as people type it in a hurry. A day that is there but cannot be read is never taken for today. */

import { distance } from 'fastest-levenshtein';
import { matchesOf, words } from '../patterns.ts';
import { type Author, blank, spanOf } from '../span.ts';
import { lists, patterns } from '../vocabulary.ts';
import { MONTH } from './calendar-words.ts';
import { type DayMention, findDays } from './days.ts';

const said = patterns.days;
const VAGUE = words(said.vague.replaceAll('{month}', MONTH), 'g');
const INITIALS = lists.days.oftenMisspelt.map((name) => name[0]).join('');
const WORD = words(`(${said.beforeMisspelt} )?([${INITIALS}]\\p{L}{4,9})`, 'g');

const sorted = (word: string): string => [...word].sort().join('');

/** A short name is one letter away from other words, as "sundae" is, so there a letter may only be lost or moved. */
function isSlipFor(name: string, word: string): boolean {
  if (name[0] !== word[0] || Math.abs(name.length - word.length) > 2) return false;
  const slips = distance(name, word);
  if (slips === 2) return name.length >= 9 || sorted(name) === sorted(word);
  return slips === 1 && (name.length >= 7 || word.length < name.length);
}

export function findTypedDays(text: string, writer: Author): DayMention[] {
  const days = findDays(text, writer);
  for (const match of matchesOf(WORD, blank(text, days))) {
    const [, lead = '', word = ''] = match;
    const name = lists.days.oftenMisspelt.find((known) => isSlipFor(known, word.toLowerCase()));
    if (name) days.push({ ...spanOf(match), day: findDays(lead + name, writer)[0]?.day ?? null });
  }
  const vague = matchesOf(VAGUE, blank(text, days)).map((match) => ({ ...spanOf(match), day: null }));
  return [...days, ...vague].sort((a, b) => a.start - b.start);
}
