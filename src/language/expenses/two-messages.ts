import type { Author } from '../span.ts';
import { amountAnswer } from './answers.ts';
import { readExpenses, type TypedExpense } from './expenses.ts';
import { namesPurchase } from './notes.ts';

const MAX_CHARACTERS = 80;

/** "lunch at Panera" and then "14.50", in either order. `before` is a message that filed nothing. */
export function readAcrossMessages(before: string, text: string, writer: Author): TypedExpense | null {
  if (!before || before.length > MAX_CHARACTERS || text.length > MAX_CHARACTERS) return null;
  const [subject, amount] = /\d/.test(text) ? [before, text] : [text, before];
  if (/\d/.test(subject) || !amountAnswer(amount, writer)) return null;
  const [expense, another] = readExpenses(`${subject} ${amount}`, writer);
  if (!expense || another) return null;
  return namesPurchase(subject) || expense.vendor ? expense : null;
}
