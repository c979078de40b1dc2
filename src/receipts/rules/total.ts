/** Which amount is the total: every label and every sum is a witness for one value. */
import { UNIT } from './amounts.ts';
import {
  addendsOf,
  adjusted,
  amountsSettled,
  baseOf,
  grossAmounts,
  isClose,
  isContradicted,
  isPayment,
  isSum,
} from './arithmetic.ts';
import type { Entry, Role } from './entries.ts';

export interface Candidate {
  value: number;
  negative: boolean;
  score: number;
  /** A label or a payment calls it the total. */
  named: boolean;
  /** How many of the page's sums come out at it. */
  sums: number;
  /** How many more rows print it. */
  repeats: number;
  contradicted: boolean;
  /** The engine's best confidence in a clean print of it. */
  confidence: number;
}

export interface Total {
  value: number;
  sure: boolean;
}

const LABEL_SCORES: Partial<Record<Role, number>> = { due: 5, total: 4, card: 2.5, amount: 2, subtotal: 1.5, cash: 1 };
const FORM_FACTORS = { money: 1, mended: 0.6, plain: 0.4 };
/** Below this, an amount is just a number on a page. */
const LEAST_SCORE = 2.1;
const COIN = 0.05 * UNIT;

const sumOf = (values: number[]): number => values.reduce((sum, value) => sum + value, 0);

/** `bases[n]` is the earlier sum that entry `n` was worked out from. */
function labelScore(entry: Entry, index: number, entries: Entry[], bases: (Entry | undefined)[]): number {
  const score = (LABEL_SCORES[entry.role] ?? 0) * FORM_FACTORS[entry.form];
  if (entry.role === 'cash') return entries.some(({ role, value }) => role === 'change' && value) ? score : 1.5 * score;
  if (entry.role !== 'due' && entry.role !== 'total') return score;

  // A sum that goes on into another one, or into the card payment, was only a step on the way.
  if (entries.some(({ role }, at) => bases[at] === entry && ['due', 'total', 'card'].includes(role))) return 1;
  const isAfterPayment = entries
    .slice(entries.findIndex(isSum), index)
    .some((above) => isPayment(above) && above.value > 0);
  const isDwarfed = entries.some((other) => isSum(other) && other.form === 'money' && other.value > 3 * entry.value);
  return score * (isAfterPayment ? 0.5 : 1) * (entry.values.length > 1 ? 0.6 : 1) * (isDwarfed ? 0.5 : 1);
}

/** What the last subtotal and the few lines below it come to, whether or not that is labelled. */
function afterSubtotal(entries: Entry[]): Set<number> {
  const at = entries.findLastIndex(({ role }) => role === 'subtotal');
  const subtotal = entries[at];
  return subtotal
    ? adjusted(
        subtotal.value,
        entries.slice(at + 1, at + 6).filter(({ role }) => role !== 'other'),
      )
    : new Set();
}

/** The values that might be the total, best first. */
export function totalCandidates(entries: Entry[]): Candidate[] {
  const bases = entries.map((_, index) => baseOf(entries, index));
  const labelled = entries.map((entry, index) => ({
    ...entry,
    index,
    score: labelScore(entry, index, entries, bases),
  }));
  const steps = new Set(labelled.flatMap(({ index, score }) => (score > 1.5 ? bases[index]?.value : undefined)));
  const [settled, gross, expected] = [amountsSettled(entries), grossAmounts(entries), afterSubtotal(entries)];
  const charged = entries.filter(({ form, role }) => form === 'money' && role !== 'cash' && role !== 'change');
  const largest = Math.max(...charged.map(({ value }) => value));

  function weigh(value: number): Candidate {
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
      [payment?.change, isAdjusted, isItemSum, gross.includes(value)].filter(Boolean).length - (prints.length ? 0 : 1);
    const contradicted = best !== undefined && isContradicted(entries, best.index);
    const score = sumOf([
      label,
      Math.min(2.5, sumOf(others.map((other) => other.score)) / 2),
      payment ? (payment.change && prints.length ? 4.5 : 2.5) : 0,
      isAdjusted ? (prints.length ? 3 : 1.5) : 0,
      isItemSum && !steps.has(value) ? 1.5 : 0,
      gross.includes(value) ? 1 : 0,
      value === largest ? 0.7 : 0,
      0.3 * Math.min(3, repeats),
      contradicted && !sums && !repeats && label > 3 ? -1.3 : 0,
    ]);
    return {
      value,
      negative: best?.negative === true && isSum(best),
      score,
      named:
        label >= 2 ||
        (payment !== undefined && (payment.labelled || prints.length > 0)) ||
        (label >= 1.5 && repeats > 0),
      sums,
      repeats,
      contradicted,
      confidence: Math.max(0, ...prints.filter(({ form }) => form !== 'mended').map(({ confidence }) => confidence)),
    };
  }

  const values = new Set([...entries, ...settled].map(({ value }) => value).filter((value) => value > 0));
  return [...values].map(weigh).sort((a, b) => b.score - a.score || b.value - a.value);
}

/** A sum vouches for an amount. Without one, exact text must not be contradicted, and OCR must have read it cleanly twice. */
function isVouchedFor(sightings: Candidate[]): boolean {
  if (!sightings.some(({ named }) => named)) return false;
  if (sightings.some(({ sums }) => sums > 0)) return true;
  const exact = sightings.find(({ confidence }) => confidence === 1);
  if (exact) return !exact.contradicted;
  const clean = sightings.filter(({ confidence }) => confidence > 0.8);
  const isRepeated = sightings.some(({ repeats }) => repeats > (clean.length ? 0 : 1));
  return isRepeated || (clean.length > 1 && clean.some(({ contradicted }) => !contradicted));
}

/** Weighs the candidates of one or more looks at the same page. Agreement clears a doubt, and disagreement raises one. */
export function chooseTotal(looks: Candidate[][]): Total | null {
  const pooled = [...new Set(looks.flat().map(({ value }) => value))].map((value) => {
    const sightings = looks.flat().filter((candidate) => candidate.value === value);
    const scores = sightings.map(({ score }) => score);
    return { value, sightings, score: (Math.max(...scores) + sumOf(scores)) / 2 };
  });
  const [winner, ...rest] = pooled.sort((a, b) => b.score - a.score);
  if (!winner) return null;
  const { value, sightings, score } = winner;
  const isOnlyAmount = rest.length === 0 && sightings.some(({ repeats }) => repeats > 0);
  if (sightings.every((sighting) => sighting.score < LEAST_SCORE) && !isOnlyAmount) return null;

  const isProven = sightings.some(({ sums }) => sums > 0);
  // What was paid in cash may be the proven total, rounded.
  const rival =
    rest.find((other) => !(isProven && isClose(other.value, value) && other.value % COIN === 0))?.score ?? 0;
  const leads = rival <= (isProven ? 0.75 : 0.6) * score;
  return { value: sightings.some(({ negative }) => negative) ? -value : value, sure: leads && isVouchedFor(sightings) };
}
