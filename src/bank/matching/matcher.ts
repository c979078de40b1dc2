/** Decides what bank lines pay. Pure: the surest evidence goes first, and what it takes is gone for the rest. */
import type { LineShare, MinorAmount } from '../line.ts';
import {
  type Candidate,
  type CandidateIndex,
  indexPayables,
  type LineToMatch,
  type TaughtNames,
} from './candidates.ts';
import {
  BOOKING_DAYS,
  choicesAddingUpTo,
  fitsRate,
  isOnTime,
  isRound,
  isUsualTip,
  mayHoldTip,
  printedAmounts,
  quotesAnother,
} from './clues.ts';
import { surePairs } from './pairing.ts';
import { type Payable, shareIn } from './payable.ts';

const MAX_SUGGESTIONS = 3;
/** With its number's letters, or this many digits, a quoted number is no accident. */
const TELLING_NUMBER = /[a-z].*\d{3}|\d{6}/i;

export interface MatchOutcome {
  sure: Map<string, LineShare[]>;
  /** For each other line, the likeliest first. */
  suggested: Map<string, LineShare[][]>;
}

const isNamed = ({ likeness }: Candidate): boolean => likeness === 'whole' || likeness === 'start';
const needsNoWord = ({ payable }: Candidate): boolean => !payable.needsWord;
const isSurelyNamed = ({ likeness, payable }: Candidate): boolean =>
  likeness === 'whole' || (likeness === 'start' && !isRound(payable));

const isTip = ({ line, payable }: Candidate): boolean =>
  Boolean(payable.mayBeTipped) && isUsualTip(payable, -(line.foreign ?? line).amount);

/** The ways in which a line can fit what is still left of the payables. */
function createFits(index: CandidateIndex, left: Map<Payable, number>) {
  const leftOf = ({ payable }: Pick<Candidate, 'payable'>): number => left.get(payable) ?? payable.amount;
  const isUntouched = (payable: Payable): boolean => !left.has(payable);
  const isOwedIn = ({ currency }: LineToMatch, payable: Payable): boolean =>
    payable.isOwed && payable.kind === 'document' && payable.currency === currency && leftOf({ payable }) !== 0;
  const owed = (line: LineToMatch): Candidate[] =>
    line.amount < 0 ? index.withName(line, (payable) => isOwedIn(line, payable)).filter(({ lag }) => lag >= 0) : [];
  const costing = (line: LineToMatch, amounts: MinorAmount[]): Candidate[] =>
    amounts.flatMap(({ amount, currency }) => index.withAmount(line, { amount: -amount, currency }));
  return {
    leftOf,
    quoted: (line: LineToMatch): Candidate[] =>
      index.withNumber(line).filter((one) => leftOf(one) !== 0 && one.payable.currency === line.currency),
    equal: (line: LineToMatch): Candidate[] =>
      [
        ...costing(line, line.foreign ? [line, line.foreign] : [line]),
        // A fee's line may print the amount that it was charged on.
        ...costing(line, line.foreign ? [] : printedAmounts(line)).filter((one) => fitsRate(one) !== false),
      ].filter(({ payable }) => isUntouched(payable)),
    tipped: (line: LineToMatch): Candidate[] =>
      index
        .withName(line, (payable) => {
          const { amount, currency } = line.foreign ?? line;
          return (
            isUntouched(payable) &&
            !payable.isOwed &&
            payable.currency === currency &&
            mayHoldTip(payable.amount, -amount)
          );
        })
        .filter(isOnTime),
    converted: (line: LineToMatch): Candidate[] =>
      index
        .withName(
          line,
          (payable) => isUntouched(payable) && payable.currency !== line.currency && payable.amount * line.amount < 0,
        )
        .filter((one) => !line.foreign && isOnTime(one) && fitsRate(one) !== false),
    summed: (line: LineToMatch): Candidate[][] => choicesAddingUpTo(-line.amount, owed(line), leftOf),
    /** The line pays some of it, or the rest after an earlier part. */
    partly: (line: LineToMatch): Candidate[] => owed(line).filter((one) => leftOf(one) >= -line.amount),
  };
}

/**
 * A match is sure when the amount, the name or number, and the day agree, and nothing else fits as well.
 * Give it all the open lines of a period at once, since one line may be another's rival.
 */
export function matchLines(lines: LineToMatch[], payables: Payable[], taught: TaughtNames = new Map()): MatchOutcome {
  const left = new Map<Payable, number>();
  const fits = createFits(indexPayables(payables, taught), left);
  const sure = new Map<string, LineShare[]>();
  const inOrder = lines.toSorted((a, b) => a.date.localeCompare(b.date));
  const open = (): LineToMatch[] => inOrder.filter(({ id }) => !sure.has(id));

  const sharesOf = (choice: Candidate[]): LineShare[] =>
    choice.map((one) => shareIn({ ...one.payable, amount: fits.leftOf(one) }, one.line, choice.length === 1));

  function take(choice: Candidate[]): void {
    const shares = sharesOf(choice);
    for (const [place, one] of choice.entries()) {
      left.set(one.payable, fits.leftOf(one) - (shares[place]?.settles.amount ?? 0));
      sure.set(one.line.id, shares);
    }
  }

  function takeQuoted(line: LineToMatch): void {
    const isTelling = ({ payable }: Candidate): boolean => TELLING_NUMBER.test(payable.number ?? '');
    const quoted = fits.quoted(line).filter((one) => needsNoWord(one) && (isNamed(one) || isTelling(one)));
    const [only, another] = quoted;
    const sum = quoted.reduce((all, one) => all + fits.leftOf(one), 0);
    const isPart =
      only &&
      !another &&
      only.payable.isOwed &&
      only.payable.kind === 'document' &&
      isNamed(only) &&
      line.amount < 0 &&
      -line.amount < sum;
    if (only && (sum === -line.amount || isPart)) take(quoted);
  }

  /** Rivals that need a word take part in the pairing, so that they keep the others from looking sure. */
  function takePairs(candidates: Candidate[], isSure: (one: Candidate) => boolean): void {
    for (const pair of surePairs(candidates)) if (needsNoWord(pair) && isSure(pair)) take([pair]);
  }

  for (const line of inOrder) takeQuoted(line);
  const equal = open()
    .flatMap(fits.equal)
    .filter((one) => isNamed(one) && isOnTime(one) && !quotesAnother(one));
  const choices = new Map<LineToMatch, number>();
  for (const { line } of equal) choices.set(line, (choices.get(line) ?? 0) + 1);
  // Among repeats of one price, a paper whose own line may hold a tip upsets their order.
  const tipped = new Set(
    open()
      .flatMap((line) => (choices.has(line) ? [] : fits.tipped(line).filter(isTip)))
      .map(({ payable }) => payable),
  );
  const unsure = new Set(
    equal.filter(({ line, payable }) => tipped.has(payable) && choices.get(line) !== 1).map(({ line }) => line),
  );
  takePairs(equal, (one) => isSurelyNamed(one) && !unsure.has(one.line));

  // What may still be an exact match of something is not explained by a tip or a rate.
  const exact = open()
    .flatMap(fits.equal)
    .filter((one) => isNamed(one) || isOnTime(one));
  const spoken = new Set<object>(
    exact.filter((one) => isNamed(one) || !isRound(one.payable)).flatMap(({ line, payable }) => [line, payable]),
  );
  const isFree = ({ line, payable }: Candidate): boolean => !spoken.has(line) && !spoken.has(payable);
  takePairs(
    open()
      .flatMap(fits.tipped)
      .filter((one) => isFree(one) && isTip(one)),
    isSurelyNamed,
  );
  takePairs(open().flatMap(fits.converted).filter(isFree), (one) => one.likeness === 'whole' && fitsRate(one) === true);
  for (const line of open().filter((one) => !spoken.has(one))) {
    const [only, another] = fits.summed(line);
    if (only && !another && only.every((one) => isFree(one) && needsNoWord(one) && one.likeness === 'whole'))
      take(only);
  }

  function suggestionsFor(line: LineToMatch): Candidate[][] {
    const equal = fits.equal(line);
    const timely = equal.filter((one) => isOnTime(one) || Math.abs(one.lag) <= BOOKING_DAYS);
    const alone = (all: Candidate[]): Candidate[][] => all.map((one) => [one]);
    const named = [
      ...alone([...timely, ...equal].filter(({ likeness }) => likeness !== 'none')),
      ...alone(fits.quoted(line).filter((one) => fits.leftOf(one) === -line.amount)),
      ...fits.summed(line),
    ];
    const loose = alone([...timely, ...fits.tipped(line), ...fits.converted(line), ...fits.partly(line)]);
    const byIds = new Map(
      (named.length ? named : loose).map((choice) => [choice.map(({ payable }) => payable.id).join(), choice]),
    );
    return [...byIds.values()];
  }

  // Of rivals, each line is first offered one that no earlier line was, so that all first suggestions can hold at once.
  const offered = new Set<Payable>();
  const suggested = new Map<string, LineShare[][]>();
  for (const line of open()) {
    const choices = suggestionsFor(line);
    const first = choices.find((choice) => choice.every(({ payable }) => !offered.has(payable))) ?? choices[0];
    if (!first) continue;
    for (const { payable } of first) offered.add(payable);
    suggested.set(line.id, [...new Set([first, ...choices])].slice(0, MAX_SUGGESTIONS).map(sharesOf));
  }
  return { sure, suggested };
}
