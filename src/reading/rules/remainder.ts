/** What is left to pay is not what a bill comes to, when a deposit was paid or an older balance is carried over. */
import { isPayment, sumOf } from './arithmetic.ts';
import type { AmountLine } from './entries.ts';

const NEAR_ENTRIES = 7;
const HOLDS_DATE = /\d\d?[./-]\d\d?[./-]\d\d/;

const isTotal = ({ role, form }: AmountLine): boolean => (role === 'due' || role === 'total') && form === 'money';
const isSettlement = (entry: AmountLine): boolean =>
  isPayment(entry) || (entry.role === 'other' && HOLDS_DATE.test(entry.label));

/** From each amount that is left to pay, to the bill's own total. */
export function remaindersOf(entries: AmountLine[]): Map<number, number> {
  const remainders = new Map<number, number>();
  for (const [index, left] of entries.entries()) {
    if (!isTotal(left)) continue;
    const near = entries.slice(Math.max(0, index - NEAR_ENTRIES), index);
    const carried = near
      .filter(({ role }) => role === 'carried')
      .map(({ value, negative }) => (negative ? -value : value));
    const whole = near.findLast((total, at) => {
      if (!isTotal(total) || total.value === left.value) return false;
      const paid = (carried.length ? near : near.slice(at)).filter(isSettlement).map(({ value }) => value);
      return [0, ...carried].some((owed) =>
        [0, ...paid, sumOf(paid)].some((payment) => total.value + owed - payment === left.value),
      );
    });
    if (whole && left.value > 0) remainders.set(left.value, whole.value);
  }
  return remainders;
}
