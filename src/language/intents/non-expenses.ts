import { readAlert } from '../expenses/alerts.ts';
import { readSentence, tidy } from '../expenses/clauses.ts';
import { MAX_SENTENCE_CHARACTERS, readExpenses } from '../expenses/expenses.ts';
import { asksForTheImpossible, kindNamedIn, type NonExpense } from '../expenses/non-expenses.ts';
import { isUnpaid } from '../expenses/sentence-type.ts';
import type { Author } from '../span.ts';
import type { Utterance } from '../utterance.ts';
import { isAsked } from './questions.ts';

function kindOf(utterance: Utterance, writer: Author): NonExpense | null {
  const text = tidy(utterance.typed);
  if (asksForTheImpossible(utterance.request)) return kindNamedIn(text);
  if (!/\d/.test(text)) return null;
  const alert = readAlert(text, writer);
  if (alert) return typeof alert === 'string' ? alert : null;
  if (isAsked(utterance)) return null;
  const { rest, prices } = readSentence(text, writer);
  if (!prices.length) return null;
  return kindNamedIn(rest) ?? (isUnpaid(rest) && prices.some(({ evidence }) => evidence !== 'none') ? 'unpaid' : null);
}

/** What a message about money is, if it holds no expense and Arsip has a name for it. */
export function readNonExpense(utterance: Utterance, writer: Author): NonExpense | null {
  const kind = utterance.typed.length <= MAX_SENTENCE_CHARACTERS ? kindOf(utterance, writer) : null;
  return kind && !readExpenses(utterance.typed, writer).length ? kind : null;
}
