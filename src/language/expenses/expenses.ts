import type { Day } from '../../lib/dates.ts';
import { shorten } from '../../lib/text.ts';
import type { TypedAmount } from '../amounts/amounts.ts';
import { mayLackThousands, times } from '../amounts/figures.ts';
import { referenceIn } from '../amounts/other-numbers.ts';
import type { DayMention } from '../dates/days.ts';
import { words } from '../patterns.ts';
import type { Author } from '../span.ts';
import { patterns } from '../vocabulary.ts';
import { type Clause, clausesOf, type ReadSentence, sentencesOf } from './clauses.ts';
import { contentWords } from './grammar.ts';
import { findMerchant } from './merchants.ts';
import { judgeNote } from './notes.ts';
import { type ClauseType, clauseTypeOf, isQuestionOrCommand, isRefund, saysPaid } from './sentence-type.ts';
import { vendorIn } from './vendor.ts';

/** An expense as someone typed it. */
export interface TypedExpense {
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
}

/** A longer line is prose, and the time to read a line grows with its length. */
const MAX_SENTENCE_CHARACTERS = 1000;
const SPENT_TIME = words(patterns.expenses.spentTime);

/** The values that an amount can have in its currency. */
export function totalsOf({ values, evidence }: TypedAmount, currency: string): string[] {
  const isShortened = (value: string): boolean => evidence === 'none' && mayLackThousands(value, currency);
  return values.flatMap((value) => (isShortened(value) ? [times(value, 1000), value] : [value]));
}

function expenseOf(
  { text, rest }: Pick<Clause, 'text' | 'rest'>,
  day: DayMention | undefined,
  writer: Author,
): TypedExpense {
  const vendor = vendorIn(rest);
  return {
    title: shorten(text, 120),
    totals: [],
    currency: writer.currency,
    vendor: vendor && shorten(vendor, 100),
    date: day ? day.day : writer.today,
    number: referenceIn(text)?.slice(0, 100) ?? null,
    isSure: true,
  };
}

function expensesIn(sentence: ReadSentence, heading: DayMention | undefined, writer: Author): TypedExpense[] {
  const named = new Set(sentence.prices.flatMap(({ currency }) => currency ?? []));
  const [sharedCurrency = writer.currency] = named.size === 1 ? named : [];
  // "Costco: paper $22, coffee $18"
  const sharedVendor = findMerchant(/^[^:]*(?=:)/.exec(sentence.rest)?.[0] ?? '')?.name ?? null;
  let carried: ClauseType = 'noted';
  return clausesOf(sentence).flatMap((clause) => {
    const stated = clauseTypeOf(clause.rest);
    // "I will pay $5 for this and $8 for that": a clause with no verb goes with the one before.
    carried = stated === 'noted' ? carried : stated;
    const type = carried === 'noted' ? judgeNote(clause) : carried;
    const currency = clause.price.currency ?? sharedCurrency;
    const totals = totalsOf(clause.price, currency).filter(Number);
    if (type === 'other' || !totals.length) return [];
    const own = expenseOf(clause, clause.day ?? heading, writer);
    const expense = { ...own, vendor: own.vendor ?? sharedVendor };
    const isAhead = expense.date !== null && expense.date > writer.today;
    const sign = clause.isNegative || (isRefund(clause.rest) && !saysPaid(clause.rest)) ? '-' : '';
    const isSure = type === 'paid' || (type === 'noted' && !isAhead);
    return { ...expense, currency, totals: totals.map((total) => sign + total), isSure };
  });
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
  const sentences = sentencesOf(message, writer);
  const expenses: TypedExpense[] = [];
  let heading: ReadSentence | undefined;
  for (const sentence of sentences) {
    if (!sentence.prices.length) heading = sentence;
    // A list under "still to pay:" is no list of expenses.
    const isRuledOut = heading?.text.endsWith(':') && clauseTypeOf(heading.rest) === 'other';
    if (!isRuledOut && !isQuestionOrCommand(sentence.text))
      expenses.push(...expensesIn(sentence, heading?.days[0], writer));
  }
  if (sentences.some(({ prices }) => prices.length)) return expenses;
  const unpriced = sentences.find((sentence) => !isQuestionOrCommand(sentence.text) && lacksOnlyItsAmount(sentence));
  return unpriced ? [expenseOf(unpriced, unpriced.days[0], writer)] : [];
}
