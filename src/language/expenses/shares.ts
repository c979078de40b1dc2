/** The writer's part of a bill that several people split. */

import { NUMBER_WORDS, valueOfWords } from '../amounts/number-words.ts';
import { fill, groupsOf, words } from '../patterns.ts';
import { type Span, spanOf } from '../span.ts';
import { patterns } from '../vocabulary.ts';

export interface Split extends Span {
  ways: number;
}

const WAYS = `(?<ways>[2-9]|1\\d|${NUMBER_WORDS})`;
const SPLIT = words(fill(patterns.prices.split, { ways: WAYS }));
/** "66.40 / 2". With no space and no cents, a slash is that of a date. */
const DIVIDED = /(?:(?<=\d) ?÷ ?|(?<=[\dk]) \/ ?|(?<=[.,]\d\d|\d{3}|\dk)\/ ?)(?<ways>[2-9]|1\d)(?![\d.,/])/;

/** "split 3 ways", "/ 2". With no number, two people are supposed, and the draft shows it. */
export function findSplit(text: string): Split | null {
  const match = DIVIDED.exec(text) ?? SPLIT.exec(text);
  const { ways = '2' } = groupsOf(match);
  return match && { ...spanOf(match), ways: Math.max(2, Math.round(Number(ways) || valueOfWords(ways))) };
}
