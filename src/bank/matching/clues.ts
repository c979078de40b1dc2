/** What speaks for a match, besides the name. */
import { isCurrency, minorDigits } from '../../lib/money.ts';
import { codePart } from '../../lib/text.ts';
import type { MinorAmount } from '../line.ts';
import { type Candidate, dayNumber, type LineToMatch, numbersIn } from './candidates.ts';

/** A card payment is booked within this many days, over a long weekend too. */
export const BOOKING_DAYS = 6;
/** An invoice that names no day is paid within this many, and any other this long after its day. */
const PAYING_DAYS = 60;
const LATE_DAYS = 30;
const MAX_TIP = 0.3;
const USUAL_TIPS = [0.1, 0.15, 0.18, 0.2, 0.22, 0.25];
/** A card's rate and fee stay this close to the day's rate. */
const RATE_SPREAD = 0.06;
/** Subsets are tried one by one. */
const MAX_SUMMED = 12;
const PRINTED_MONEY = /(?<=\b([A-Z]{3}) ?|[^\w.,]|^)(\d[\d.,]*\d)(?![.,]?\d)(?=(?: ?([A-Z]{3})\b)?)/g;
/** It only looks ahead, so that both pairs of 26/03/12 are found. */
const PRINTED_DAY = /(?<!\d)(?=(\d\d)([/.-]?)(\d\d)(?!\d))/g;

export function isOnTime({ payable, lag }: Candidate): boolean {
  if (!payable.isOwed) return lag >= 0 && lag <= BOOKING_DAYS;
  const terms = payable.due ? dayNumber(payable.due) - dayNumber(payable.date) : 0;
  return lag >= -3 && lag <= Math.max(PAYING_DAYS, terms + LATE_DAYS);
}

/** Many purchases cost 50.00 or 150,000, and few cost 48.37. */
export const isRound = ({ amount, currency }: MinorAmount): boolean =>
  amount % 10 ** minorDigits(currency) === 0 && String(Math.abs(amount)).replace(/0+$/, '').length <= 3;

/** Whether the line prints the day of the purchase, as in "AUTHORIZED ON 03/12", in either order. */
export function printsDay({ line, payable }: Candidate): boolean {
  const [month, day] = [payable.date.slice(5, 7), payable.date.slice(8)];
  return [...line.description.matchAll(PRINTED_DAY)].some(
    ([, first, mark, second]) => (first === month && second === day) || (mark && first === day && second === month),
  );
}

/** Whether the line quotes a neighbour of the invoice's number instead, as last month's rent does. */
export function quotesAnother({ line, payable }: Candidate): boolean {
  const own = codePart(payable.number ?? '');
  if (!/.{3}\d\d$/.test(own)) return false;
  const quoted = numbersIn(line.description);
  return !quoted.has(own) && [...quoted].some((number) => number.slice(0, -2) === own.slice(0, -2));
}

/** The amounts in other currencies among the line's words, as in "HOTEL 59,90 EUR", with the line's sign. */
export function printedAmounts(line: LineToMatch): MinorAmount[] {
  return [...line.description.matchAll(PRINTED_MONEY)].flatMap(([, before, figure = '', after]) =>
    [before, after].flatMap((currency) => {
      if (!currency || currency === line.currency || !isCurrency(currency)) return [];
      const cents = /[.,]\d\d$/.test(figure) ? 2 : 0;
      const amount = (Number(figure.replace(/\D/g, '')) * 10 ** minorDigits(currency)) / 10 ** cents;
      return { amount: amount * Math.sign(line.amount), currency };
    }),
  );
}

export const mayHoldTip = (total: number, charged: number): boolean =>
  total > 0 && charged > total && charged <= total * (1 + MAX_TIP);

/** People add a whole amount or a usual share, or they round up. */
export function isUsualTip({ amount: total, currency }: MinorAmount, charged: number): boolean {
  const [tip, unit] = [charged - total, 10 ** minorDigits(currency)];
  const isWhole = total % unit !== 0 && (tip % unit === 0 || charged % unit === 0);
  return isWhole || USUAL_TIPS.some((share) => Math.abs(total * share - tip) <= 1);
}

export function fitsRate({ line, payable: { worth } }: Candidate): boolean | null {
  if (worth?.currency !== line.currency) return null;
  return Math.abs(-line.amount / worth.amount - 1) <= RATE_SPREAD;
}

/** Each choice of two or more that adds up to the amount. Of a long list, only the oldest are tried. */
export function choicesAddingUpTo(
  amount: number,
  candidates: Candidate[],
  amountOf: (one: Candidate) => number,
): Candidate[][] {
  const tried = candidates.toSorted((a, b) => b.lag - a.lag).slice(0, MAX_SUMMED);
  const sums = [0];
  for (const candidate of tried) sums.push(...sums.map((sum) => sum + amountOf(candidate)));
  return [...sums.keys()]
    .filter((choice) => sums[choice] === amount)
    .map((choice) => tried.filter((_, place) => choice & (1 << place)))
    .filter((choice) => choice.length > 1);
}
