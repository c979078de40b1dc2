/** Finds which line of an edited message is which, by what the lines say rather than by where they stand. */
import { isDeepStrictEqual } from 'node:util';
import { fold } from '../src/lib/text.ts';

/** An expense as a message states it. */
export interface StatedExpense {
  title?: string;
  vendor?: string | null;
  number?: string | null;
  date?: string | null;
  currency?: string | null;
  total?: string | null;
  couldBe?: string[];
}

const wordsOf = ({ title, vendor }: StatedExpense): string[] => [
  ...new Set(fold(`${title ?? ''} ${vendor ?? ''}`).match(/\p{L}+/gu)),
];
const amountsOf = ({ total, couldBe = [] }: StatedExpense): number[] => (total ? [total] : couldBe).map(Number);

/** Two lines may have one title, so the amount counts too. */
export const isSameLine = (line: StatedExpense, { title, total }: Record<string, unknown>): boolean =>
  line.title === title && amountsOf(line).includes(Number(total));

/** The fields in which `after` says something else than `before`. */
export function changedFields(before: StatedExpense, after: StatedExpense): StatedExpense {
  const changed = Object.entries(after).filter(
    ([field, value]) => value !== null && !isDeepStrictEqual(value, before[field as keyof StatedExpense]),
  );
  return Object.fromEntries(changed);
}

/** Zero for nothing in common. What it was for weighs more than the amount, and the day only breaks ties. */
export function likeness(a: StatedExpense, b: StatedExpense): number {
  const [ours, theirs] = [wordsOf(a), wordsOf(b)];
  const words = ours.filter((word) => theirs.includes(word)).length / Math.max(ours.length, theirs.length, 1);
  const amount = amountsOf(a).some((value) => amountsOf(b).includes(value));
  const score = 4 * words + Number(amount) * 1.5;
  return score && score + Number(a.date === b.date) / 10 + Number(a.currency === b.currency) / 10;
}

/** Pairs the most alike first, and equals in their order. What is left is paired in order if both sides have as many. */
export function pairUp<A, B>(left: A[], right: B[], score: (a: A, b: B) => number): Map<A, B> {
  const candidates = left.flatMap((a) => right.map((b) => ({ a, b, alike: score(a, b) })));
  const pairs = new Map<A, B>();
  const free = new Set(right);
  for (const { a, b, alike } of candidates.sort((x, y) => y.alike - x.alike)) {
    if (alike && !pairs.has(a) && free.delete(b)) pairs.set(a, b);
  }
  const unpaired = left.filter((a) => !pairs.has(a));
  if (unpaired.length === free.size) for (const b of free) pairs.set(unpaired.shift() as A, b);
  return pairs;
}
