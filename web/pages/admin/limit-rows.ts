import type { SpendingLimit } from '../../../src/policy/rules.ts';
import { readAmount, writeAmount } from '../../kit/amounts.ts';
import { locale } from '../../kit/localizer.ts';

/** A limit as the form holds it, with its amount as typed. */
export interface LimitRow {
  typed: string;
  currency: string;
  category?: string;
}

export const rowOf = ({ amount, ...rest }: SpendingLimit & { category?: string }): LimitRow => ({
  ...rest,
  typed: writeAmount(amount.replace(/\.0+$/, ''), locale.value),
});

export function amountOf({ typed, currency }: LimitRow): string | null {
  const amount = readAmount(typed, locale.value, currency);
  return amount?.startsWith('-') ? null : amount;
}

export const limitOf = (row: LimitRow): SpendingLimit => ({ amount: amountOf(row) ?? '', currency: row.currency });
