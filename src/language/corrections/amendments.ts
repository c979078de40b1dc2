/** Corrections that speak of the purchase, not of a field: "the cab was actually 29", "add a $9 tip". */

import { findAmounts } from '../amounts/amounts.ts';
import { amountAnswer, dayAnswer } from '../expenses/answers.ts';
import { tidy } from '../expenses/clauses.ts';
import { totalsOf } from '../expenses/expenses.ts';
import { contentWords } from '../expenses/grammar.ts';
import { exactly, fill, groupsOf, words } from '../patterns.ts';
import { type Author, blank } from '../span.ts';
import { patterns } from '../vocabulary.ts';
import { fieldNamed, OLD_VALUE, PURCHASE_SLOTS, REGRET } from './correction-words.ts';
import type { Changes } from './corrections.ts';

export interface Amendment {
  /** The words for the purchase. With none, it is the one just shown. */
  name: string[];
  changes?: Changes;
  /** To be added to the total. */
  tip?: { total: string; currency: string | null };
  /** False when the words would also do for another purchase: "the cab was 29", "tip $5". */
  isPlain: boolean;
}

const said = patterns.corrections;
const RENEWS = exactly(fill(said.renews, PURCHASE_SLOTS));
const MAY_RENEW = exactly(fill(said.mayRenew, PURCHASE_SLOTS));
const TIP = words(said.tip);
const ADDS = words(said.adds);
const AROUND_TIP = words(`${said.tip}|${said.adds}`, 'g');
const MAX_CHARACTERS = 120;

function tipIn(text: string, writer: Author): Amendment | null {
  const amounts = findAmounts(text, writer);
  const [amount] = amounts;
  if (!amount || amounts.length > 1 || text.includes('%')) return null;
  const name = contentWords(blank(text, amounts, ' ').replace(AROUND_TIP, ''));
  const [total, another] = totalsOf(amount, amount.currency ?? writer.currency);
  const isPlain = ADDS.test(text);
  if (!total || name.length > (isPlain ? 2 : 0)) return null;
  return { name, tip: { total, currency: amount.currency }, isPlain: isPlain && !another };
}

export function readAmendment(message: string, writer: Author): Amendment | null {
  if (message.length > MAX_CHARACTERS || message.endsWith('?')) return null;
  const whole = tidy(message).replace(/[.!]+$/, '');
  const text = whole.replace(REGRET, '');
  if (TIP.test(text)) return tipIn(text, writer);
  const stated = text.replace(OLD_VALUE, '');
  const renewed = RENEWS.exec(stated);
  const { name: written = '', value = '' } = groupsOf(renewed ?? MAY_RENEW.exec(stated));
  const name = contentWords(written);
  if (!name.length || name.some(fieldNamed)) return null;
  const date = dayAnswer(value, writer);
  const changes = date ? { date } : amountAnswer(value, writer);
  return changes && { name, changes, isPlain: Boolean(renewed) || stated !== whole };
}
