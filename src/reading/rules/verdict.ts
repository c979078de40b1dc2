/** Settles on one total from the candidates of every look, and says whether it can be trusted. */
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
function isVouchedFor(sightings: TotalCandidate[]): boolean {
  if (!sightings.some(({ named }) => named)) return false;
  if (sightings.some(({ sums, repeats, objection }) => sums > (objection === 'sums' && !repeats ? 1 : 0))) return true;
  const exact = sightings.find(({ confidence }) => confidence === 1);
  if (exact) return !exact.objection;
  if (sightings.every(({ objection }) => objection === 'sums')) return false;
  // OCR seldom gets every item right, so their objection yields to a second print of the total.
  const clean = sightings.filter(({ confidence }) => confidence > 0.8);
  const isRepeated = sightings.some(({ repeats }) => repeats > (clean.length ? 0 : 1));
  return isRepeated || (clean.length > 1 && clean.some(({ objection }) => !objection));
}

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

  const isProven = sightings.some(({ sums }) => sums > 0);
  // What was paid in cash may be the proven total, rounded.
  const rival =
    rest.find((other) => !(isProven && isClose(other.value, value) && other.value % COIN === 0))?.score ?? 0;
  const leads = rival <= (isProven ? 0.75 : 0.6) * score;
  const signs = new Set(sightings.map(({ sign }) => sign));
  const isSignClear = signs.size === 1 && !signs.has('disputed');
  const isNegative = isSignClear ? signs.has('minus') : sightings.some(({ confidence }) => confidence === 1);
  return { value: isNegative ? -value : value, sure: leads && isSignClear && isVouchedFor(sightings) };
}
