/** The money of a paper: its total, tax and items, with their signs and in its currency. */
import type { PaperKind } from '../../topics/paper-kinds.ts';
import type { PageCell } from '../page.ts';
import type { Reading } from '../reading.ts';
import { formatAmount } from './amounts.ts';
import { isSum, sumOf } from './arithmetic.ts';
import { fakturPajakSums } from './faktur-pajak.ts';
import { findItems, type Item } from './items.ts';
import { isRefund } from './kind.ts';
import type { Look } from './look.ts';
import { findTax } from './tax.ts';
import { lastPrice } from './total.ts';
import type { ChosenTotal } from './verdict.ts';

export interface PaperSums {
  fields: Pick<Reading, 'total' | 'currency' | 'tax' | 'items'>;
  /** The total without its sign. */
  size: number;
  sure: boolean;
  cells: { total?: PageCell; tax?: PageCell };
}

/** These hold many amounts, and none of them is what the paper comes to. */
export const hasNoTotal = (kind: PaperKind): boolean => kind === 'statement' || kind === 'payslip';

/** Those of the look in which they add up, if there is one. */
function bestItems(looks: Look[], size: number): Item[] {
  const lists = looks.map((look) => ({ look, items: findItems(look, size) }));
  const addsUp = ({ look, items }: (typeof lists)[number]): boolean =>
    look.entries.some((entry) => isSum(entry) && entry.value === sumOf(items.map(({ value }) => value)));
  return (lists.find(addsUp) ?? lists[0])?.items ?? [];
}

export function readSums(
  look: Look,
  others: Look[],
  chosen: ChosenTotal | null,
  kind: PaperKind,
  currency: string | null,
): PaperSums {
  const form = fakturPajakSums(look);
  const guess = kind === 'receipt' ? lastPrice(look.entries) : null;
  const value =
    hasNoTotal(kind) || (kind === 'contract' && !chosen?.sure) ? null : (form?.total ?? chosen?.value ?? guess);
  if (value === null)
    return { fields: { total: null, currency: null, tax: null, items: [] }, size: 0, sure: false, cells: {} };

  const size = Math.abs(value);
  const sign = kind === 'credit_note' || value < 0 ? -1 : 1;
  const tax = form?.tax ?? findTax(look.entries, size);
  const items = bestItems([look, ...others], size);
  const itemSign = items.every((item) => item.value >= 0) ? sign : 1;
  const money = (amount: number): string | null => formatAmount(amount || 0, currency);
  const prints = look.entries.filter((entry) => entry.value === size);
  const totalLine = prints.findLast(({ role }) => role === 'due' || role === 'total') ?? prints.at(-1);
  return {
    fields: {
      total: money(sign * size),
      currency,
      tax: tax === null ? null : money(sign * tax),
      items: items.map(({ value, ...item }) => ({ ...item, amount: money(itemSign * value) })),
    },
    size,
    sure: (form ?? chosen)?.sure === true && !(sign > 0 && isRefund(look)),
    cells: {
      total: form?.cell ?? totalLine?.cell,
      tax: look.entries.find((entry) => entry.role === 'tax' && entry.value === tax)?.cell,
    },
  };
}
