import { anyOf, compile, exactly, matchesOf, words } from '../patterns.ts';
import { GAP } from '../span.ts';
import { lists, patterns } from '../vocabulary.ts';
import { GOODS, isCommon, PLACE, TRIP } from './goods.ts';
import { contentWords, SMALL_WORD } from './grammar.ts';
import { findMerchant } from './merchants.ts';
import { saysPaid } from './sentence-type.ts';

const MAX_NAME_WORDS = 6;
const said = patterns.vendors;
const WORD = compile(`[\\p{L}\\p{N}&](?:[\\p{L}\\p{N}&'*+-]|\\.(?=\\p{L})|(?<=\\b${said.title})\\.)*|\\S`, 'g');
const JOINER = exactly(said.insideName);
const LEGAL_FORM = exactly(said.legalForm, '\\.?');
const PAYMENT_METHOD = words(said.paymentMethod);
const AT = words(said.paidAt, 'g');
const TO_OR_FROM = words(said.paidTo, 'g');
const PAYEE = words(said.payee, 'g');
const COMPANY = words(said.companion);
const NO_NAME = words(said.notInName);
const BOUGHT = words(said.bought);
const BEFORE_GOODS = words(said.beforeGoods);
// These tell capitals from small letters.
const ARTICLE = new RegExp(`^\\s*${said.beforeName} `, 'u');
const AMONG_COMPANY = new RegExp(`\\b${said.companion} (?:\\p{Lu}\\S* )*\\p{Lu}\\S* ${patterns.common.and}$`, 'u');
const CHARGED = new RegExp(`^\\S+ ${said.charged}`, 'u');
const SHOUTED = new RegExp(`\\b${anyOf(lists.vendors.shouted).toUpperCase()}\\b`, 'u');

export const isCapitalised = (word = ''): boolean => /^\p{N}*-?\p{Lu}|^\p{Ll}\p{Lu}/u.test(word);

/** The name that a text opens with: up to a small word, a mark or, after capitals, the first word without one. */
function nameAt(text: string): string[] {
  const all = text.replace(ARTICLE, '').match(WORD) ?? [];
  const name: string[] = [];
  for (const [position, word] of all.slice(0, MAX_NAME_WORDS).entries()) {
    const inCapitals = isCapitalised(name[0]);
    const joins = JOINER.test(word) && name.length > 0 && (word === '&' || isCapitalised(all[position + 1]));
    const isNumber = /^\d+$/.test(word);
    if (
      !/[\p{L}\p{N}&]/u.test(word) ||
      (isNumber && /^\p{Ll}/u.test(all[position + 1] ?? '') && !SMALL_WORD.test(all[position + 1] ?? ''))
    )
      break;
    if (
      !joins &&
      SMALL_WORD.exec(word)?.[0] === word &&
      (!isCapitalised(word) || lists.vendors.capitalised.includes(word))
    )
      break;
    if (!joins && inCapitals && !isCapitalised(word) && !isNumber) break;
    name.push(word);
  }
  return name.some((word) => /\p{L}/u.test(word)) ? name : [];
}

/** Capitals make a name of common words, as in "to Mobil", though not of one place, as in "to Airport". */
function isWrittenAsName(name: string[]): boolean {
  return name.every(isCapitalised) && (name.length > 1 || !PLACE.test(name.join(' ')));
}

function namesAfter(lead: RegExp, text: string): { name: string[]; before: string; lead: string }[] {
  return matchesOf(lead, text)
    .map((match) => ({
      name: nameAt(text.slice(match.index + match[0].length)),
      before: text.slice(0, match.index),
      lead: match[0],
    }))
    .filter(({ name }) => name.length && ![PAYMENT_METHOD, NO_NAME].some((other) => other.test(name.join(' '))))
    .filter(({ name }) => !name.every(isCommon) || isWrittenAsName(name));
}

/** Any message may open with a capital, so there a name needs more: several such words, a possessive, or inner capitals. */
function opensAsName(name: string[]): boolean {
  if (name.length > 1) return !name.some((word) => GOODS.test(word));
  return /'s$|.\p{Lu}/u.test(name[0] ?? '');
}

/** A run of capitalised words that is no companion, place or thing bought. */
function properName(text: string): string[] | undefined {
  for (const match of text.matchAll(/(?<![\p{L}\p{N}'-])\p{Lu}/gu)) {
    const before = text.slice(0, match.index).trimEnd();
    const previous = /\S*$/.exec(before)?.[0] ?? '';
    const name = nameAt(text.slice(match.index));
    if (COMPANY.test(previous) || AMONG_COMPANY.test(before)) continue;
    if (isCapitalised(previous) && contentWords(previous).length && !isCommon(previous)) continue;
    const content = contentWords(name.join(' '));
    const isOnlyCapitalised = !before && !CHARGED.test(text) && !opensAsName(name);
    if (SMALL_WORD.test(name[0] ?? '') || isOnlyCapitalised || PAYMENT_METHOD.test(name.join(' '))) continue;
    if (content.some((word) => !isCommon(word) && !/\d/.test(word) && word.length > 2)) return name;
  }
  return undefined;
}

function written(name: string[]): string {
  const text = name.join(' ');
  const merchant = findMerchant(text);
  if (merchant && (merchant.end - merchant.start === text.length || (merchant.start === 0 && !isCapitalised(text)))) {
    return merchant.name;
  }
  if (name.some(isCapitalised))
    return isCommon(name[0] ?? '') ? text.replace(/^./, (first) => first.toUpperCase()) : text;
  return name
    .map((word) =>
      LEGAL_FORM.test(word) ? word.toUpperCase() : word.replace(/\p{L}/u, (first) => first.toUpperCase()),
    )
    .join(' ');
}

/** "Hilton Garden Inn" rather than "Hilton", but "Uber" in "Uber Ride". */
function extended(merchant: string, text: string): string {
  const name = text.includes(merchant) ? nameAt(text.slice(text.indexOf(merchant))) : [];
  return name.length > 2 && name.every(isCapitalised) && !name.some((word) => GOODS.test(word))
    ? name.join(' ')
    : merchant;
}

/** Who was paid, in a clause whose days and amounts are blanked. */
export function vendorIn(clause: string): string | null {
  const text =
    /\p{Ll}/u.test(clause) || (contentWords(clause).length < 2 && !SHOUTED.test(clause))
      ? clause
      : clause.toLowerCase();
  const merchant = findMerchant(text.replace(PAYMENT_METHOD, GAP))?.name;
  const isRide = merchant && TRIP.test(merchant);
  const [at] = isRide ? [] : namesAfter(AT, text);
  const [toOrFrom] = namesAfter(TO_OR_FROM, text).filter(
    ({ name, before }) =>
      !(TRIP.test(before) || findMerchant(before.replace(PAYMENT_METHOD, ''))) ||
      findMerchant(name.join(' ')) ||
      BOUGHT.test(before),
  );
  const [payee] = namesAfter(PAYEE, text).filter(
    ({ name, lead }) => isCapitalised(name[0]) || !(GOODS.test(name.join(' ')) || BEFORE_GOODS.test(lead)),
  );
  const named = (payee && isCapitalised(payee.name[0]) ? payee : undefined) ?? at ?? (isRide ? undefined : toOrFrom);
  if (named) return written(named.name);
  if (merchant) return extended(merchant, text);
  const content = contentWords(text);
  const isLoneName = content.length === 1 && isCapitalised(content[0]) && saysPaid(text) && !content.some(isCommon);
  const name = payee?.name ?? properName(text) ?? (isLoneName && !BEFORE_GOODS.test(text) ? content : null);
  return name ? written(name) : null;
}
