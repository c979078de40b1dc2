/** From what the readers of typed text find to what the tools take. */

import { z } from 'zod';
import type { CardAction } from '../../src/cards/card.ts';
import type { TypedExpense } from '../../src/language/expenses/expenses.ts';
import type { Author } from '../../src/language/span.ts';
import { amountSchema, minorDigits } from '../../src/lib/money.ts';
import { cancelButton } from './drafts.ts';
import type { MessageContext, ToolCall, ToolContext } from './tool.ts';

export const writerOf = ({ viewer: { locale, currency }, today }: MessageContext): Author => ({
  locale,
  currency,
  today,
});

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
  const { title, date, vendor, number, paidWith, tags, note } = expense;
  const labels = { ...(paidWith && { paidWith }), ...(tags && { tags }), ...(note && { note }) };
  return { title, date, ...(vendor && { vendor }), ...(number && { number }), ...labels, ...totalInputOf(expense) };
}

export const amountField = z
  .preprocess((value) => (typeof value === 'number' ? String(value) : value), amountSchema)
  .describe('Such as "45.50"; negative for a refund');

export const couldBeField = z
  .array(amountSchema)
  .max(4)
  .describe('In place of total, when it is unclear: each possible reading. The person chooses');

/** A button for each reading that the currency can hold, and one to cancel. None when there is no such reading. */
export function amountButtons(
  call: ToolCall,
  readings: string[],
  currency: string,
  context: ToolContext,
): CardAction[] {
  const { localizer, cause: choice } = context;
  const totals = readings.filter((total) => !/[1-9]/.test(total.split('.')[1]?.slice(minorDigits(currency)) ?? ''));
  if (!totals.length) return [];
  return [
    ...totals.map((total) => ({
      ...call,
      label: localizer.money(total, currency),
      input: { ...call.input, total },
      choice,
    })),
    cancelButton(localizer.t('common.cancel'), choice),
  ];
}
