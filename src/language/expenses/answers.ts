/** Reads short answers, in which one value is all that is said. */

import type { Day } from '../../lib/dates.ts';
import { findAmounts } from '../amounts/amounts.ts';
import { findTypedDays } from '../dates/loose-days.ts';
import { words } from '../patterns.ts';
import { type Author, blank, type Span } from '../span.ts';
import { patterns } from '../vocabulary.ts';
import { tidy } from './clauses.ts';
import { type TypedExpense, totalsOf } from './expenses.ts';
import { contentWords } from './grammar.ts';

const HEDGE = words(patterns.expenses.hedge, 'g');

function isAllThatIsSaid(text: string, found: Span[]): boolean {
  const rest = blank(text, found, ' ').replace(HEDGE, '');
  return found.length === 1 && !text.endsWith('?') && !/\d/.test(rest) && !contentWords(rest).length;
}

/** "19.90", "it was about 20 euros" */
export function amountAnswer(message: string, writer: Author): Pick<TypedExpense, 'totals' | 'currency'> | null {
  const text = tidy(message);
  const amounts = findAmounts(text, writer);
  const [amount] = amounts;
  if (!amount || !isAllThatIsSaid(text, amounts)) return null;
  // In "another one" and "that one", it is a pronoun.
  if (amount.inWords && amount.evidence === 'none' && amount.values[0] === '1') return null;
  const currency = amount.currency ?? writer.currency;
  const sign = text[amount.start - 1] === '-' ? '-' : '';
  return { currency, totals: totalsOf(amount, currency).map((total) => sign + total) };
}

/** "Dec 18", "it was yesterday" */
export function dayAnswer(message: string, writer: Author): Day | null {
  const text = tidy(message);
  const days = findTypedDays(text, writer);
  return (isAllThatIsSaid(text, days) && days[0]?.day) || null;
}
