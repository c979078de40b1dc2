/** Reads a forwarded message of a bank or a wallet. It tells of one transaction, whatever other sums it holds. */

import { findAmounts, type TypedAmount } from '../amounts/amounts.ts';
import { type DayMention, findDays } from '../dates/days.ts';
import { compile, endingWith, exactly, matchesOf, startingWith, words } from '../patterns.ts';
import { type Author, blank, GAP } from '../span.ts';
import { patterns } from '../vocabulary.ts';
import { findMerchant } from './merchants.ts';
import { kindNamedIn, type NonExpense } from './non-expenses.ts';
import { isQuestionOrCommand, isUnpaid } from './sentence-type.ts';
import { titleWithout } from './titles.ts';

export interface AlertedPayment {
  /** The alert's own words without the price, unless they would show the balance to everyone who sees the expense. */
  title: string;
  price: TypedAmount;
  vendor: string | null;
  day: DayMention | undefined;
  /** False when another sum is left that nothing explains. */
  isSure: boolean;
}

const said = patterns.alerts;
const MARK = words(said.mark);
// In capitals, such a word is part of a shop's name.
const OWN_WORDS = new RegExp(`(?:^| )${said.ownWords} `, 'u');
const TRANSFER = words(said.transfer);
const BALANCE = words(said.beforeOtherSum);
const ADVICE = words(said.advice);
const DIRECTION = words(`(${said.in})|${said.out}`, 'g');
const EITHER_WAY = exactly(said.eitherWay);
const [OWN_MONEY, FAILED, NOT_YET] = [words(said.ownMoney), words(said.failed), words(said.notYet)];
const DONE = words(said.done);
const BEFORE_OTHER_SUM = endingWith(said.beforeOtherSum, `(?!\\p{L})(?:[^\\d${GAP}.]{0,30}|[ .:-]*)`);
const BEFORE_FEE = endingWith(said.beforeFee, `(?!\\p{L})[^\\d${GAP}.]{0,14}`);
const AFTER_OTHER_SUM = startingWith(` ${said.afterOtherSum}`);
const BEFORE_SUM = endingWith(said.beforeSum, ' *');
const PAYEE = words(said.payee, 'g');
const BEFORE_PAYEE = compile(`^[ :]*(?:${said.beforePayee} )?`);
const AFTER_PAYEE = compile(`[${GAP},;(\\n]|\\.(?: |$)|[ .]${said.afterPayee}(?![\\p{L}\\p{N}])| - `);
const NO_PAYEE = startingWith(said.noPayee);
const UNREAD_DAY = /(?<![\d.,])\d\d?[-/]\w{2,3}[-/]\d{2}/;

function payeeIn(rest: string): string | null {
  const names = matchesOf(PAYEE, rest).map(({ index, 0: lead }) => {
    const following = rest.slice(index + lead.length).replace(BEFORE_PAYEE, '');
    return following.slice(0, AFTER_PAYEE.exec(following)?.index).trim();
  });
  const name = names.find((found) => /^\P{L}{0,4}\p{L}.{1,60}$/u.test(found) && !NO_PAYEE.test(found));
  const merchant = name && findMerchant(name);
  return merchant && merchant.end - merchant.start === name.length ? merchant.name : (name ?? null);
}

/** "Debited from your account and credited to the shop" is money out: the first word with a direction decides. */
function directionOf(text: string): 'in' | 'out' | null {
  const found = matchesOf(DIRECTION, text);
  const first = found.find(([word]) => !EITHER_WAY.test(word)) ?? found[0];
  if (!first) return null;
  return first[1] ? 'in' : 'out';
}

/** "Rs 90 sent to Sample. Your bill is due" reports a payment before it turns to what is still to come. */
function opensWithPayment(rest: string, price: TypedAmount): boolean {
  const end = rest.indexOf('. ', price.end);
  const opening = end < 0 ? rest : rest.slice(0, end);
  return DONE.test(opening) && !NOT_YET.test(opening);
}

/** The payment that an alert reports, or what it reports instead. Null for a message that is no alert. */
export function readAlert(message: string, writer: Author): AlertedPayment | NonExpense | null {
  if (!MARK.test(message)) return null;
  const text = message.slice(0, ADVICE.exec(message)?.index || undefined).replace(/https?:\/\/\S+/g, '');
  if (text.endsWith('?') && isQuestionOrCommand(text.slice(0, -1))) return null;
  const days = findDays(text, writer);
  const dateless = blank(text, days);
  const sums = findAmounts(dateless, writer).filter(
    ({ evidence, start, inWords }) => !inWords && (evidence === 'currency' || BEFORE_SUM.test(text.slice(0, start))),
  );
  const rest = blank(dateless, sums);
  const named = sums.filter(
    ({ start, end }) => !BEFORE_OTHER_SUM.test(rest.slice(0, start)) && !AFTER_OTHER_SUM.test(rest.slice(end)),
  );
  const [price = named[0], ...others] = named.filter(({ start }) => !BEFORE_FEE.test(rest.slice(0, start)));
  if (!sums.length || OWN_WORDS.test(rest) || kindNamedIn(rest) === 'order') return null;
  if (FAILED.test(rest)) return 'failed';
  if (!price) return 'balance';
  const looksAhead = NOT_YET.test(rest);
  if (looksAhead && !opensWithPayment(rest, price)) return 'unpaid';
  const direction = directionOf(rest);
  if (direction === 'in') return 'income';
  if (OWN_MONEY.test(rest)) return 'transfer';
  if (!direction || isUnpaid(rest.slice(0, price.start))) return null;
  const unread = UNREAD_DAY.test(rest) ? { start: 0, end: 0, day: null } : undefined;
  const vendor = payeeIn(rest);
  const mayBeOwnMoney = !vendor && TRANSFER.test(rest);
  const isOneSum = others.every(({ values }) => values[0] === price.values[0]);
  const isSure = isOneSum && !mayBeOwnMoney && !looksAhead && !text.endsWith('?');
  const prices = named.filter(({ values }) => values[0] === price.values[0]);
  const title = (BALANCE.test(text) ? vendor : titleWithout(text, prices)) || text.slice(price.start, price.end);
  return { title, price, vendor, day: days[0] ?? unread, isSure };
}
