/** Finds what a line may pay by looking it up, so that no line is compared with every payable. */

import { DAY_MS, type Day } from '../../lib/dates.ts';
import { indexBy } from '../../lib/groups.ts';
import { memoized } from '../../lib/memoized.ts';
import { codePart } from '../../lib/text.ts';
import type { BookedLine, MinorAmount } from '../line.ts';
import { type BankWords, bankWordsOf, type Likeness, likenessOf, payeeOf, stemOf, vendorNameOf } from './names.ts';
import type { Payable } from './payable.ts';

/** The days from a purchase to its line, within which it is looked for. */
export const REACH = { early: 5, onTheSpot: 21, owed: 120 };
/** More that fit one line equally well cannot be told apart anyway. */
const MAX_CANDIDATES = 40;
const LIKENESSES: Likeness[] = ['whole', 'start', 'word', 'none'];

export interface LineToMatch extends BookedLine {
  id: string;
  holderId: string | null;
  refused: string[];
}

/** From a payee to the keys of the vendors that people have confirmed for it. */
export type TaughtNames = ReadonlyMap<string, readonly string[]>;

export interface Candidate {
  line: LineToMatch;
  payable: Payable;
  likeness: Likeness;
  /** The days from the payable to the line. */
  lag: number;
}

export interface CandidateIndex {
  withAmount(line: LineToMatch, amount: MinorAmount): Candidate[];
  /** Those whose name the line holds, among those that `fits` lets through. */
  withName(line: LineToMatch, fits: (payable: Payable) => boolean): Candidate[];
  /** Those whose number the line quotes, however old they are. */
  withNumber(line: LineToMatch): Candidate[];
}

export const dayNumber = (day: Day): number => Math.floor(Date.parse(day) / DAY_MS);

/** "INV 2026/0042" may be quoted whole or in pieces, so each run of up to five pieces is tried. */
export function numbersIn(description: string): Set<string> {
  const pieces = description.toUpperCase().match(/[A-Z]+|\d+/g) ?? [];
  const runs = pieces.flatMap((_, start) =>
    [1, 2, 3, 4, 5].map((count) => pieces.slice(start, start + count).join('')),
  );
  return new Set(runs.filter((run) => /\d{2}/.test(run)));
}

export function numberKeysOf(number: string | null): string[] {
  const key = codePart(number ?? '');
  return [...new Set([key, key.replace(/^[A-Z]+/, '')])].filter((one) => one.length >= 4);
}

/** The position of the first that `holds`, in a list where all after it hold too. */
function firstWhere<Item>(items: Item[], holds: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(items[middle] as Item)) high = middle;
    else low = middle + 1;
  }
  return low;
}

const amountKeyOf = ({ amount, currency }: MinorAmount): string => `${amount} ${currency}`;

export function indexPayables(payables: Payable[], taught: TaughtNames): CandidateIndex {
  const nameOf = memoized(vendorNameOf);
  const dayOf = memoized(dayNumber);
  const readingOf = memoized((line: LineToMatch): BankWords & { vendors: readonly string[] } => ({
    ...bankWordsOf(line),
    vendors: taught.get(payeeOf(line)) ?? [],
  }));
  const nameKeysOf = memoized((name: string): string[] => {
    const { key, words, telling } = nameOf(name);
    return [key, stemOf(words[0] ?? ''), stemOf(telling[0] ?? '')];
  });

  const byNumber = indexBy(payables, ({ number }) => numberKeysOf(number));
  // Invoices are kept apart, since they are looked for much further back than the rest.
  const inOrder = payables.toSorted((a, b) => dayOf(a.date) - dayOf(b.date));
  const shelves = [false, true].map((areOwed) => ({
    reach: areOwed ? REACH.owed : REACH.onTheSpot,
    byKey: indexBy(
      inOrder.filter(({ isOwed }) => isOwed === areOwed),
      (payable) => new Set([amountKeyOf(payable), ...payable.names.flatMap(nameKeysOf)]),
    ),
  }));

  function candidateOf(line: LineToMatch, payable: Payable): Candidate {
    const reading = readingOf(line);
    const found = payable.names
      .map(nameOf)
      .map((name) => (reading.vendors.includes(name.key) ? 'whole' : likenessOf(reading, name)));
    const likeness = LIKENESSES.find((one) => found.includes(one)) ?? 'none';
    return { line, payable, likeness, lag: dayOf(line.date) - dayOf(payable.date) };
  }

  const allowedFor = ({ refused }: LineToMatch, found: Payable[]): Payable[] =>
    [...new Set(found)].filter(({ id }) => !refused.includes(id));

  function near(line: LineToMatch, keys: string[], fits: (payable: Payable) => boolean): Candidate[] {
    const day = dayOf(line.date);
    const lagOf = ({ date }: Payable): number => day - dayOf(date);
    const found = shelves.flatMap(({ reach, byKey }) =>
      keys.flatMap((key) => {
        const shelf: Payable[] = byKey.get(key) ?? [];
        const from = firstWhere(shelf, (payable) => lagOf(payable) <= reach);
        const to = firstWhere(shelf, (payable) => lagOf(payable) < -REACH.early);
        return shelf.slice(from, to).filter(fits);
      }),
    );
    return allowedFor(line, found)
      .sort((a, b) => Math.abs(lagOf(a)) - Math.abs(lagOf(b)))
      .slice(0, MAX_CANDIDATES * 5)
      .map((payable) => candidateOf(line, payable));
  }

  return {
    withAmount: (line, amount) =>
      near(line, [amountKeyOf(amount)], () => true)
        .sort((a, b) => LIKENESSES.indexOf(a.likeness) - LIKENESSES.indexOf(b.likeness))
        .slice(0, MAX_CANDIDATES),
    withName(line, fits) {
      const { naming, vendors } = readingOf(line);
      return near(line, [...vendors, ...naming.slice(0, 4).map(stemOf)], fits)
        .filter(({ likeness }) => likeness === 'whole' || likeness === 'start')
        .slice(0, MAX_CANDIDATES);
    },
    withNumber: (line) =>
      allowedFor(
        line,
        [...numbersIn(line.description)].flatMap((number) => byNumber.get(number) ?? []),
      )
        .slice(0, MAX_CANDIDATES)
        .map((payable) => candidateOf(line, payable)),
  };
}
