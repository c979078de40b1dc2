/** Checks amounts against a column of running balances. */
import type { Day } from '../../../lib/dates.ts';

export interface BalanceStep {
  line: number;
  date: Day;
  amount: bigint;
  balance: bigint | null;
}

export interface BalanceChain {
  /** How many balances follow from the one before, and how many do not. */
  held: number;
  broken: { line: number; reached: bigint; printed: bigint }[];
  opening: bigint | null;
  closing: bigint | null;
}

function follow(steps: BalanceStep[]): BalanceChain {
  const chain: BalanceChain = { held: 0, broken: [], opening: null, closing: null };
  let sum = 0n;
  for (const { line, amount, balance } of steps) {
    sum += amount;
    if (chain.closing !== null) chain.closing += amount;
    if (balance === null) continue;
    if (chain.closing === null) chain.opening = balance - sum;
    else if (chain.closing !== balance) chain.broken.push({ line, reached: chain.closing, printed: balance });
    else if (amount) chain.held++;
    chain.closing = balance;
  }
  return chain;
}

/** Some banks repeat the day's last balance on each of its rows. */
const byDay = (steps: BalanceStep[]): BalanceStep[] =>
  steps.map((step, at) => (steps[at + 1]?.date === step.date ? { ...step, balance: null } : step));

/** Others list the rows in another order than they booked them. Then each balance but the last still starts another row. */
function inAnyOrder(steps: BalanceStep[]): BalanceChain | null {
  const surplus = new Map<bigint, number>();
  for (const { amount, balance } of steps) {
    if (balance === null) return null;
    surplus.set(balance, (surplus.get(balance) ?? 0) + 1);
    surplus.set(balance - amount, (surplus.get(balance - amount) ?? 0) - 1);
  }
  const [opening, closing, ...more] = [...surplus].filter(([, count]) => count).sort((a, b) => a[1] - b[1]);
  const moves = new Set(steps.map(({ balance }) => balance)).size > steps.length / 2;
  if (opening?.[1] !== -1 || !closing || more.length || !moves) return null;
  return { held: steps.length - 1, broken: [], opening: opening[0], closing: closing[0] };
}

export const strengthOf = ({ held, broken }: BalanceChain): number => held - broken.length;

/** Whether the newest entry comes first, as far as the days show. */
export const isNewestFirst = (steps: { date: Day }[]): boolean => (steps[0]?.date ?? '') > (steps.at(-1)?.date ?? '');

export function chainOf(steps: BalanceStep[]): BalanceChain {
  const [likely, other] = isNewestFirst(steps) ? [steps.toReversed(), steps] : [steps, steps.toReversed()];
  const [first, second] = [follow(likely), follow(other)];
  // Backwards, equal amounts of the opposite sign would add up too.
  const mayBeOther = steps[0]?.date === steps.at(-1)?.date || second.held > 1;
  const best = mayBeOther && strengthOf(second) > strengthOf(first) ? second : first;
  if (!best.broken.length) return best;
  const daily = follow(byDay(likely));
  return (steps.length > 2 && inAnyOrder(steps)) || (daily.held && !daily.broken.length ? daily : best);
}

/** The signs of unsigned amounts, from how the balance moves. Null unless it explains every one. */
export function signsByBalance(steps: BalanceStep[], opening: bigint | null): (bigint | null)[] | null {
  const isReversed = isNewestFirst(steps);
  let before = opening;
  const signed = (isReversed ? steps.toReversed() : steps).map(({ amount, balance }) => {
    const change = balance === null || before === null ? null : balance - before;
    before = balance;
    return change === amount || change === -amount ? change : null;
  });
  if (signed.length < 2 - Number(opening !== null) || signed.slice(Number(opening === null)).includes(null))
    return null;
  return isReversed ? signed.reverse() : signed;
}
