import { anyOf, matchesOf, words } from '../patterns.ts';
import { lists, patterns } from '../vocabulary.ts';

const { at, from, to } = patterns.common;
const REMARK = words(anyOf(Object.values(lists.remarks).flat()), 'g');
const BEFORE_NAME = new RegExp(`(?:\\b(?:${at}|${from}|${to}|${patterns.common.with})|\\p{Lu}\\S*) $`, 'u');

/** Whether a text only speaks of money. A capital inside it makes such a word part of a name, as in "lunch at Over Easy". */
export function isRemark(text: string): boolean {
  return matchesOf(REMARK, text).some(
    ({ 0: word, index }) => !(/^\p{Lu}\p{Ll}/u.test(word) && BEFORE_NAME.test(text.slice(0, index))),
  );
}
