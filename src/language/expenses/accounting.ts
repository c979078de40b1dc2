/** An expense is filed at once only if all of its message is accounted for. These find what is left over. */

import type { TypedAmount } from '../amounts/amounts.ts';
import { compile, words } from '../patterns.ts';
import { type Author, GAP } from '../span.ts';
import { knowsLanguage, patterns } from '../vocabulary.ts';
import type { Clause, ReadSentence } from './clauses.ts';
import { GOODS, isCommon } from './goods.ts';
import { contentWords, SMALL_WORD } from './grammar.ts';
import { findMerchant } from './merchants.ts';
import { namesPurchase } from './notes.ts';
import { roleOf, SEPARATOR } from './prices.ts';
import { isQuestionOrCommand, saysPaid } from './sentence-type.ts';
import { isCapitalised } from './vendor.ts';

/** More words than these, which are neither names nor things to buy, tell a story. */
const MAX_UNKNOWN_WORDS = 6;
const MAX_COUNT = 12;

const said = patterns.expenses;
const QUALIFIES = words(said.qualifies);
const FOREIGN = words(said.foreign);
const FAMILIAR = words(`${said.toVendor}|${patterns.common.for}|${patterns.common.with}|${patterns.common.from}`);
const EITHER_PRICE = compile(`${GAP}[^${GAP}]* ${patterns.common.or} (?:\\S+ )?${GAP}`);
const NEXT_WORD = compile('^[ -]?([\\p{L}&]+)');

const unknownWords = (text: string): string[] =>
  contentWords(text).filter((word) => !isCapitalised(word) && !isCommon(word) && !findMerchant(word));

/** In "50 lunch and taxi 20", both numbers have a clause and a thing of their own. */
function hasOwnClause({ start, end }: TypedAmount, { rest, prices }: ReadSentence): boolean {
  const [before, after] = [
    rest.slice(0, start).split(SEPARATOR).at(-1) ?? '',
    rest.slice(end).split(SEPARATOR)[0] ?? '',
  ];
  const [from, to] = [start - before.length, end + after.length];
  if (prices.some((price) => price.start >= from && price.start < to)) return false;
  return contentWords(rest.slice(0, from) + rest.slice(to)).length > 0 && namesPurchase(before + after);
}

/** A number that is no price counts things, is part of a name, or has a part in the sum, as a discount has. */
function isExplained(number: TypedAmount, sentence: ReadSentence): boolean {
  const { rest } = sentence;
  if (roleOf(number, rest)) return saysPaid(rest) || namesPurchase(rest);
  if (number.evidence === 'currency') return false;
  if (number.inWords) return true;
  const [before, after] = [rest.slice(0, number.start), rest.slice(number.end)];
  const isSmall = number.evidence === 'none' && Number(number.values[0]) <= MAX_COUNT;
  const next = NEXT_WORD.exec(after)?.[1];
  const isClearlyPriced = sentence.prices.every(({ evidence }) => evidence !== 'none');
  if (next && !SMALL_WORD.test(next))
    return isSmall || next.endsWith('s') || (isClearlyPriced && !hasOwnClause(number, sentence));
  const last = /(\p{L}+)[ /-]$/u.exec(before)?.[1] ?? '';
  const isInName = number.evidence === 'none' && (/[-/]$/.test(before) || (isCapitalised(last) && !GOODS.test(last)));
  return isInName || (isSmall && !(GOODS.test(last) && hasOwnClause(number, sentence)));
}

/** Of "$30 for lunch or €28", one is left over, and only the writer knows which. */
export const hasLooseNumber = (sentence: ReadSentence): boolean =>
  EITHER_PRICE.test(sentence.rest) || sentence.numbers.some((number) => !isExplained(number, sentence));

/** Arsip cannot see a "not" or a "tomorrow" in a language that it has no words of. */
function mayBeForeign(text: string, { locale }: Author): boolean {
  const hasForeignWord = FOREIGN.test(text) && FOREIGN.test(text.replace(/\p{Lu}\S*/gu, ''));
  if ((!hasForeignWord && knowsLanguage(locale)) || saysPaid(text) || FAMILIAR.test(text)) return false;
  return hasForeignWord || unknownWords(text).length > 0 || !(GOODS.test(text) || findMerchant(text));
}

/** Words that may change what the clause means, and that no rule has read. */
export function hasLooseWords({ rest }: Clause, writer: Author): boolean {
  const isStory = rest.split(' ').length > MAX_UNKNOWN_WORDS + 1 && unknownWords(rest).length > MAX_UNKNOWN_WORDS;
  return isStory || QUALIFIES.test(rest) || mayBeForeign(rest, writer);
}

/** A sentence with no price beside those that have one: "I paid $5. Why was that?" */
export function isLooseSentence({ text, rest, prices }: ReadSentence): boolean {
  if (prices.length) return false;
  const isAboutIt = text.endsWith('?') && isQuestionOrCommand(text);
  return isAboutIt || QUALIFIES.test(rest) || unknownWords(rest).length > MAX_UNKNOWN_WORDS / 2;
}
