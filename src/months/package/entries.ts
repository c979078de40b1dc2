/** The month's spending as the books take it. Every file of the package is made from these, so that all agree. */
import type { DocumentRecord } from '../../documents/document.ts';
import type { Day } from '../../lib/dates.ts';
import type { Valuation } from '../../rates/rate.ts';
import { type Accounts, type ExpenseAccount, expenseAccountOf } from './accounts.ts';

/** A rate in percent. `none` has no tax on record, and `other` a tax that no one listed rate explains. */
export type TaxRate = number | 'none' | 'other';

export interface BookEntry {
  document: DocumentRecord;
  date: Day;
  payee: string;
  currency: string;
  /** In minor units, tax included. */
  total: number;
  tax: number;
  taxRate: TaxRate;
  expense: ExpenseAccount;
  creditAccount: string;
  /** For one in a foreign currency that has a rate. */
  value: Valuation | null;
}

export interface Subtotal {
  group: string;
  currency: string;
  count: number;
  total: bigint;
  tax: bigint;
}

/** A paper rounds each line, and rupiah to whole ones: a hundredth of a percent, or one minor unit, is let pass. */
export function taxRateOf(total: number, tax: number, rates: number[]): TaxRate {
  if (!tax) return 'none';
  const [charged, net] = [Math.abs(tax), Math.abs(total) - Math.abs(tax)];
  const fitting = rates.filter((rate) => Math.abs((net * rate) / 100 - charged) <= Math.max(1, net / 10_000));
  return fitting.length === 1 && fitting[0] ? fitting[0] : 'other';
}

export function entriesOf(
  documents: DocumentRecord[],
  known: { accounts: Accounts; values: Map<string, Valuation>; isInvoice(document: DocumentRecord): boolean },
): BookEntry[] {
  const { accounts, values, isInvoice } = known;
  return documents.flatMap((document) => {
    const { id, counted, date, total, currency, vendor, title, category, paidWith } = document;
    if (!counted || !date || total === null || !currency) return [];
    // A credit note may print its tax without the minus.
    const tax = Math.abs(document.tax ?? 0) * Math.sign(total) || 0;
    const payer = paidWith === 'own' ? 'own' : isInvoice(document) ? 'invoice' : 'office';
    return {
      document,
      date,
      payee: vendor ?? title,
      currency,
      total,
      tax,
      taxRate: taxRateOf(total, tax, accounts.taxRates),
      expense: expenseAccountOf(accounts, category),
      creditAccount: accounts.credit[payer],
      value: values.get(id) ?? null,
    };
  });
}

/** Per currency and group, the largest first. */
export function subtotalsOf(entries: BookEntry[], groupOf: (entry: BookEntry) => string): Subtotal[] {
  const rows = new Map<string, Subtotal>();
  for (const entry of entries) {
    const [group, currency] = [groupOf(entry), entry.currency];
    const { count = 0, total = 0n, tax = 0n } = rows.get(currency + group) ?? {};
    const sums = { count: count + 1, total: total + BigInt(entry.total), tax: tax + BigInt(entry.tax) };
    rows.set(currency + group, { group, currency, ...sums });
  }
  return [...rows.values()].sort((a, b) => a.currency.localeCompare(b.currency) || Number(b.total - a.total));
}
