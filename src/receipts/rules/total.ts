/** Which amount is the total: every label and every sum is a witness for one value. */
import { UNIT } from './amounts.ts';
import { addendsOf, adjusted, amountsSettled, baseOf, grossAmounts, isPayment, isSum } from './arithmetic.ts';
import type { Entry, Role } from './entries.ts';

export interface Candidate {
  value: number;
  negative: boolean;
  score: number;
  /** A label or a payment calls it the total. */
  named: boolean;
  /** How strongly other figures of the page vouch for its digits: 1 for a repeat, 2 for a sum. */
  proof: number;
  /** The engine's best confidence in a clean print of it. */
  confidence: number;
}

const LABEL_SCORES: Partial<Record<Role, number>> = { due: 5, total: 4, card: 2.5, amount: 2, subtotal: 1.5, cash: 1 };
const FORM_FACTORS = { money: 1, mended: 0.6, plain: 0.4 };

function labelScore(entries: Entry[], index: number, bases: (Entry | undefined)[]): number {
  const entry = entries[index];
  if (!entry) return 0;
  const [before, after] = [entries.slice(0, index), entries.slice(index + 1)];
  let score = (LABEL_SCORES[entry.role] ?? 0) * FORM_FACTORS[entry.form];
  if (entry.role === 'cash' && !entries.some(({ role, value }) => role === 'change' && value)) score *= 1.5;
  if (entry.role !== 'due' && entry.role !== 'total') return score;

  // A sum that goes on into another one, or into the payment, was only a step on the way.
  const goesOn = entries.some(
    (later, at) => bases[at] === entry && later.role !== 'subtotal' && (isSum(later) || later.role === 'card'),
  );
  if (goesOn) return 1;
  const isAfterPayment = before.some(isSum) && before.slice(before.findIndex(isSum)).some(isPayment);
  if (isAfterPayment) score *= 0.5;
  if (entry.values.length > 1) score *= 0.6;
  const dwarfs = (other: Entry): boolean => isSum(other) && other.form === 'money' && other.value > 3 * entry.value;
  if (before.some(dwarfs) || after.some(dwarfs)) score *= 0.5;
  return score;
}

/** The values that might be the total, best first. */
export function totalCandidates(entries: Entry[]): Candidate[] {
  const bases = entries.map((_, index) => baseOf(entries, index));
  const labels = entries.map((_, index) => labelScore(entries, index, bases));
  const settled = amountsSettled(entries);
  const gross = grossAmounts(entries);
  const lastSubtotal = entries.findLastIndex(({ role }) => role === 'subtotal');
  const following = entries.slice(lastSubtotal + 1).filter(({ role }, at) => at < 5 && role !== 'other');
  const expected = lastSubtotal < 0 ? new Set() : adjusted(entries[lastSubtotal]?.value ?? 0, following);
  const largest = Math.max(
    ...entries
      .filter(({ form, role }) => form === 'money' && role !== 'cash' && role !== 'change')
      .map(({ value }) => value),
  );

  function weigh(value: number): Candidate {
    const places = entries.flatMap((entry, index) => (entry.value === value ? index : []));
    const prints = entries.filter((entry) => entry.values.includes(value));
    const [label = 0, ...otherLabels] = places.map((index) => labels[index] ?? 0).sort((a, b) => b - a);
    const payment = settled.find((found) => found.value === value);
    const isAdjusted = expected.has(value) || places.some((index) => bases[index] && entries[index]?.role !== 'change');
    const isItemSum = places.some((index) => addendsOf(entries, index).length > 0);
    const isStep = places.some((index) => bases.some((base, at) => base === entries[index] && (labels[at] ?? 0) > 1.5));
    const repeats = new Set(prints.map(({ row }) => row)).size - 1;

    const sums = [payment?.change, isAdjusted, isItemSum, gross.includes(value)].filter(Boolean).length;
    const score =
      label +
      Math.min(
        2.5,
        otherLabels.reduce((sum, other) => sum + other / 2, 0),
      ) +
      (payment ? (payment.change && prints.length ? 4.5 : 2.5) : 0) +
      (isAdjusted ? (prints.length ? 3 : 1.5) : 0) +
      (isItemSum && !isStep ? 1.5 : 0) +
      (gross.includes(value) ? 1 : 0) +
      (value === largest ? 0.7 : 0) +
      0.3 * Math.max(0, Math.min(3, repeats));
    return {
      value,
      negative: places.some((index) => labels[index] === label && entries[index]?.negative && isSum(entries[index])),
      score,
      named: label >= 2 || (!!payment && (payment.labelled || prints.length > 0)) || (label >= 1.5 && repeats > 0),
      proof: 2 * (sums - (prints.length ? 0 : 1)) + Math.max(0, repeats),
      confidence: Math.max(0, ...prints.filter(({ form }) => form !== 'mended').map(({ confidence }) => confidence)),
    };
  }

  const values = new Set([...entries, ...settled].map(({ value }) => value).filter((value) => value > 0));
  return [...values].map(weigh).sort((a, b) => b.score - a.score || b.value - a.value);
}

export interface Total {
  value: number;
  sure: boolean;
}

/** Paying cash rounds to the smallest coin, so a payment that close does not contradict the total. */
const isRoundingOf = (rival: number, value: number): boolean =>
  Math.abs(rival - value) <= 0.05 * UNIT && rival % (0.05 * UNIT) === 0;

/** Weighs the candidates of one or more looks at the same page. Agreement clears a doubt, and disagreement raises one. */
export function chooseTotal(looks: Candidate[][]): Total | null {
  const pooled = [...new Set(looks.flat().map(({ value }) => value))].map((value) => {
    const seen = looks.flat().filter((candidate) => candidate.value === value);
    const scores = seen.map(({ score }) => score);
    const best = Math.max(...scores);
    return { value, seen, score: best + (scores.reduce((sum, score) => sum + score) - best) / 2 };
  });
  const [winner, ...rest] = pooled.sort((a, b) => b.score - a.score);
  if (!winner || winner.score < 2.1) return null;

  const { value, seen, score } = winner;
  const rival = rest.find((other) => !isRoundingOf(other.value, value))?.score ?? 0;
  const proof = Math.max(...seen.map((candidate) => candidate.proof));
  const clean = seen.filter(({ confidence, named }) => named && confidence > 0.8);
  const isVouchedFor =
    proof >= 2 ||
    (proof >= 1 && clean.length > 0) ||
    clean.length > 1 ||
    clean.some(({ confidence }) => confidence === 1);
  const leads = rival <= (proof >= 2 ? 0.75 : 0.6) * score;
  const negative = seen.some((candidate) => candidate.negative);
  return { value: negative ? -value : value, sure: seen.some(({ named }) => named) && isVouchedFor && leads };
}
