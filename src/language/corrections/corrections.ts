/** Reads what someone wants changed: "no, it was 54.50", "change the vendor to BP", "ralat, harusnya kemarin". */

import { DOCUMENT_FIELDS, type DocumentField, type DocumentFieldType } from '../../documents/fields.ts';
import { currencyOf } from '../amounts/currencies.ts';
import { amountAnswer, dayAnswer } from '../expenses/answers.ts';
import { readSentence, tidy } from '../expenses/clauses.ts';
import { GOODS, isCommon, PLACE } from '../expenses/goods.ts';
import { contentWords } from '../expenses/grammar.ts';
import { findMerchant } from '../expenses/merchants.ts';
import { vendorIn } from '../expenses/vendor.ts';
import { compile, groupsOf, startingWith, words } from '../patterns.ts';
import type { Author } from '../span.ts';
import { patterns } from '../vocabulary.ts';
import {
  COMPLAINT,
  DENIAL,
  fieldNamed,
  LEAD,
  NEXT_STATEMENT,
  OLD_VALUE,
  OPENING_LINK,
  ORDER,
  PLAIN_STATEMENT,
  REGRET,
  RENAME,
  RESTATES,
  STATEMENT,
} from './correction-words.ts';

export interface Changes extends Partial<Record<Exclude<DocumentField, 'total' | 'paidWith' | 'tags'>, string>> {
  /** Several when the amount can be read in several ways. */
  totals?: string[];
  /** The words may be a remark, as "no, it was Personal" may. */
  isGuess?: boolean;
}

const said = patterns.corrections;
const PLACED = `(?:${patterns.common.at}|${patterns.common.from})`;
const IN_CURRENCY = compile(`^${said.inCurrency} `);
const PLACED_NAME = compile(`^(?:(${PLACED}) )?(.*)$`, 's');
const NAMES_PLACE = compile(`\\b${PLACED} `);
const ENDS_IN_PLACE = compile(`\\b${PLACED} $`);
const NOT_A_NAME = startingWith(said.notAName);
const CHANGED_TO = compile(` ${said.changedTo} `);
const OPENING_TO = compile(`^${said.changedTo} `);
const LOOSE_END = compile(`,? ${said.instead}[.!]*$|[.!]+$`);
const DENIED = compile(`^,? ?(?:${said.not}|${said.insteadOf}) (.+?)(?:,? ${patterns.common.but} |, )?$`);
const LEGAL_FORM = words(patterns.vendors.legalForm);
const NAMES_VENDOR = words(said.namesVendor);

const VALUE_READERS: Record<DocumentFieldType, (value: string, writer: Author) => string | null> = {
  text: (value) => value.replace(/^["“']|["”]$/g, ''),
  day: (value, writer) => dayAnswer(value, writer) ?? dayAnswer(`the ${value}th`, writer),
  payer: () => null,
  tags: () => null,
  currency: (value, writer) => currencyOf(value.replace(IN_CURRENCY, ''), writer.currency),
  amount(value, writer) {
    const [amount, another] = amountAnswer(value, writer)?.totals ?? [];
    return amount && !another ? amount : null;
  },
};

function changeOf(field: DocumentField, value: string, writer: Author): Changes | null {
  if (field === 'total') return amountAnswer(value, writer);
  const found = VALUE_READERS[DOCUMENT_FIELDS[field].type](value, writer);
  return found ? { [field]: found } : null;
}

/** A value whose field goes without saying. Any other words are taken for a vendor only if they look like a name. */
function bareChange(value: string, writer: Author): Changes | null {
  const [, placed, name = ''] = PLACED_NAME.exec(value) ?? [];
  const isName =
    placed || findMerchant(name)?.start === 0 || (/^\p{Lu}/u.test(name) && !GOODS.test(name) && !NOT_A_NAME.test(name));
  const date = dayAnswer(value, writer);
  return (
    (date ? { date } : null) ??
    changeOf('total', value, writer) ??
    changeOf('currency', value, writer) ??
    (isName && /^[\p{L}&'.-]+(?: [\p{L}&'.-]+){0,3}$/u.test(name) ? { vendor: name } : null)
  );
}

/** "change Shell to BP": the old value tells which field is meant. */
function swap(value: string, writer: Author): Changes | null {
  const [from, to] = value.split(CHANGED_TO).map((side) => bareChange(side, writer));
  return from && to && String(Object.keys(from)) === String(Object.keys(to)) ? to : null;
}

/** "54.50 at BP yesterday": several values, and nothing else. */
function restatement(value: string, writer: Author): Changes | null {
  const { rest, days, prices } = readSentence(value, writer);
  const vendor = NAMES_PLACE.test(rest) ? vendorIn(rest) : null;
  const others = contentWords(rest).filter((word) => !vendor?.toLowerCase().includes(word.toLowerCase()));
  const [price, date] = [prices[0], days[0]?.day];
  const total = price && amountAnswer(value.slice(price.start, price.end), writer);
  if (others.length || prices.length > 1 || [total, date, vendor].filter(Boolean).length < 2) return null;
  return { ...total, ...(date && { date }), ...(vendor && { vendor }) };
}

function statedChange(statement: string, writer: Author, needsLink: boolean): Changes | null {
  const [, word, suffix, link, value = ''] = STATEMENT.exec(statement) ?? [];
  const field = word && fieldNamed(word);
  if (!field || (needsLink && !link && !suffix)) return null;
  return changeOf(field, value.replace(OLD_VALUE, '').replace(OPENING_TO, '').trim(), writer);
}

/**
 * The changes that a message asks for, once its courtesies and any call code are taken out. Where `isExpected`, as in a
 * reply to a card, a bare value is enough; elsewhere the words must show that it is a correction.
 */
export function readCorrection(message: string, writer: Author, isExpected: boolean): Changes | null {
  // Other forms are put into the English of "change FIELD to VALUE", which is always among the languages.
  const text = tidy(message)
    .replace(LOOSE_END, '')
    .replace(COMPLAINT, (complaint) => `change ${groupsOf(COMPLAINT.exec(complaint)).field} to `)
    .replace(DENIAL, 'it was ')
    .replace(RENAME, 'change title to ');
  if (text.endsWith('?') || text.length > 500) return null;
  const body = text.replace(LEAD, '');
  const isMeant = isExpected || body !== text;
  const stated = body.split(NEXT_STATEMENT).map((statement) => statedChange(statement, writer, !isMeant));
  if (stated.every(Boolean)) return Object.assign({}, ...stated);
  const value = body.replace(OLD_VALUE, '').replace(OPENING_LINK, '').trim();
  const swapped = body === text ? null : swap(value, writer);
  if (swapped) return swapped;
  const restated = body !== text && RESTATES.test(text) ? restatement(value, writer) : null;
  if (restated) return restated;
  const change = isMeant ? bareChange(value, writer) : contrast(body, value, writer);
  return change?.vendor ? vendorChange(change.vendor, text) : change;
}

/** With no word of regret, only two values of one kind make a correction: "54.50, not 45.50". */
function contrast(text: string, value: string, writer: Author): Changes | null {
  const denied = DENIED.exec(OLD_VALUE.exec(text)?.[0] ?? '')?.[1];
  return denied ? swap(`${denied} to ${value}`, writer) : null;
}

/** A capital makes no vendor: "No, Dana" is as likely a word to a colleague, and "It was Delicious" an opinion. */
function vendorChange(vendor: string, text: string): Changes | null {
  if (findMerchant(vendor)) return { vendor };
  if (!NAMES_VENDOR.test(text) || isCommon(vendor)) return null;
  const isShop = vendor.includes(' ') && (PLACE.test(vendor) || LEGAL_FORM.test(vendor));
  if (isShop || (ENDS_IN_PLACE.test(text.slice(0, text.indexOf(vendor))) && /^\p{Lu}/u.test(vendor))) return { vendor };
  return REGRET.test(text) || OLD_VALUE.test(text) ? { vendor, isGuess: true } : null;
}

/** "vendor BP", "at Shell": what adds to the card that was just shown, and would mean nothing elsewhere. */
export function readAddition(message: string, writer: Author): Changes | null {
  const text = tidy(message).replace(LOOSE_END, '');
  if (text.endsWith('?')) return null;
  const [, placed, name = ''] = PLACED_NAME.exec(text) ?? [];
  if (!placed && !PLAIN_STATEMENT.test(text)) return null;
  const change = placed ? bareChange(text, writer) : statedChange(text, writer, false);
  if (!change?.vendor) return placed ? null : change;
  const isName = findMerchant(change.vendor) || /^\p{Lu}/u.test(change.vendor);
  const isOnlyName =
    !readSentence(placed ? name : change.vendor, writer).prices.length && change.vendor.split(' ').length <= 4;
  return isName && isOnlyName ? { vendor: vendorIn(`at ${change.vendor}`) ?? change.vendor } : null;
}

/** True for an order to change a field, whether or not its value can be read. */
export const triesToCorrect = (message: string): boolean => ORDER.test(message) || COMPLAINT.test(message);
