import type { Day } from '../../lib/dates.ts';
import { shorten } from '../../lib/text.ts';
import type { TypedAmount } from '../amounts/amounts.ts';
import { isPricedInHundreds, mayLackThousands, partOf, times } from '../amounts/figures.ts';
import { referenceIn } from '../amounts/other-numbers.ts';
import type { DayMention } from '../dates/days.ts';
import { words } from '../patterns.ts';
import type { Author, Span } from '../span.ts';
import { patterns } from '../vocabulary.ts';
import { hasLooseNumber, hasLooseWords, isLooseSentence } from './accounting.ts';
import { type AlertedPayment, readAlert } from './alerts.ts';
import { type Clause, clausesOf, type ReadSentence, readSentence, sentencesOf, tidy } from './clauses.ts';
import { namesFeeOnInvoice } from './fees.ts';
import { contentWords } from './grammar.ts';
import { type Labels, labelsOfEach, takeLabels } from './labels.ts';
import { findMerchant } from './merchants.ts';
import { nonExpenseOf } from './non-expenses.ts';
import { judgeNote, judgeOrder } from './notes.ts';
import { mayBeCount, roleOf } from './prices.ts';
import { type ClauseType, clauseTypeOf, isQuestionOrCommand, isRefund, isUnpaid, saysPaid } from './sentence-type.ts';
import { titleOf } from './titles.ts';
import { vendorIn } from './vendor.ts';

/** An expense as someone typed it. */
export interface TypedExpense extends Labels {
  title: string;
  /** Empty when the amount is missing, and several when it can be read in several ways. */
  totals: string[];
  currency: string;
  vendor: string | null;
  /** Null when the words name no one day, as "last week" does. */
  date: Day | null;
  number: string | null;
  /** False when it may be no expense at all, so that the writer must be asked. */
  isSure: boolean;
  /** The whole bill, when `totals` is the writer's share of it. */
  whole?: string;
}

/** A longer line is prose, and the time to read a line grows with its length. */
export const MAX_SENTENCE_CHARACTERS = 1000;
const CREDIT = words(patterns.expenses.credit);
const WANTS_IT_BACK = words(patterns.labels.wantsItBack);
const SPENT_TIME = words(patterns.expenses.spentTime);

/** The values that an amount can have in its currency. */
export function totalsOf({ values, evidence, inWords }: TypedAmount, currency: string): string[] {
  if (inWords && evidence === 'marks' && isPricedInHundreds(currency)) return values.map((value) => times(value, 100));
  const isShortened = (value: string): boolean => evidence === 'none' && mayLackThousands(value, currency);
  return values.flatMap((value) => (isShortened(value) ? [times(value, 1000), value] : [value]));
}

function expenseOf(sentence: ReadSentence, part: Span, day: DayMention | undefined, writer: Author): TypedExpense {
  const text = sentence.text.slice(part.start, part.end).trim();
  const vendor = vendorIn(sentence.rest.slice(part.start, part.end).trim());
  const title = shorten(titleOf(sentence, part, vendor) || text, 120);
  const number = referenceIn(text);
  return {
    title,
    totals: [],
    currency: writer.currency,
    vendor: vendor && shorten(vendor, 100),
    date: day ? day.day : writer.today,
    number: number && !namesFeeOnInvoice(title, vendor) ? number.slice(0, 100) : null,
    isSure: true,
  };
}

function typeOf(clause: Clause, carried: ClauseType, writer: Author): ClauseType {
  if (nonExpenseOf(clause.rest)) return 'other';
  if (carried === 'ordered') return judgeOrder(clause);
  return carried === 'noted' ? judgeNote(clause, writer) : carried;
}

/** A minus that opens a note marks spending, as in a ledger. Further in, it may as well mark money back. */
function signed(totals: string[], { rest, minus }: Clause): string[] {
  const negative = totals.map((total) => `-${total}`);
  if ((isRefund(rest) && !saysPaid(rest)) || (minus && CREDIT.test(rest))) return negative;
  return minus === 'inner' && totals.length === 1 ? [...totals, ...negative] : totals;
}

/** "150, my part 50", "66.40 / 2". Whether the share or the whole is the expense is for the writer to say. */
function shared(expense: TypedExpense, { numbers, rest, ways }: ReadSentence): TypedExpense {
  const [whole] = expense.totals;
  const stated = numbers.find((number) => roleOf(number, rest) === 'share');
  const share = stated ? totalsOf(stated, expense.currency)[0] : whole && ways && partOf(whole, ways, expense.currency);
  return share ? { ...expense, totals: [share], whole, isSure: false } : expense;
}

function expensesIn(sentence: ReadSentence, heading: DayMention | undefined, writer: Author): TypedExpense[] {
  const named = new Set(sentence.prices.flatMap(({ currency }) => currency ?? []));
  const [sharedCurrency = writer.currency] = named.size === 1 ? named : [];
  // "Costco: paper $22, coffee $18"
  const sharedVendor = findMerchant(/^[^:]*(?=:)/.exec(sentence.rest)?.[0] ?? '')?.name ?? null;
  let carried: ClauseType = 'noted';
  let isAccountedFor = !hasLooseNumber(sentence);
  const expenses = clausesOf(sentence).flatMap((clause) => {
    const stated = clauseTypeOf(clause.rest);
    // "I will pay $5 for this and $8 for that": a clause with no verb goes with the one before.
    carried = stated === 'noted' ? carried : stated;
    const type = typeOf(clause, carried, writer);
    const currency = clause.price.currency ?? sharedCurrency;
    const totals = totalsOf(clause.price, currency).filter(Number);
    if (type === 'other' && !isUnpaid(clause.rest) && !nonExpenseOf(clause.rest)) isAccountedFor = false;
    if (type === 'other' || !totals.length) return [];
    const own = expenseOf(sentence, clause, clause.day ?? heading, writer);
    const isAhead = own.date !== null && own.date > writer.today;
    const hasShape = type === 'paid' || (type === 'noted' && !isAhead);
    const isSure = hasShape && !hasLooseWords(clause, writer) && !mayBeCount(clause.price, clause.after);
    return { ...own, vendor: own.vendor ?? sharedVendor, currency, totals: signed(totals, clause), isSure };
  });
  return expenses.map((expense) => shared({ ...expense, isSure: expense.isSure && isAccountedFor }, sentence));
}

function expenseAlerted({ title, price, vendor, day, isSure }: AlertedPayment, writer: Author): TypedExpense {
  const currency = price.currency ?? writer.currency;
  const date = day ? day.day : writer.today;
  return {
    title: shorten(title, 120),
    totals: totalsOf(price, currency),
    currency,
    vendor,
    date,
    number: null,
    isSure,
  };
}

function lacksOnlyItsAmount({ rest, prices }: ReadSentence): boolean {
  return (
    !prices.length &&
    saysPaid(rest) &&
    !SPENT_TIME.test(rest) &&
    clauseTypeOf(rest) === 'paid' &&
    contentWords(rest).length > 0
  );
}

/**
 * The expenses that a message reports. A question, a plan or a denial reports none.
 *
 * @example readExpenses('bayar bensin 50rb di Pertamina kemarin', writer)
 */
export function readExpenses(message: string, writer: Author): TypedExpense[] {
  if (message.split('\n').some((line) => line.length > MAX_SENTENCE_CHARACTERS)) return [];
  const text = tidy(message);
  const whole = takeLabels(text);
  const implied = WANTS_IT_BACK.test(text) && { paidWith: 'own' as const };
  if (whole.rest === text) return readUnlabelled(text, writer).map((expense) => ({ ...expense, ...implied }));
  // In "paid $300 for the Austin trip", the trip is also what was bought.
  const keepsTrips = !contentWords(readSentence(whole.rest, writer).rest).length;
  const expenses = readUnlabelled(keepsTrips ? takeLabels(text, { keepsTrips }).rest : whole.rest, writer);
  const each =
    expenses.length > 1 ? labelsOfEach(text, expenses.length, (part) => readUnlabelled(part, writer).length) : null;
  return expenses.map((expense, position) => {
    const { labels, isTorn } = each?.[position] ?? whole;
    return { ...expense, ...implied, ...labels, isSure: expense.isSure && !isTorn };
  });
}

function readUnlabelled(text: string, writer: Author): TypedExpense[] {
  const alert = readAlert(text, writer);
  if (alert) return typeof alert === 'string' ? [] : [expenseAlerted(alert, writer)];
  const sentences = sentencesOf(text, writer);
  const expenses: TypedExpense[] = [];
  let heading: ReadSentence | undefined;
  for (const sentence of sentences) {
    if (!sentence.prices.length) heading = sentence;
    // A list under "still to pay:" is no list of expenses.
    const isRuledOut = heading?.text.endsWith(':') && clauseTypeOf(heading.rest) === 'other';
    if (sentence.prices.length && !isRuledOut && !isQuestionOrCommand(sentence.text))
      expenses.push(...expensesIn(sentence, heading?.days[0], writer));
  }
  if (expenses.length && sentences.some(isLooseSentence)) return expenses.map((one) => ({ ...one, isSure: false }));
  if (sentences.some(({ prices }) => prices.length)) return expenses;
  const unpriced = sentences.find((sentence) => !isQuestionOrCommand(sentence.text) && lacksOnlyItsAmount(sentence));
  return unpriced ? [expenseOf(unpriced, { start: 0, end: unpriced.text.length }, unpriced.days[0], writer)] : [];
}
