import { fold } from '../lib/text.ts';

const UNSPACED = '\\p{Script=Han}\\p{Script=Hiragana}\\p{Script=Katakana}\\p{Script=Thai}ー';
const UNSPACED_RUN = new RegExp(`[${UNSPACED}]+`, 'gu');
const MAX_TERM_LENGTH = 40;
const MAX_QUERY_TERMS = 32;

const STOP_WORDS = new Set(
  `a about all an and any anything are as at be been by can could did do does for from had has have how i if in is it its
   me my near not of on or our s should so that the their there these they this to us was we were what when where which
   who why will with would you your
   ada adalah apa apakah atau bagaimana dan dari dengan di ini itu kami kapan ke kita pada saya siapa tentang untuk yang`.split(
    /\s+/,
  ),
);

/** Cuts common English endings and the Indonesian "-nya", so that "penalties" finds "penalty". */
function stem(word: string): string {
  if (word.length < 4 || /[^a-z]/.test(word)) return word;
  return word
    .replace(/(?<=.{4})nya$/, '')
    .replace(/(?<=..)ie[sd]$/, 'y')
    .replace(/(?<=[^su])s$/, '')
    .replace(/(?<=.{4})(ing|ed)$/, '')
    .replace(/(?<=.{4})e$/, '')
    .replace(/(?<=.{3})([^aeiou])\1$/, '$1');
}

/** Scripts without spaces are cut into overlapping pairs of characters. */
function pairsOf(run: string): string {
  const characters = [...run];
  const pairs = characters.slice(1).map((character, at) => characters[at] + character);
  return ` ${pairs.join(' ') || run} `;
}

const wordsOf = (text: string): string[] =>
  fold(text)
    .replace(UNSPACED_RUN, pairsOf)
    .match(new RegExp(`[\\p{L}\\p{N}]{1,${MAX_TERM_LENGTH}}`, 'gu')) ?? [];

/** What a text is found by. Made here and not in the graph, so that every adapter finds the same. */
export const termsOf = (text: string): string[] => wordsOf(text).map(stem);

/** What a search looks for. Quotes and operators mean nothing. */
export function searchTermsOf(text: string): string[] {
  const words = wordsOf(text);
  const telling = words.filter((word) => !STOP_WORDS.has(word));
  return [...new Set((telling.length ? telling : words).map(stem))].slice(0, MAX_QUERY_TERMS);
}
