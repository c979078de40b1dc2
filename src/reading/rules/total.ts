/** Which amount is the total: every label and every sum is a witness for one value. */
import {
  addendsOf,
  adjusted,
  amountsSettled,
  baseOf,
  grossAmounts,
  isOvertaken,
  isPayment,
  isShare,
  isSum,
  objectionTo,
  signed,
  sumOf,
} from './arithmetic.ts';
import type { AmountLine, AmountRole } from './entries.ts';
import { remaindersOf } from './remainder.ts';

export interface TotalCandidate {
  value: number;
  /** `disputed` has a minus in one place and none in another: a dash or a crease may look like one. */
  sign: 'plus' | 'minus' | 'disputed';
  score: number;
  /** A label or a payment calls it the total. */
  named: boolean;
  /** How many of the page's sums come out at it. */
  sums: number;
  /** How many more rows print it. */
  repeats: number;
  objection: ReturnType<typeof objectionTo>;
  /** The engine's best confidence in a clean print of it. */
  confidence: number;
}

const LABEL_SCORES: Partial<Record<AmountRole, number>> = {
  due: 5,
  total: 4,
  card: 2.5,
  amount: 2,
  subtotal: 1.5,
  cash: 1,
};
/** For a total from which the amount left to pay was worked out. */
const WHOLE_SCORE = 6;
const FORM_FACTORS = { money: 1, mended: 0.6, plain: 0.4 };

/** `bases[n]` is the earlier sum that entry `n` was worked out from. */
function labelScore(
  entry: AmountLine,
  index: number,
  entries: AmountLine[],
  bases: (AmountLine | undefined)[],
): number {
  const score = (LABEL_SCORES[entry.role] ?? 0) * FORM_FACTORS[entry.form];
  if (entry.role === 'cash') return entries.some(({ role, value }) => role === 'change' && value) ? score : 1.5 * score;
  // "Net amount" is before tax in Europe and after it in India: the last sum, if tax led up to it, is the total.
  const isLastStep = (bases[index]?.value ?? Infinity) < entry.value && index === entries.findLastIndex(isSum);
  if (entry.role === 'subtotal' && isLastStep && workedOut(entries) === null) return 2 * score;
  if (entry.role !== 'due' && entry.role !== 'total') return score;

  // A sum that goes on into another one, or into the card payment, was only a step on the way.
  if (entries.some(({ role }, at) => bases[at] === entry && ['due', 'total', 'card'].includes(role))) return 1;
  if (isOvertaken(entries, index) || isShare(entries, index)) return 1;
  const isAfterPayment = entries
    .slice(entries.findIndex(isSum), index)
    .some((above) => isPayment(above) && above.value > 0);
  const isDwarfed = entries.some((other) => isSum(other) && other.form === 'money' && other.value > 3 * entry.value);
  return score * (isAfterPayment ? 0.5 : 1) * (entry.values.length > 1 ? 0.6 : 1) * (isDwarfed ? 0.5 : 1);
}

/** What the last subtotal and the few lines below it come to, whether or not that is labelled. */
function afterSubtotal(entries: AmountLine[]): Set<number> {
  const at = entries.findLastIndex(({ role }) => role === 'subtotal');
  const subtotal = entries[at];
  return subtotal
    ? adjusted(
        subtotal.value,
        entries.slice(at + 1, at + 6).filter(({ role }) => role !== 'other'),
      )
    : new Set();
}

/** The last subtotal with all that is plainly added to it: the best guess when the total itself is illegible. */
function workedOut(entries: AmountLine[]): number | null {
  const at = entries.findLastIndex(({ role }) => role === 'subtotal');
  const below = entries.slice(at + 1, at + 6);
  const end = below.findIndex(({ role }) => !['tax', 'charge', 'discount', 'rounding'].includes(role));
  const added = end < 0 ? below : below.slice(0, end);
  const subtotal = entries[at];
  return subtotal && added.some(({ value }) => value) ? subtotal.value + sumOf(added.map(signed)) : null;
}

/** "No: 4471" or "#4471". On a page without cents, it would pass for a price. */
const NUMBERED = /(?:[:#]|\bno\.?) ?\d+$/i;

/** On a slip that labels nothing, the last price, if no other is larger and it is alone or printed twice. */
export function lastPrice(entries: AmountLine[]): number | null {
  const prices = entries
    .filter(({ form, cell }) => form === 'money' && !NUMBERED.test(cell?.text ?? ''))
    .map(({ value }) => value);
  const last = prices.at(-1) ?? 0;
  const standsOut = prices.length === 1 || prices.indexOf(last) < prices.length - 1;
  return last > 0 && last === Math.max(...prices) && standsOut ? last : null;
}

/** The values that might be the total, best first. */
export function totalCandidates(entries: AmountLine[]): TotalCandidate[] {
  const bases = entries.map((_, index) => baseOf(entries, index));
  const remainders = remaindersOf(entries);
  const wholes = new Set(remainders.values());
  const labelled = entries.map((entry, index) => ({
    ...entry,
    index,
    score: remainders.has(entry.value)
      ? 0
      : wholes.has(entry.value) && isSum(entry)
        ? WHOLE_SCORE
        : labelScore(entry, index, entries, bases),
  }));
  const steps = new Set(labelled.flatMap(({ index, score }) => (score > 1.5 ? bases[index]?.value : undefined)));
  const [settled, gross, expected] = [amountsSettled(entries), grossAmounts(entries), afterSubtotal(entries)];
  const subtotal = entries.findLast(({ role }) => role === 'subtotal')?.value;
  const guess = workedOut(entries);
  const charged = entries.filter(({ form, role }) => form === 'money' && role !== 'cash' && role !== 'change');
  const largest = Math.max(...charged.map(({ value }) => value));

  function weigh(value: number): TotalCandidate {
    const places = labelled.filter((entry) => entry.value === value).sort((a, b) => b.score - a.score);
    const prints = entries.filter((entry) => entry.values.includes(value));
    const [best, ...others] = places;
    const label = best?.score ?? 0;
    const payment = settled.find((found) => found.value === value);
    const isAdjusted = expected.has(value) || places.some(({ index, role }) => bases[index] && role !== 'change');
    const isItemSum = places.some(({ index, role }) => addendsOf(entries, index).length > (role === 'other' ? 2 : 0));
    const repeats = Math.max(0, new Set(prints.map(({ row }) => row)).size - 1);
    // An amount that is printed nowhere was made by one sum, and only a second one can check it.
    const sums =
      [payment?.change, isAdjusted, isItemSum, gross.includes(value), wholes.has(value)].filter(Boolean).length -
      (prints.length ? 0 : 1);
    const objection = best ? objectionTo(entries, best.index) : null;
    // With tax beneath it, a subtotal is not the total, however often it is printed.
    const isUnfinished = guess !== null && guess !== value && value === subtotal && label <= 2 && !payment;
    const hasMinus = best?.negative === true && isSum(best);
    const hasPlus = isItemSum || places.some((place) => !place.negative && !isPayment(place));
    const isLabelled = label >= (repeats || (sums > 0 && value >= largest) ? 1.5 : 2) || (sums > 1 && label > 0);
    const isPaid = payment !== undefined && (payment.labelled || prints.length > 0);
    const score = sumOf([
      label,
      Math.min(2.5, sumOf(others.map((other) => other.score)) / 2),
      payment ? (payment.change && prints.length ? 4.5 : 2.5) : 0,
      isAdjusted ? (prints.length ? 3 : value === guess ? 2.3 : 1.5) : 0,
      isItemSum && !steps.has(value) ? 1.5 : 0,
      gross.includes(value) ? 1 : 0,
      value === largest ? 0.7 : 0,
      0.3 * Math.min(3, repeats),
      objection && !sums && !repeats && label > 3 ? -1.7 : 0,
    ]);
    return {
      value,
      sign: hasMinus ? (hasPlus ? 'disputed' : 'minus') : 'plus',
      score: isUnfinished ? Math.min(score, 2) : score,
      named: !isUnfinished && (isLabelled || isPaid),
      sums,
      repeats,
      objection,
      confidence: Math.max(0, ...prints.filter(({ form }) => form !== 'mended').map(({ confidence }) => confidence)),
    };
  }

  const values = new Set([...[...entries, ...settled].map(({ value }) => value), guess ?? 0]);
  return [...values]
    .filter((value) => value > 0 && !remainders.has(value))
    .map(weigh)
    .sort((a, b) => b.score - a.score || b.value - a.value);
}
