/**
 * Judges a clause in which no verb says "paid". A note names a thing and its price, as in "taxi 18.50". A remark on money
 * has more to it: a verb, an opinion, a comparison. No list holds all such words, so their form and place count too.
 */

import { isCountedInThousands } from '../amounts/figures.ts';
import { compile, endingWith, exactly, startingWith, words } from '../patterns.ts';
import type { Author } from '../span.ts';
import { patterns } from '../vocabulary.ts';
import type { Clause } from './clauses.ts';
import { GOODS, isCommon, PLACE } from './goods.ts';
import { contentWords } from './grammar.ts';
import { findMerchant } from './merchants.ts';
import type { ClauseType } from './sentence-type.ts';
import { isCapitalised, vendorIn } from './vendor.ts';

const MAX_NOTE_WORDS = 8;

const said = patterns.expenses;
const { article, and, from } = patterns.common;
const PHRASE_START = words(`${said.preposition}|\\(`);
const VERB_FORM = exactly(said.verbForm);
const ARTICLE = startingWith(` ${said.determiner}`);
const GERUND = exactly(said.gerund);
const AFTER_GERUND = compile(`^ (?:$|${said.afterGerund} )`);
const LEADS_TO_A_RATE = compile(`(?<!\\p{L}|${said.notBeforeRate} |\\d \\p{L}+ )${said.beforeRate} $`);
const ACQUIRING = words(said.acquired);
const IS_NUMBERED = endingWith(said.numbered);
const PER_PERIOD = startingWith(` ?${said.afterRate}`);
const BEFORE_GOODS = endingWith(said.beforeGoods);
const ENDS_IN_ARTICLE = compile(`^(.*)\\b(?:${article}|(${said.definite})) $`, 's');
const RECEIVED = endingWith(said.received);
const GETTING = words(said.received);
const FROM = compile(`^ ${from} `);
const PREDICATE = compile(`\\b${said.was} \\p{L}`);
const AND = compile(` ${and} `);
const MOVES = compile(`^ (?:${from}|${patterns.common.to}) `);
const OBJECT = startingWith(` ${said.object}`);
const TAG = /(?<=\p{L}.*)#\p{L}+/gu;
const PAYING = words(said.alsoPaid);
const TO_VENDOR = words(said.toVendor);

export const namesPurchase = (text: string): boolean => GOODS.test(text) || findMerchant(text) !== null;

const mayBeVerb = (word: string): boolean => VERB_FORM.test(word) && !PAYING.test(word);

/** The words before the first preposition. What follows one says where or what for, and may be anything. */
const headOf = (text: string): string => text.slice(0, PHRASE_START.exec(text)?.index);

/** A word that looks like a verb is one, unless it describes the thing after it, as in "iced coffee". */
function hasVerb(phrase: string): boolean {
  const text = headOf(phrase);
  const content = contentWords(text);
  return content.some((word, position) => {
    const isName = isCommon(word) || findMerchant(word) || (position > 0 && isCapitalised(word));
    const following = text.slice(text.indexOf(word) + word.length);
    if (OBJECT.test(following)) return true;
    if (isName || (/^ \p{L}/u.test(following) && !ARTICLE.test(following))) return false;
    const isLeading = AFTER_GERUND.test(phrase.slice(text.length - following.length));
    return VERB_FORM.test(word) || (GERUND.test(word) && (isLeading || ARTICLE.test(following)));
  });
}

/** "transfer 2jt gagal": with a subject before the price, an unknown word after it says something about that. */
function hasRemark(before: string, tail: string): boolean {
  const [word, another] = contentWords(tail);
  if (
    !word ||
    isCapitalised(word) ||
    (another && isCapitalised(before.trim())) ||
    namesPurchase(tail) ||
    PLACE.test(tail)
  )
    return false;
  return /\p{L}/u.test(before) && !namesPurchase(before) && !BEFORE_GOODS.test(before);
}

/** "A $12 sandwich" and "had a $12 sandwich" are notes, but not "looking at a $900 laptop" or "the $12 lunch". */
function isObjectOfOtherVerb(before: string): boolean {
  const [, lead, definite] = ENDS_IN_ARTICLE.exec(before) ?? [];
  if (lead === undefined || ACQUIRING.test(lead)) return false;
  return Boolean(definite) || (contentWords(lead).length > 0 && !namesPurchase(lead));
}

/** "move $40 from…": a lone unknown word before money that goes somewhere is a verb. */
function isOrderToMove(before: string, after: string): boolean {
  const last = contentWords(before).at(-1);
  return Boolean(last) && MOVES.test(after) && !namesPurchase(before) && !PAYING.test(before);
}

function hasShapeOfNote({ before, after }: Clause): boolean {
  if (isObjectOfOtherVerb(before) || (RECEIVED.test(before) && FROM.test(after))) return false;
  if (isOrderToMove(before, after)) return false;
  const tail = headOf(after);
  if (LEADS_TO_A_RATE.test(before) || PER_PERIOD.test(after) || PREDICATE.test(tail)) return false;
  return !hasVerb(before) && !hasVerb(after) && !hasRemark(before, tail);
}

/** A number with nothing of money about it is a price only right beside what was bought: not in "wifi password 1234". */
function isBesidePurchase({ before, price }: Clause): boolean {
  const last = contentWords(before).at(-1);
  const isYear = /^(?:19|20)\d\d$/.test(price.values[0] ?? '');
  const isNamed =
    !last ||
    isCommon(last) ||
    isCapitalised(last) ||
    PHRASE_START.test(before) ||
    AND.test(before) ||
    findMerchant(before) !== null;
  return isNamed && !isYear && !IS_NUMBERED.test(before);
}

/** After "add" or "log", a sum of money needs only to be for something. A bare number needs a thing, or very few words. */
export function judgeOrder({ rest, price }: Clause): ClauseType {
  const count = contentWords(rest).length;
  if (price.evidence !== 'none' || price.currency) return 'paid';
  if (!count) return 'unsure';
  return count <= (namesPurchase(rest) ? 5 : 2) ? 'paid' : 'other';
}

/** Prices are round more often than room numbers are: "chicken roll 120", "kitkat 5000". */
function isRoundSum({ price, before }: Clause, { currency }: Author): boolean {
  const value = Number(price.values[0]);
  if (IS_NUMBERED.test(before)) return false;
  return isCountedInThousands(currency) ? value >= 1000 && value % 500 === 0 : value >= 50 && value % 10 === 0;
}

/** The clearer the money, the less the words have to show. */
export function judgeNote(clause: Clause, writer: Author): ClauseType {
  const { rest, price } = clause;
  const [count, isPurchase] = [contentWords(rest.replace(TAG, '')).length, namesPurchase(rest)];
  if (!count && !isPurchase) return 'other';
  if (count > MAX_NOTE_WORDS * (isPurchase ? 2 : 1)) return price.evidence === 'currency' ? 'unsure' : 'other';
  const isRound = isRoundSum(clause, writer);
  const isInThousands = isCountedInThousands(writer.currency) && (isRound || price.evidence === 'scale');
  const isMoney = price.evidence === 'currency' || price.currency !== null || isInThousands;
  if (!hasShapeOfNote(clause)) return isMoney ? 'unsure' : 'other';
  const isPrice = isMoney || price.evidence !== 'none' || isBesidePurchase(clause) || (isRound && count <= 3);
  if (isPurchase) return isPrice ? 'noted' : 'unsure';
  // Nothing says what was bought, so a word that may be a verb, or that tells of getting, is not explained.
  const mayBeEvent = GETTING.test(clause.before) || contentWords(headOf(rest)).slice(0, 1).some(mayBeVerb);
  if (mayBeEvent) return isMoney ? 'unsure' : 'other';
  const hasVendor = vendorIn(rest) !== null;
  if (!isMoney && price.evidence === 'none')
    return count <= 2 || (hasVendor && TO_VENDOR.test(rest)) ? 'unsure' : 'other';
  // "401k" and "5k" are money by themselves only where prices run to thousands.
  if (!isMoney && price.evidence === 'scale' && !hasVendor) return 'unsure';
  return hasVendor || count <= (isMoney ? 3 : 2) ? 'noted' : 'unsure';
}
