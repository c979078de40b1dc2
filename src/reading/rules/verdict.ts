/** Settles on one total from the candidates of every look, and says whether it can be trusted. */
import { distance } from 'fastest-levenshtein';
import { UNIT } from './amounts.ts';
import { isClose, sumOf } from './arithmetic.ts';
import type { TotalCandidate } from './total.ts';

export interface ChosenTotal {
  value: number;
  sure: boolean;
}

/** Below this, an amount is just a number on a page. */
const LEAST_SCORE = 2.1;
const COIN = 0.05 * UNIT;

/** A sum vouches for an amount. Without one, nothing may object to it, and OCR must have read it twice. */
function isVouchedFor(sightings: TotalCandidate[], looks: number): boolean {
  if (!sightings.some(({ named }) => named)) return false;
  if (sightings.some(({ sums, repeats, objection }) => sums > (objection === 'sums' && !repeats ? 1 : 0))) return true;
  const exact = sightings.find(({ confidence }) => confidence === 1);
  if (exact) return !exact.objection;
  if (sightings.every(({ objection }) => objection === 'sums')) return false;
  // OCR seldom gets every item right, so their objection yields to a second print of the total.
  const clean = sightings.filter(({ confidence }) => confidence > 0.8);
  const isUnanimous = sightings.filter(({ named }) => named).length === looks;
  const legible = isUnanimous ? sightings.filter(({ confidence }) => confidence > 0.65) : clean;
  const isRepeated = sightings.some(({ repeats }) => repeats > (clean.length ? 0 : 1));
  return isRepeated || (legible.length > 1 && legible.some(({ objection }) => !objection));
}

/** Whether two amounts differ in one digit, as when OCR takes a 0 for an 8. */
const isMisreading = (a: number, b: number): boolean =>
  String(a).length === String(b).length && distance(String(a), String(b)) === 1;

/** Weighs the candidates of one or more looks at the same page. Agreement clears a doubt, and disagreement raises one. */
export function chooseTotal(looks: TotalCandidate[][]): ChosenTotal | null {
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

  const isRefuted = sightings.every(
    ({ sums, objection, confidence }) => !sums && objection === 'sums' && confidence < 1,
  );
  const mended = rest.find(
    (other) => isMisreading(other.value, value) && other.sightings.some(({ sums, confidence }) => sums && confidence),
  );
  if (isRefuted && mended) return { value: mended.value, sure: false };

  const isProven = sightings.some(({ sums }) => sums > 0);
  // What was paid in cash may be the proven total, rounded.
  const isRounding = (other: number): boolean => isProven && isClose(other, value) && other % COIN === 0;
  // An item, a subtotal or a tax is a part of the total, and no rival to one that is proven or exactly printed.
  const isFirm = isProven || sightings.some(({ confidence, repeats }) => confidence === 1 && repeats > 0);
  const isPart = (other: (typeof rest)[number]): boolean =>
    isFirm && other.value < value && !other.sightings.some(({ named }) => named);
  const rival = rest.find((other) => !isRounding(other.value) && !isPart(other))?.score ?? 0;
  const leads = rival <= (isProven ? 0.75 : 0.6) * score;
  const signs = new Set(sightings.map(({ sign }) => sign));
  const isSignClear = signs.size === 1 && !signs.has('disputed');
  const isNegative = isSignClear
    ? signs.has('minus')
    : sightings.some(({ confidence, sign, repeats }) => confidence === 1 || (sign === 'minus' && repeats > 0));
  return { value: isNegative ? -value : value, sure: leads && isSignClear && isVouchedFor(sightings, looks.length) };
}
