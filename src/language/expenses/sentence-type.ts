/** Whether a sentence reports money spent, or asks, plans, denies or merely chats. */

import { compile, words } from '../patterns.ts';
import { GAP } from '../span.ts';
import { COURTESY } from '../utterance.ts';
import { patterns } from '../vocabulary.ts';
import { GOODS } from './goods.ts';
import { contentWords } from './grammar.ts';
import { findMerchant } from './merchants.ts';
import { isRemark } from './remarks.ts';

/**
 * - `paid`: a verb says that the writer paid.
 * - `noted`: there is no such verb and nothing against it, as in "taxi 18.50".
 * - `ordered`: the same, after an order to record it.
 * - `unsure`: it may be someone else's payment, or none.
 */
export type ClauseType = 'paid' | 'noted' | 'ordered' | 'unsure' | 'other';

const said = patterns.expenses;
const opens = (pattern: string): RegExp =>
  compile(`^[\\s${GAP}]*(?:(?:${COURTESY}|${said.opener})[,!. ]+)*${pattern}(?![\\p{L}\\p{N}'])`);

const ASKS_TO_RECORD = opens(`${said.record}(?! ${said.notRecorded})`);
const QUESTION = opens(said.question);
const COMMAND = opens(said.command);
const ASKING = words(said.questionAnywhere);
const HYPOTHETICAL = words(said.hypothetical);
const CANCELLED = words(`${said.cancelled}|${said.future}`);
const FORGOT_TO_RECORD = compile(said.forgotToRecord);
const PAYING = words(`${said.paid}|${said.alsoPaid}`);
const SURELY_PAYING = words(said.paid);
const REFUND = words(said.refund);
const REFUND_AWAITED = words(said.refundAwaited);
const BY_VENDOR = words(said.charged);
const BEFORE_SUBJECT = compile(`[,:;-]|\\b${said.beforeSubject}\\b`);
const BILL = words(said.bill);
const NEW_CLAUSE = words(said.newClause);

export function isQuestionOrCommand(text: string): boolean {
  if (ASKS_TO_RECORD.test(text)) return false;
  return text.startsWith('/') || /\?[\s!?]*$/.test(text) || [QUESTION, COMMAND, ASKING].some((sign) => sign.test(text));
}

export const isRefund = (text: string): boolean => REFUND.test(text);
export const isUnpaid = (text: string): boolean => HYPOTHETICAL.test(text) || CANCELLED.test(text);
export const saysPaid = (text: string): boolean => SURELY_PAYING.test(text);

/** "Budi paid" and "the client paid", as opposed to "I paid" and "rent paid". */
function hasOtherSubject(beforeVerb: string): boolean {
  const subject = beforeVerb.split(BEFORE_SUBJECT).at(-1) ?? '';
  return contentWords(subject).length > 0 && !GOODS.test(subject) && !findMerchant(subject);
}

export function clauseTypeOf(clause: string): ClauseType {
  const asksToRecord = ASKS_TO_RECORD.exec(clause)?.[0];
  const text = clause.slice(asksToRecord?.length).replace(FORGOT_TO_RECORD, '');
  if (CANCELLED.test(text)) return 'other';
  const verb = SURELY_PAYING.exec(text) ?? PAYING.exec(text);
  const lead = text.slice(0, verb?.index).split(NEW_CLAUSE).at(-1) ?? '';
  if (HYPOTHETICAL.test(lead)) return 'other';
  if (verb && saysPaid(verb[0])) return hasOtherSubject(lead) && !BY_VENDOR.test(verb[0]) ? 'unsure' : 'paid';
  if (asksToRecord) return 'ordered';
  if (BILL.test(text)) return 'unsure';
  if (isRefund(text)) return HYPOTHETICAL.test(text) || REFUND_AWAITED.test(text) ? 'other' : 'paid';
  if (isRemark(text)) return 'other';
  if (!verb) return 'noted';
  return hasOtherSubject(lead) && !BY_VENDOR.test(verb[0]) ? 'unsure' : 'noted';
}
