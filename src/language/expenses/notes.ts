/**
 * Judges a clause in which no verb says "paid". A note names a thing and its price, as in "taxi 18.50". Talk about money
 * has more to it: a verb, an opinion, a comparison. No list holds all such words, so their form and place count too.
 */

import { words } from '../patterns.ts';
import type { Clause } from './clauses.ts';
import { GOODS, isCommon, PLACE } from './goods.ts';
import { ALSO_PAID, PREPOSITION, tellingWords } from './grammar.ts';
import { findMerchant } from './merchants.ts';
import type { Mood } from './sentence-type.ts';
import { isCapitalised, vendorIn } from './vendor.ts';

const MAX_NOTE_WORDS = 8;

const PHRASE_START = words(`${PREPOSITION}|\\(`);
const VERB_FORM =
  /^(?:\p{L}{3,}ed|\p{L}{2,}(?:ous|ful|able|ible)|(?:ter|ber|meng|meny|mem|di)\p{L}{4,}|ke\p{L}{4,}an)$/iu;
const ARTICLE = /^ (?:an?|the|my|our|some)\b/i;
const GERUND = /^\p{L}{2,}ing$/iu;
/** "bitcoin at $90,000", "up by $5", "from $20 to $50" */
const LEADS_TO_A_RATE = /(?<!\p{L}|(?:came|come) |\d \p{L}+ )(?:at|to|by|from|like|jadi|sampai|hingga|mulai) $/iu;
const ACQUIRING = words(`${ALSO_PAID}|got|had|covered`);
const IS_NUMBERED = /\b(?:flight|invoice|receipt|order|ticket|faktur) $/i;
const PER_PERIOD =
  /^ ?(?:(?:per|an?|each|\/) ?(?:day|week|hour|gallon|lit(?:er|re)|share|hari|minggu|jam)|sehari|seliter)\b/i;

const namesPurchase = (text: string): boolean => GOODS.test(text) || findMerchant(text) !== null;

/** The words before the first preposition. What follows one says where or what for, and may be anything. */
const headOf = (text: string): string => text.slice(0, PHRASE_START.exec(text)?.index);

/** A word that looks like a verb is one, unless it describes the thing after it, as in "iced coffee". */
function hasVerb(phrase: string): boolean {
  const text = headOf(phrase);
  const telling = tellingWords(text);
  return telling.some((word, position) => {
    const isName = isCommon(word) || findMerchant(word) || (position > 0 && isCapitalised(word));
    const following = text.slice(text.indexOf(word) + word.length);
    if (isName || (/^ \p{L}/u.test(following) && !ARTICLE.test(following))) return false;
    const isLeading = /^ (?:$|(?:at|to|into) )/i.test(phrase.slice(text.length - following.length));
    return VERB_FORM.test(word) || (GERUND.test(word) && (isLeading || ARTICLE.test(following)));
  });
}

/** "transfer 2jt gagal": with a subject before the price, an unknown word after it says something about that. */
function hasRemark(before: string, tail: string): boolean {
  const [word, another] = tellingWords(tail);
  if (
    !word ||
    isCapitalised(word) ||
    (another && isCapitalised(before.trim())) ||
    namesPurchase(tail) ||
    PLACE.test(tail)
  )
    return false;
  return /\p{L}/u.test(before) && !namesPurchase(before) && !/\b(?:an?|for|of) $/i.test(before);
}

/** "A $12 sandwich" and "had a $12 sandwich" are notes, but not "looking at a $900 laptop" or "the $12 lunch". */
function isObjectOfOtherVerb(before: string): boolean {
  const [, lead, article = ''] = /^(.*)\b(an?|the|that|this|my|our) $/is.exec(before) ?? [];
  if (lead === undefined || ACQUIRING.test(lead)) return false;
  return !/^an?$/i.test(article) || (tellingWords(lead).length > 0 && !namesPurchase(lead));
}

function hasShapeOfNote({ before, after }: Clause): boolean {
  if (isObjectOfOtherVerb(before) || (/\b(?:got|dapat|dapet) $/i.test(before) && /^ (?:from|dari) /i.test(after)))
    return false;
  const tail = headOf(after);
  if (LEADS_TO_A_RATE.test(before) || PER_PERIOD.test(after) || /\b(?:was|were) \p{L}/iu.test(tail)) return false;
  return !hasVerb(before) && !hasVerb(after) && !hasRemark(before, tail);
}

/** A number with nothing of money about it is a price only right beside what was bought: not in "wifi password 1234". */
function isBesidePurchase({ before, price }: Clause): boolean {
  const last = tellingWords(before).at(-1);
  const isYear = /^(?:19|20)\d\d$/.test(price.values[0] ?? '');
  const isNamed =
    !last ||
    isCommon(last) ||
    isCapitalised(last) ||
    PHRASE_START.test(before) ||
    / (?:and|dan) /i.test(before) ||
    findMerchant(before) !== null;
  return isNamed && !isYear && !IS_NUMBERED.test(before);
}

/** The clearer the money, the less the words have to show. */
export function judgeNote(clause: Clause): Mood {
  const { rest, price } = clause;
  const [count, isPurchase] = [tellingWords(rest).length, namesPurchase(rest)];
  if (!count && !isPurchase) return 'other';
  if (count > MAX_NOTE_WORDS * (isPurchase ? 2 : 1)) return price.evidence === 'currency' ? 'unsure' : 'other';
  const isMoney = price.evidence === 'currency' || price.currency !== null;
  if (!hasShapeOfNote(clause)) return isMoney ? 'unsure' : 'other';
  if (isPurchase) return isMoney || price.evidence !== 'none' || isBesidePurchase(clause) ? 'noted' : 'unsure';
  const hasVendor = vendorIn(rest) !== null;
  if (!isMoney && price.evidence === 'none') return hasVendor && /\b(?:at|di|to)\b/i.test(rest) ? 'unsure' : 'other';
  return hasVendor || count <= (isMoney ? 3 : 2) ? 'noted' : 'unsure';
}
