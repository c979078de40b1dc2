/** From what the readers of typed text find to what the tools take. */
import type { TypedExpense } from '../../src/expenses/expenses.ts';
import type { Writer } from '../../src/expenses/span.ts';
import type { Scene } from './tool.ts';

export const writerOf = ({ viewer: { locale, currency }, today }: Scene): Writer => ({ locale, currency, today });

/** A total that is certain, or the readings that the person must choose from. */
export function totalInputOf({
  totals,
  currency,
  isSure = true,
}: Pick<TypedExpense, 'totals' | 'currency'> & { isSure?: boolean }): {
  currency: string;
  total?: string;
  couldBe?: string[];
} {
  return isSure && totals.length === 1 ? { currency, total: totals[0] } : { currency, couldBe: totals };
}

export function expenseInputOf(expense: TypedExpense) {
  const { title, date, vendor, number } = expense;
  return { title, date, ...(vendor && { vendor }), ...(number && { number }), ...totalInputOf(expense) };
}
