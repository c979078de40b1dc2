/** Finds cue words in text that OCR has glued together, torn apart or misspelt. */

import { distance } from 'fastest-levenshtein';
import { memoized } from '../../lib/memoized.ts';
import { fold } from '../../lib/text.ts';
import type { CueKind, Lexicon, Vocabulary } from './lexicon.ts';

export interface CueMatch {
  kind: CueKind;
  /** Where it lies among the letters of the text. */
  start: number;
  end: number;
  errors: number;
}

/** The cues in a text, in order. Of two that overlap, the longer one counts. */
export type FindCues = (text: string, kinds: readonly CueKind[]) => CueMatch[];

interface Letters {
  letters: string;
  /** Where words begin and end. */
  breaks: Set<number>;
}

const LOOKALIKES: Record<string, string> = { 0: 'o', 1: 'l', 5: 's', 8: 'b', '!': 'l', '|': 'l', ']': 'l' };

function lettersOf(text: string): Letters {
  const mended = text
    .replace(/(?<=\p{L})[0158!|\]](?!\d)|(?<![\d.,])[015](?=\p{L}{2})/gu, (sign) => LOOKALIKES[sign] ?? sign)
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  const words = fold(mended).match(/\p{Ideographic}|[^\P{L}\p{Ideographic}]+/gu) ?? [];
  const breaks = new Set([0]);
  let letters = '';
  for (const word of words) {
    letters += word;
    breaks.add(letters.length);
  }
  return { letters, breaks };
}

export const countLetters = (text: string): number => lettersOf(text).letters.length;

const squeeze = memoized((phrase: string): string => lettersOf(phrase).letters);

/** A short cue must be a whole word; a longer one may be glued to its neighbours. */
function findExact({ letters, breaks }: Letters, cue: string): Omit<CueMatch, 'kind'> | null {
  for (let start = letters.indexOf(cue); start >= 0; start = letters.indexOf(cue, start + 1)) {
    const edges = Number(breaks.has(start)) + Number(breaks.has(start + cue.length));
    if (edges >= (cue.length <= 4 ? 2 : cue.length <= 6 ? 1 : 0)) return { start, end: start + cue.length, errors: 0 };
  }
  return null;
}

function findMisspelt({ letters, breaks }: Letters, cue: string): Omit<CueMatch, 'kind'> | null {
  const allowed = cue.length >= 8 ? 2 : cue.length >= 5 ? 1 : 0;
  for (let errors = 1; errors <= allowed; errors++)
    for (const start of breaks)
      for (const end of [0, -1, 1].map((slack) => start + cue.length + slack))
        if (breaks.has(end) && distance(letters.slice(start, end), cue) === errors) return { start, end, errors };
  return null;
}

/** Finds phrases in one text, spelt exactly. Places are counted among its letters. */
export function phraseFinder(text: string): (phrase: string) => { start: number; end: number } | null {
  const page = lettersOf(text);
  return (phrase) => (squeeze(phrase) ? findExact(page, squeeze(phrase)) : null);
}

/** What follows the first `count` letters of a text. */
export const afterLetters = (text: string, count: number): string =>
  text.replace(new RegExp(String.raw`^(?:\P{L}*\p{L}){${count}}`, 'u'), '');

/** English is always among them: tills print it everywhere. The rest come best first. */
export function languagesOf(
  text: string,
  { languages }: Lexicon,
  locale: string | null,
): { spoken: Vocabulary[]; evident: Vocabulary | null } {
  const page = lettersOf(text);
  const wordsOf = ({
    code: _code,
    currency: _currency,
    months: _months,
    weekdays: _weekdays,
    unpaid: _unpaid,
    subject: _subject,
    terms: _terms,
    salutation: _salutation,
    ...lists
  }: Vocabulary): string[] => Object.values(lists).flat().map(squeeze);
  const english = languages.filter(({ code }) => code === 'en');
  const common = new Set(english.flatMap(wordsOf));
  const weigh = (cue: string): number => {
    const hit = common.has(cue) ? null : findExact(page, cue);
    if (!hit || !page.breaks.has(hit.start) || !page.breaks.has(hit.end)) return 0;
    return /\p{Ideographic}/u.test(cue) ? 2 : Math.min(2, (cue.length - 2) / 2.5);
  };
  const ranked = languages
    .map((language) => ({
      language,
      score: [...new Set(wordsOf(language))].reduce((sum, cue) => sum + Math.max(0, weigh(cue)), 0),
    }))
    .sort((a, b) => b.score - a.score);
  const top = ranked[0]?.score ?? 0;
  const spoken = ranked.filter(
    ({ language, score }) => (score >= 1.2 && score >= top / 2) || language.code === locale?.split('-')[0],
  );
  const [first, second] = ranked;
  const evident =
    first && top >= 3
      ? (second?.score === top
          ? (spoken.find(({ language }) => language.code === locale?.split('-')[0]) ?? first)
          : first
        ).language
      : null;
  return { spoken: [...new Set([...english, ...spoken.map(({ language }) => language)])], evident };
}

export function createCueFinder(languages: Vocabulary[], { misspelt }: { misspelt: boolean }): FindCues {
  // The rules ask about the same cells again and again.
  const lettersIn = memoized(lettersOf);
  const finderFor = memoized((kind: CueKind) => {
    const cues = [...new Set(languages.flatMap((language) => language[kind].map(squeeze)))];
    return memoized((text: string): CueMatch[] => {
      const page = lettersIn(text);
      return (page.letters ? cues : []).flatMap((cue) => {
        const hit = findExact(page, cue) ?? (misspelt ? findMisspelt(page, cue) : null);
        return hit ? { kind, ...hit } : [];
      });
    });
  });
  return (text, kinds) => {
    const hits = kinds.flatMap((kind) => finderFor(kind)(text));
    const worth = ({ start, end, errors }: CueMatch): number => end - start - 1.6 * errors;
    const kept: CueMatch[] = [];
    for (const hit of hits.sort((a, b) => worth(b) - worth(a)))
      if (kept.every(({ start, end }) => hit.end <= start || hit.start >= end)) kept.push(hit);
    return kept.sort((a, b) => a.start - b.start);
  };
}
