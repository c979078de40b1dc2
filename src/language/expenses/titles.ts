/** What a typed expense is called: "paid $12 for lunch yesterday" is "Lunch". */

import { fold } from '../../lib/text.ts';
import { findAmounts } from '../amounts/amounts.ts';
import { compile, WORD_START } from '../patterns.ts';
import { type Author, blank, GAP, type Span } from '../span.ts';
import { COURTESY } from '../utterance.ts';
import { patterns } from '../vocabulary.ts';
import type { ReadSentence } from './clauses.ts';
import { withoutLooseMarks } from './labels.ts';
import { roleOf } from './prices.ts';
import { isCapitalised } from './vendor.ts';

const said = patterns.expenses;
const OPENING = compile(`^(?:(?:${said.beforeTitle}|${COURTESY})(?=[ ,:!]|$)|[${GAP} ,:!/–-])+`);
const TO_VENDOR = compile(`^(?:${patterns.expenses.toVendor}|${patterns.vendors.paidTo}|@) `);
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

/** Closes the gaps in a text. Empty when no word is left. */
function closed(marked: string): string {
  const title = withoutLooseMarks(marked.replace(OPENING, '').replace(TAKEN, ' ')).replace(/ (?=,|\. )|[ ,.!]+$/g, '');
  return /\p{L}/u.test(title) ? title : '';
}

const capitalised = (title: string): string =>
  isCapitalised(title) ? title : title.replace(/^\p{Ll}/u, (first) => first.toUpperCase());

/** The words of a part of a sentence without its amount and day, which a correction would leave wrong. Empty for none. */
export function titleOf(sentence: ReadSentence, part: Span, vendor: string | null): string {
  const words = closed(blank(sentence.text, valuesIn(sentence, part)).slice(part.start, part.end));
  if (!vendor) return capitalised(words);
  const title = words.replace(TO_VENDOR, '');
  // One that only repeats the vendor follows a correction of it.
  return !title || fold(title) === fold(vendor) ? vendor : capitalised(title);
}

export const titleWithout = (text: string, amounts: Span[]): string => capitalised(closed(blank(text, amounts)));

/** What is left of a title that names this total, which may be nothing. Null for one that does not name it. */
export function withoutTotal(title: string, total: string, writer: Author): string | null {
  const named = findAmounts(title, writer).filter(({ values }) => values.map(Number).includes(Math.abs(Number(total))));
  return named.length ? titleWithout(title, named) : null;
}
