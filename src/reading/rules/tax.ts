import type { AmountLine } from './entries.ts';

/** No sales tax makes up more than this share of a total. */
export const MAX_TAX_SHARE = 0.3;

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
  const isComplete = lines.reduce((sum, { gross }) => sum + gross, 0) === total;
  return isComplete ? lines.reduce((sum, { tax }) => sum + tax, 0) : null;
}

/** The first block of tax lines, added up unless its last line already does that. */
function taxInLines(entries: AmountLine[], total: number): number | null {
  const taxOf = ({ values }: AmountLine): number =>
    Math.max(0, ...values.filter((value) => value < MAX_TAX_SHARE * total));
  const taxes = entries.filter((entry) => entry.role === 'tax' && entry.form !== 'plain' && taxOf(entry) > 0);
  const block = taxes.filter(({ row }, index) => row === (taxes[0]?.row ?? 0) + index).map(taxOf);
  const sum = block.reduce((all, tax) => all + tax, 0);
  const halvesAddUp = block.length === 2 && entries.some(({ value }) => value + sum === total);
  return (sum === 2 * (block.at(-1) ?? 0) && !halvesAddUp ? sum / 2 : sum) || null;
}

export function findTax(entries: AmountLine[], total: number): number | null {
  const firstSum = entries.findIndex(({ values }) => values.includes(total));
  return taxInTable(entries.slice(Math.max(0, firstSum)), total) ?? taxInLines(entries, total);
}
