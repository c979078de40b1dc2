/** Cuts a message into clauses of one price each. */

import { findAmounts, type TypedAmount } from '../amounts/amounts.ts';
import { findOtherNumbers } from '../amounts/other-numbers.ts';
import type { DayMention } from '../dates/days.ts';
import { findTypedDays } from '../dates/loose-days.ts';
import { compile, endingWith, matchesOf } from '../patterns.ts';
import { type Author, blank, type Span } from '../span.ts';
import { patterns } from '../vocabulary.ts';
import { contentWords } from './grammar.ts';
import { choosePrices, type PricedSentence, SEPARATOR } from './prices.ts';
import { findSplit } from './shares.ts';

export interface ReadSentence extends PricedSentence {
  days: DayMention[];
  prices: TypedAmount[];
  /** The numbers that are none of its prices, days, times or references. */
  numbers: TypedAmount[];
  /** How many people share the bill, if it says so. */
  ways?: number;
}

export interface Clause extends PricedSentence, Span {
  price: TypedAmount;
  /** The parts of `rest` on either side of the price. */
  before: string;
  after: string;
  /** Where a minus stands before the price: at the start of the clause, or after other words. */
  minus: 'leading' | 'inner' | null;
  day: DayMention | undefined;
}

const SENTENCE_END = compile(
  `\\n|;|(?<=[!?]) |(?<=[\\p{L}\\p{N})]\\.)(?<!\\b(?:${patterns.expenses.abbreviation}|\\p{L})\\.) `,
);
const BEFORE_DUE_DAY = endingWith(patterns.expenses.beforeDueDay);
const OR = compile(`^,? ${patterns.common.or} $`);
const BULLET = /^\s*(?:[-*•–]|\d\d?[.)]) +/gm;

export function tidy(message: string): string {
  return message
    .normalize('NFKC')
    .replace(/[‘’]/g, "'")
    .replace(/−/g, '-')
    .replace(/[\p{Extended_Pictographic}\p{Cf}\p{Variation_Selector}]/gu, '')
    .replace(/[^\S\n]+/g, ' ')
    .trim();
}

/** "$30 or $35" is one amount that can be read in two ways. */
function withAlternativesJoined(amounts: TypedAmount[], text: string): TypedAmount[] {
  const joined: TypedAmount[] = [];
  for (const amount of amounts) {
    const last = joined.at(-1);
    const currency = last?.currency ?? amount.currency;
    if (last && (amount.currency ?? currency) === currency && OR.test(text.slice(last.end, amount.start)))
      joined.splice(-1, 1, {
        ...last,
        currency,
        end: amount.end,
        values: [...new Set([...last.values, ...amount.values])],
      });
    else joined.push(amount);
  }
  return joined;
}

export function readSentence(text: string, writer: Author): ReadSentence {
  const mentions = findTypedDays(text, writer);
  const days = mentions.filter(({ start }) => !BEFORE_DUE_DAY.test(text.slice(0, start)));
  const split = findSplit(blank(text, mentions));
  const dateless = blank(text, split ? [...mentions, split] : mentions);
  const plain = blank(dateless, findOtherNumbers(dateless));
  const amounts = withAlternativesJoined(findAmounts(plain, writer), plain);
  const prices = choosePrices(amounts, { text: dateless, rest: plain });
  const numbers = amounts.filter(
    (amount) => !prices.some(({ start, end }) => amount.start >= start && amount.end <= end),
  );
  return { text, rest: blank(plain, prices), days, prices, numbers, ways: split?.ways };
}

/** The sentences of a message. A lone price with no words of its own draws the others into its sentence. */
export function sentencesOf(message: string, writer: Author): ReadSentence[] {
  const texts = tidy(message)
    .replace(BULLET, '')
    .split(SENTENCE_END)
    .map((text) => text.trim());
  const sentences = texts.filter(Boolean).map((text) => readSentence(text, writer));
  const [priced, another] = sentences.filter(({ prices }) => prices.length);
  if (!priced || another || sentences.length === 1 || contentWords(priced.rest).length) return sentences;
  return [readSentence(sentences.map(({ text }) => text.replace(/[.!]$/, '')).join(', '), writer)];
}

/** Where one expense ends and the next begins. "$4 for tea and cake and $8…" is cut late, "tea $4 and…" early. */
function cutBetween(rest: string, first: Span, second: Span, pricesLead: boolean): Span {
  const between = rest.slice(first.end, second.start);
  const isInName = ({ index, 0: found }: RegExpExecArray): boolean =>
    /\w|&/.test(found) &&
    /\p{Lu}\S* ?$/u.test(between.slice(0, index)) &&
    /^ ?\p{Lu}/u.test(between.slice(index + found.length));
  const all = matchesOf(SEPARATOR, between);
  const outsideNames = all.filter((match) => !isInName(match));
  const separators = outsideNames.length ? outsideNames : all;
  const chosen = pricesLead ? separators.at(-1) : (separators.find(([found]) => found === ', ') ?? separators[0]);
  if (chosen) return { start: first.end + chosen.index, end: first.end + chosen.index + chosen[0].length };
  const place = pricesLead ? second.start : first.end;
  return { start: place, end: place };
}

function minusIn(before: string): Clause['minus'] {
  if (before.trim() === '-') return 'leading';
  return /[\s(:]-$/.test(before) ? 'inner' : null;
}

export function clausesOf({ text, rest, days, prices }: ReadSentence): Clause[] {
  const pricesLead = !contentWords(rest.slice(0, prices[0]?.start)).length;
  const cuts = prices.slice(1).map((price, position) => cutBetween(rest, prices[position] ?? price, price, pricesLead));
  return prices.map((price, position) => {
    const [start, end] = [cuts[position - 1]?.end ?? 0, cuts[position]?.start ?? text.length];
    const own = days.filter((day) => day.start >= start && day.start < end);
    return {
      start,
      end,
      text: text.slice(start, end).trim(),
      rest: rest.slice(start, end).trim(),
      price,
      before: rest.slice(start, price.start),
      after: rest.slice(price.end, end),
      minus: minusIn(text.slice(start, price.start)),
      day:
        own.find(({ day }) => day) ??
        own[0] ??
        days.findLast((day) => day.start < start) ??
        (days[1] ? undefined : days[0]),
    };
  });
}
