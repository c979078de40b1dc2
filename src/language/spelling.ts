import { distance } from 'fastest-levenshtein';
import { lists, meaningsOf } from './vocabulary.ts';

const SHORT_FORMS = meaningsOf(lists.spelling.shortForms);

/** In lower case only: "Dr" and "YG" are parts of names. */
export const spellOut = (text: string): string =>
  text.replace(/[\p{L}\p{N}]+/gu, (word) => SHORT_FORMS.get(word) ?? word);

function isShuffled(keyword: string, word: string): boolean {
  return (
    word[0] === keyword[0] && distance(keyword, word) === 2 && [...keyword].sort().join() === [...word].sort().join()
  );
}

/** A short word is one letter away from many others, so for it only two letters that changed places count. */
function isSlipFor(keyword: string, word: string): boolean {
  return isShuffled(keyword, word) || (word[0] === keyword[0] && keyword.length >= 7 && distance(keyword, word) === 1);
}

/** "shwo 0012". One wrong letter is not mended here: "restored" is no slip for "restore". */
export function mendVerb(text: string): string {
  return text.replace(
    /^\p{L}+/u,
    (word) => lists.spelling.verbs.find((verb) => isShuffled(verb, word.toLowerCase())) ?? word,
  );
}

/** Mends those of the unknown words that are a slip of the hand away from a word of questions. */
export function mendKeywords(text: string, unknown: string[]): string {
  const suspects = new Set(unknown.flatMap((phrase) => phrase.split(' ')));
  return text.replace(
    /\p{L}+/gu,
    (word) =>
      (suspects.has(word) && lists.spelling.keywords.find((keyword) => isSlipFor(keyword, word.toLowerCase()))) || word,
  );
}
