import { MAX_TAX_SHARE, sumOf } from './arithmetic.ts';
import type { AmountLine } from './entries.ts';

const MAX_RATES = 12;

/** The lines of a tax table whose net and tax add up to the total, alone or together. */
function taxInTable(entries: AmountLine[], total: number): number | null {
  const lines = entries.flatMap(({ values, role }) => {
    const pairs = values.flatMap((tax) =>
      values.filter((net) => tax > 0 && tax < MAX_TAX_SHARE * net).map((net) => ({ tax, gross: net + tax })),
    );
    return pairs.filter(
      ({ gross }) => gross === total || values.includes(gross) || (role === 'tax' && values.length === 2),
    );
  });
  const whole = lines.find(({ gross }) => gross === total);
  if (whole) return whole.tax;
  const isComplete = sumOf(lines.map(({ gross }) => gross)) === total;
  return isComplete ? sumOf(lines.map(({ tax }) => tax)) : null;
}

/** Beside its base, a tax is the smaller figure. */
function taxLines(entries: AmountLine[], total: number): { row: number; tax: number }[] {
  return entries.flatMap(({ role, form, values, row }) => {
    const base = Math.max(...values);
    const small = values.filter((value) => value > 0 && value < MAX_TAX_SHARE * base);
    const tax = small.at(-1) ?? Math.max(0, ...values.filter((value) => value < MAX_TAX_SHARE * total));
    return role === 'tax' && form !== 'plain' && tax > 0 ? { row, tax } : [];
  });
}

/** What a net sum lacks to the total, if one tax line or a run of them says the same. */
function taxByDifference(entries: AmountLine[], total: number): number | null {
  const taxes = taxLines(entries, total)
    .slice(-MAX_RATES)
    .map(({ tax }) => tax);
  const runs = taxes.flatMap((_, first) => taxes.slice(first).map((_, count) => taxes.slice(first, first + count + 1)));
  const sums = new Set(runs.map(sumOf));
  const net = entries.findLast(({ role, value }) => role === 'subtotal' && sums.has(total - value));
  return net ? total - net.value : null;
}

/** The first block of tax lines, added up unless its last line already does that. */
function taxInLines(entries: AmountLine[], total: number): number | null {
  const taxes = taxLines(entries, total);
  const block = taxes.filter(({ row }, index) => row === (taxes[0]?.row ?? 0) + index).map(({ tax }) => tax);
  const sum = sumOf(block);
  const halvesAddUp = block.length === 2 && entries.some(({ value }) => value + sum === total);
  return (sum === 2 * (block.at(-1) ?? 0) && !halvesAddUp ? sum / 2 : sum) || null;
}

export function findTax(entries: AmountLine[], total: number): number | null {
  const firstSum = entries.findIndex(({ values }) => values.includes(total));
  const tax =
    taxByDifference(entries, total) ??
    taxInTable(entries.slice(Math.max(0, firstSum)), total) ??
    taxInLines(entries, total);
  return tax ?? (entries.some(({ role, form, value }) => role === 'tax' && form === 'money' && !value) ? 0 : null);
}
