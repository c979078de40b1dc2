import { words } from '../patterns.ts';
import { COURTESY } from '../utterance.ts';
import { patterns } from '../vocabulary.ts';

const { paid, alsoPaid, record, preposition, conjunction, filler } = patterns.expenses;
const EMPTY = words(
  [paid, alsoPaid, record, preposition, conjunction, COURTESY, patterns.courtesy.thanks, filler].join('|'),
  'g',
);

export const SMALL_WORD = new RegExp(`^${EMPTY.source}`, 'iu');

/** The words of a text that say what was bought, or from whom. */
export function contentWords(text: string): string[] {
  return text.replace(EMPTY, ' ').match(/[\p{L}\p{N}'&-]*\p{L}[\p{L}\p{N}'&-]*/gu) ?? [];
}
