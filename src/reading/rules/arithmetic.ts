/** The sums that a receipt does for us. Each proves that some amount is what was read, and hints at what it is. */
import { UNIT } from './amounts.ts';
import type { AmountLine, AmountRole } from './entries.ts';

const SIGNS: Partial<Record<AmountRole, number[]>> = {
  tax: [1],
  charge: [1],
  tip: [1],
  discount: [-1],
  rounding: [1, -1],
  other: [1, -1],
};
const MAX_ADJUSTMENTS = 6;
const MAX_ADDENDS = 300;
/** No sales tax makes up more than this share of a total. */
export const MAX_TAX_SHARE = 0.3;

export const sumOf = (values: number[]): number => values.reduce((sum, value) => sum + value, 0);
/** Adds to `start` the worth of each sign that holds. */
export const scoreOf = (signs: [holds: boolean, worth: number][], start = 0): number =>
  signs.reduce((sum, [holds, worth]) => sum + (holds ? worth : 0), start);
export const isSum = ({ role }: AmountLine): boolean => role === 'due' || role === 'total' || role === 'subtotal';
export const isPayment = ({ role }: AmountLine): boolean => role === 'cash' || role === 'card';
export const signed = ({ value, negative, role }: AmountLine): number =>
  negative || role === 'discount' ? -value : value;

/** Every result of applying one or more of these adjustments. A tax may be included already, so none is certain. */
export function adjusted(base: number, adjustments: AmountLine[]): Set<number> {
  const results = new Set<number>();
  for (const { role, value } of adjustments
    .filter((entry) => entry.value && SIGNS[entry.role])
    .slice(0, MAX_ADJUSTMENTS))
    for (const before of [base, ...results]) for (const sign of SIGNS[role] ?? []) results.add(before + sign * value);
  results.delete(base);
  return results;
}

/** The earlier sum that tax, service, discounts and rounding turn into the entry at `index`. */
export function baseOf(entries: AmountLine[], index: number): AmountLine | undefined {
  const value = entries[index]?.value ?? 0;
  const start = Math.max(0, index - 9);
  return entries.slice(start, index).findLast((base, offset) => {
    const between = entries.slice(start + offset + 1, index);
    const mayBeBase =
      isSum(base) || base.role === 'amount' || (between.length <= 2 && between.every(({ role }) => role !== 'other'));
    return mayBeBase && base.value > value / 3 && adjusted(base.value, between).has(value);
  });
}

/** The lines just above the entry at `index` that add up to it. Empty when they do not. */
export function addendsOf(entries: AmountLine[], index: number): AmountLine[] {
  const value = entries[index]?.value;
  const lines = entries
    .slice(0, index)
    .filter((entry) => !isSum(entry) && entry.role !== 'aside' && entry.role !== 'carried' && entry.form !== 'plain');
  const withoutTax = lines.filter(({ role }) => role !== 'tax');
  for (const candidates of [lines, withoutTax, withoutTax.filter(({ role }) => role !== 'discount')]) {
    let sum = 0;
    const first = candidates.findLastIndex((entry) => {
      sum += signed(entry);
      return sum === value;
    });
    const addends = first < 0 ? [] : candidates.slice(first);
    if (addends.filter((entry) => entry.value).length > 1) return addends;
  }
  return [];
}

/** Whether an unlabelled amount could be the total: near the end, and the outcome of the lines above it. */
function closesPage(entries: AmountLine[], index: number): boolean {
  const isOutcome = (): boolean =>
    entries[index - 1]?.value === entries[index]?.value ||
    !!baseOf(entries, index) ||
    addendsOf(entries, index).length > 0;
  return index > entries.length - 8 && !entries.slice(index).some(({ role }) => role === 'subtotal') && isOutcome();
}

/** Whether the entry at `index` and another sum, as of two tax rates, make up a later one. */
export function isShare(entries: AmountLine[], index: number): boolean {
  const value = entries[index]?.value ?? 0;
  const sums = entries.filter((entry) => isSum(entry) && entry.value > 0 && entry.value !== value);
  return entries
    .slice(index + 1, index + 8)
    .some((later) => later.role === 'due' && sums.some((other) => other.value + value === later.value));
}

/** Whether tax or fees beneath the entry at `index` lead on to a larger sum, even if a figure of it was misread. */
export function isOvertaken(entries: AmountLine[], index: number): boolean {
  const [{ value } = { value: 0 }, ...below] = entries.slice(index, index + 6);
  const end = below.findIndex(({ role }) => !SIGNS[role]);
  const [sum, added] = [below[end], below.slice(0, end).filter((entry) => SIGNS[entry.role]?.length === 1)];
  const isLarger =
    sum !== undefined && isSum(sum) && sum.form !== 'plain' && sum.value > value && !isClose(sum.value, value);
  return isLarger && sum.value < 1.5 * value && added.some((entry) => signed(entry) > 0);
}

/** What was handed over less what came back, for each such pair. Unlabelled pairs count when they follow their result. */
export function amountsSettled(entries: AmountLine[]): { value: number; change: number; labelled: boolean }[] {
  return entries.flatMap((change, index) => {
    if (change.role === 'change') {
      const near = entries.slice(Math.max(0, index - 3), index).reverse();
      const given = near.find((entry) => isPayment(entry) && entry.value > change.value) ?? near[0];
      if (!given || given.value <= change.value || (!isPayment(given) && given.role !== 'other')) return [];
      const split = near.filter(isPayment).reduce((sum, { value }) => sum + value, 0) - change.value;
      const value = entries.some((entry) => isSum(entry) && entry.value === split) ? split : given.value - change.value;
      return { value, change: change.value, labelled: isPayment(given) };
    }
    const [owed, given] = [entries[index - 2], entries[index - 1]];
    if (!owed || !given || isSum(given) || isSum(change) || !change.value || change.negative) return [];
    const fits = given.value - change.value === owed.value && owed.value !== change.value;
    return fits && (isSum(owed) || isPayment(given) || closesPage(entries, index - 2))
      ? { value: owed.value, change: change.value, labelled: false }
      : [];
  });
}

/** The gross amounts of a tax table: net and tax side by side, with their sum beside them or not. */
export function grossAmounts(entries: AmountLine[]): number[] {
  const afterSum = entries.slice(Math.max(0, entries.findIndex(isSum)));
  const lines = afterSum.flatMap(({ values }) => {
    const [small = 0, middle = 0, large] = values.slice(-3).sort((a, b) => a - b);
    if (values.length < 2 || !small) return [];
    if (large !== undefined)
      return small + middle === large ? large : middle < MAX_TAX_SHARE * large ? middle + large : [];
    return small < MAX_TAX_SHARE * middle ? small + middle : [];
  });
  return [...lines, ...(lines.length > 1 ? [(lines[0] ?? 0) + (lines[1] ?? 0)] : [])];
}

/** Cash is rounded to the smallest coin, and each tax line to the cent, so sums this close agree. */
export function isClose(a: number, b: number): boolean {
  const isInHundreds = [a, b].some((value) => value % (100 * UNIT) === 0);
  return Math.abs(a - b) <= Math.max(0.05 * UNIT, isInHundreds ? Math.min(100 * UNIT, 0.003 * a) : 0);
}

/** What the last subtotal may come to. Some tills print the tax or service before the subtotal. */
function expectedBySubtotal(above: AmountLine[]): number[] {
  const at = above.findLastIndex(isSum);
  const base = above[at];
  const taxAbove = above.slice(Math.max(0, at - 2), at).filter(({ role }) => role === 'tax' || role === 'charge');
  return base?.role === 'subtotal' ? [base.value, ...adjusted(base.value, [...above.slice(at + 1), ...taxAbove])] : [];
}

/** Figures in the head may pass for prices, so the items can begin at any of them. */
function expectedByItems(above: AmountLine[]): number[] {
  if (above.some(isSum)) return [];
  const items = above.filter(({ role }) => role === 'other' || role === 'amount').slice(-MAX_ADDENDS);
  const adjustments = above.filter(({ role }) => role !== 'other');
  const sums = items.map((_, first) => Math.abs(sumOf(items.slice(first).map(signed))));
  return sums.flatMap((sum) => [sum, ...adjusted(sum, adjustments)]);
}

/** What calls for another amount than the one at `index`: the subtotal or the change, or else only the items. */
export function objectionTo(entries: AmountLine[], index: number): 'sums' | 'items' | null {
  const value = entries[index]?.value ?? 0;
  const above = entries.slice(0, index).filter(({ form }) => form !== 'plain');
  const paid = amountsSettled(entries).flatMap((settled) => (settled.labelled ? settled.value : []));
  const differ = (results: number[]): boolean =>
    results.length > 0 && !results.some((result) => isClose(result, value));
  const byItems = expectedByItems(above);
  // A figure that has lost a digit is less than any run of the items.
  const isDwarfed =
    above.length > 1 && byItems.length > 0 && above.every((line) => line.role === 'other' && line.value > 2 * value);
  if (differ(expectedBySubtotal(above)) || differ(paid) || isDwarfed) return 'sums';
  return differ(byItems) ? 'items' : null;
}
