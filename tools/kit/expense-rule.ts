/** The built-in planner's rule for `record_expense`. */

import { readCorrection } from '../../src/language/corrections/corrections.ts';
import { amountAnswer } from '../../src/language/expenses/answers.ts';
import { readExpenses, type TypedExpense } from '../../src/language/expenses/expenses.ts';
import { readAcrossMessages } from '../../src/language/expenses/two-messages.ts';
import type { Understanding } from '../../src/language/intents/intent.ts';
import { expenseInputOf, totalInputOf, writerOf } from './expense-input.ts';
import type { RuleContext, ToolCall } from './tool.ts';

type Reading = Understanding<ToolCall['input']> | null;

const inputOf = (expense: TypedExpense): ToolCall['input'] =>
  expense.whole
    ? { ...expenseInputOf({ ...expense, isSure: true }), couldBe: [expense.whole] }
    : expenseInputOf(expense);

function answerToHowMuch({ input }: ToolCall, context: RuleContext): Reading {
  const currency = String(input.currency ?? context.viewer.currency);
  const answer = amountAnswer(context.text, { ...writerOf(context), currency });
  return answer && { certainty: 'certain', input: { ...input, ...totalInputOf(answer) } };
}

/** An amount and what it was for, in two messages. If the first was answered as a question, they may be unrelated. */
function secondHalf(context: RuleContext): Reading {
  const { saidBefore, text, previous } = context;
  const expense = readAcrossMessages(saidBefore, text, writerOf(context));
  const isSure = expense?.isSure && previous.every(({ tool }) => tool === 'help' || tool === 'record_expense');
  return expense && { certainty: 'certain', input: expenseInputOf({ ...expense, isSure: Boolean(isSure) }) };
}

export function understandExpense(context: RuleContext): Reading {
  const { text, awaiting } = context;
  const writer = writerOf(context);
  const completed = (awaiting?.tool === 'record_expense' && answerToHowMuch(awaiting, context)) || secondHalf(context);
  if (completed) return completed;
  const expenses = readExpenses(text, writer);
  const [first, ...more] = expenses.map(inputOf);
  const isDraft = expenses.some(({ whole }) => whole);
  if (first && (isDraft || expenses.some(({ isSure }) => isSure)))
    return { certainty: 'likely', input: first, more, isDraft };
  const amount = first ? null : amountAnswer(text, writer);
  // "Make it 350", with nothing to correct, is no purchase.
  if (!(first || amount) || readCorrection(text, writer, false)) return null;
  return { certainty: 'possible', input: first ?? { currency: amount?.currency, couldBe: amount?.totals }, more };
}
