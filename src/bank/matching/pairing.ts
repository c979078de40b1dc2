/** Picks the pairs that are beyond doubt, where several lines and payables fit each other. */
import { indexBy } from '../../lib/groups.ts';
import type { Candidate } from './candidates.ts';
import { printsDay } from './clues.ts';

/** Most card payments are booked within this many days. */
const PROMPT_DAYS = 3;

const isHolders = ({ line, payable }: Candidate): boolean =>
  line.holderId !== null && line.holderId === payable.ownerId;
const isPrompt = ({ payable, lag }: Candidate): boolean => payable.isOwed || lag <= PROMPT_DAYS;
const distinct = <T>(values: T[]): T[] => [...new Set(values)];
const byDay = <T extends { date: string; id: string }>(all: T[]): T[] =>
  distinct(all).sort((a, b) => a.date.localeCompare(b.date) || a.id.localeCompare(b.id));

/** Those that are joined by a shared line or payable. */
function groupsOf(candidates: Candidate[]): Candidate[][] {
  const touching = indexBy(candidates, ({ line, payable }): object[] => [line, payable]);
  return candidates.flatMap((first) => {
    if (!touching.has(first.line)) return [];
    const group = new Set([first]);
    for (const { line, payable } of group) {
      for (const end of [line, payable]) {
        for (const next of touching.get(end) ?? []) group.add(next);
        touching.delete(end);
      }
    }
    return [[...group]];
  });
}

/** Drops each that has a rival with this mark, and lacks it. */
function preferring(mark: (one: Candidate) => boolean, candidates: Candidate[]): Candidate[] {
  const marked = new Set<object>(candidates.filter(mark).flatMap(({ line, payable }) => [line, payable]));
  return candidates.filter((one) => mark(one) || !(marked.has(one.line) || marked.has(one.payable)));
}

/**
 * Repeats of one purchase are paired in their order, if there are as many lines as payables. Otherwise the days must
 * not matter: which of two equal coffees of one day has the receipt makes no difference.
 */
function inOrder(group: Candidate[]): Candidate[] | null {
  const [lines, payables] = [byDay(group.map(({ line }) => line)), byDay(group.map(({ payable }) => payable))];
  const areEqual = <T>(all: T[], factsOf: (one: T) => unknown[]): boolean =>
    new Set(all.map((one) => factsOf(one).join())).size === 1;
  if (
    !areEqual(payables, ({ amount, names }) => [amount, names[0]?.toLowerCase()]) ||
    !areEqual(lines, ({ amount }) => [amount])
  )
    return null;
  const isClear =
    lines.length === payables.length ||
    (lines.length > payables.length
      ? areEqual(lines, ({ date, holderId }) => [date, holderId])
      : areEqual(payables, ({ date, ownerId, number }) => [date, ownerId, number]));
  const partners = new Map(lines.map((line, place) => [line, payables[place]]));
  const pairs = group.filter(({ line, payable }) => partners.get(line) === payable);
  return isClear && pairs.length === Math.min(lines.length, payables.length) ? pairs : null;
}

export function surePairs(candidates: Candidate[]): Candidate[] {
  const isWhole = ({ likeness }: Candidate): boolean => likeness === 'whole';
  const best = [printsDay, isHolders, isWhole].reduce((left, mark) => preferring(mark, left), candidates);
  return groupsOf(best).flatMap((group) => {
    const pairs = inOrder(group);
    if (pairs) return pairs;
    // A line that is left without its receipt may be the true partner, unless it came a good deal later.
    const prompt = groupsOf(group.filter(isPrompt)).flatMap((part) => inOrder(part) ?? []);
    const lags = new Map<object, number>(
      prompt.flatMap(({ line, payable, lag }) => [
        [line, lag],
        [payable, lag],
      ]),
    );
    const rivals = group.filter(
      ({ line, payable, lag }) =>
        lags.has(line) !== lags.has(payable) && lag < (lags.get(line) ?? lags.get(payable) ?? 0) + PROMPT_DAYS + 1,
    );
    const contested = new Set<object>(rivals.flatMap(({ line, payable }) => [line, payable]));
    return prompt.filter(({ line, payable }) => !contested.has(line) && !contested.has(payable));
  });
}
