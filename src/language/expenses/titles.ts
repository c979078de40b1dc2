/** What an expense with no vendor is called: "paid $12 for lunch yesterday" is "Lunch". */

import { compile, WORD_START } from '../patterns.ts';
import { blank, GAP, type Span } from '../span.ts';
import { COURTESY } from '../utterance.ts';
import { patterns } from '../vocabulary.ts';
import type { ReadSentence } from './clauses.ts';
import { withoutLooseMarks } from './labels.ts';
import { roleOf } from './prices.ts';
import { isCapitalised } from './vendor.ts';

const said = patterns.expenses;
const OPENING = compile(`^(?:(?:${said.beforeTitle}|${COURTESY})(?=[ ,:!]|$)|[${GAP} ,:!/–-])+`);
const TAKEN = compile(`(?:${WORD_START}${said.beforeValue}(?=[ :])|[ :=@~–-]){0,8}${GAP}+(?:/-)?`, 'g');

/** A sum that was worked out, as in "3 coffees at $4 each", keeps its figures, and a vague day its words. */
function valuesIn({ text, rest, days, prices, numbers, ways }: ReadSentence, { start, end }: Span): Span[] {
  const isInside = (span: Span): boolean => span.start >= start && span.start < end;
  const isWorkedOut =
    ways ||
    numbers.some((number) => isInside(number) && roleOf(number, rest)) ||
    prices.some((price) => isInside(price) && roleOf(price, text) === 'unit');
  const [day, another] = days.filter(isInside);
  return [...(isWorkedOut ? [] : prices), ...(day?.day && !another && text[day.end] !== "'" ? [day] : [])];
}

/** The words of a part of a sentence without its amount and day, which a correction would leave wrong. Empty for none. */
export function titleOf(sentence: ReadSentence, part: Span): string {
  const marked = blank(sentence.text, valuesIn(sentence, part)).slice(part.start, part.end);
  const title = withoutLooseMarks(marked.replace(OPENING, '').replace(TAKEN, ' ')).replace(/ (?=,)|[ ,.!]+$/g, '');
  if (!/\p{L}/u.test(title)) return '';
  return isCapitalised(title) ? title : title.replace(/^\p{Ll}/u, (first) => first.toUpperCase());
}
