import { minorDigits } from '../../lib/money.ts';
import type { Question } from '../../search/question.ts';
import { findAmounts, type TypedAmount } from '../amounts/amounts.ts';
import { CURRENCY, currencyOf } from '../amounts/currencies.ts';
import { compile, endingWith, exactly, matchesOf, startingWith, WORD_END, words } from '../patterns.ts';
import { GAP, spanOf } from '../span.ts';
import { patterns } from '../vocabulary.ts';
import type { Sentence } from './sentence.ts';

type Bound = 'over' | 'under' | 'atLeast' | 'atMost' | 'around' | 'exactly';

/** How far from "around $50" a total may lie. */
const NEARBY = 0.1;

const said = patterns.filters;
const leading = (phrases: string, signs: string): RegExp => compile(`(?:\\b${phrases}|${signs}) *$`);
const LEADS: [Bound, RegExp][] = [
  ['atLeast', leading(said.atLeast, '>=|≥')],
  ['atMost', leading(said.atMost, '<=|≤')],
  ['over', leading(said.over, '>')],
  ['under', leading(said.under, '<')],
  ['around', leading(said.around, '~')],
  ['exactly', leading(said.exactly, '=')],
];
const TRAILS: [Bound, RegExp][] = [
  ['atLeast', compile(`^ *(?:\\+|${said.orMore}${WORD_END})`)],
  ['atMost', startingWith(` *${said.orLess}`)],
];
const RANGE_OPENER = endingWith(said.between, ' *');
const RANGE_JOINER = exactly(` *(?:-|${said.rangeJoiner}) *`);
const AND = words(patterns.common.and);
const SCALED_FIGURE = compile(`(\\d+(?:[.,]\\d)?) ?${said.sharedScale}${WORD_END}`);
const BETWEEN_BOUNDS = compile(`(?<=${GAP} )${said.betweenBounds}(?= ${GAP})`, 'g');
const IN_CURRENCY = words(`${said.beforeCurrency} (${CURRENCY})|(${CURRENCY})(?= ${said.afterCurrency})`, 'g');

function takeBound(sentence: Sentence, amount: TypedAmount): Bound | null {
  const [bound] =
    TRAILS.find(([, trail]) => sentence.takeAfter(amount, trail)) ??
    LEADS.find(([, lead]) => sentence.takeBefore(amount, lead)) ??
    [];
  // A bare number is more likely an invoice's than an amount.
  if (!bound && amount.evidence === 'none') return null;
  sentence.takeSpan(amount);
  return bound ?? 'exactly';
}

function limitsOf(bound: Bound, value: string, currency: string): Question {
  const scaled = (factor: number): string => (Number(value) * factor).toFixed(minorDigits(currency));
  if (bound === 'around') return { atLeast: scaled(1 - NEARBY), atMost: scaled(1 + NEARBY) };
  return bound === 'exactly' ? { atLeast: value, atMost: value } : { [bound]: value };
}

/** In "1 to 5 million" the scale of the second figure is the first one's too. */
function lowEndOf(text: string, low: TypedAmount, high: TypedAmount): string {
  const [value = '0', top = '0'] = [low.values[0], high.values[0]];
  const written = SCALED_FIGURE.exec(text.slice(high.start, high.end))?.[1];
  const scaled =
    written && low.evidence === 'none' ? (Number(value) * Number(top)) / Number(written.replace(',', '.')) : Infinity;
  return scaled <= Number(top) ? String(scaled) : value;
}

function takeRange(sentence: Sentence, [low, high, more]: TypedAmount[]): Question | null {
  if (!low || !high || more) return null;
  const joiner = sentence.rest.slice(low.end, high.start);
  if (!RANGE_JOINER.test(joiner)) return null;
  const isMoney = low.evidence !== 'none' || high.evidence !== 'none';
  if (!sentence.takeBefore(low, RANGE_OPENER) && (!isMoney || AND.test(joiner))) return null;
  sentence.takeSpan({ start: low.start, end: high.end });
  return { atLeast: lowEndOf(sentence.text, low, high), atMost: high.values[0] };
}

function takeBounds(sentence: Sentence, amounts: TypedAmount[], ownCurrency: string): Question {
  const limits = amounts.flatMap((amount) => {
    const bound = takeBound(sentence, amount);
    return bound ? Object.entries(limitsOf(bound, amount.values[0] ?? '0', amount.currency ?? ownCurrency)) : [];
  });
  if (limits.length > 1) sentence.take(BETWEEN_BOUNDS);
  const bounds = Object.fromEntries(limits);
  if (Object.keys(bounds).length < limits.length)
    sentence.unclear.push(sentence.text.slice(amounts[0]?.start, amounts.at(-1)?.end));
  return bounds;
}

/** "In all" and "top expenses" look like currency codes, and are none. */
function takeCurrencies(sentence: Sentence, ownCurrency: string): string[] {
  return matchesOf(IN_CURRENCY, sentence.rest).flatMap((match) => {
    const currency = currencyOf(match[1] ?? match[2] ?? '', ownCurrency);
    if (currency) sentence.takeSpan(spanOf(match));
    return currency ?? [];
  });
}

/** Takes "over $100", "between 50 and 80 euros", "di bawah 1jt" or "in dollars" out of a question. */
export function takeAmountRange(sentence: Sentence, asker: { locale: string; currency: string }): Question {
  const isPartOfNumber = ({ start }: TypedAmount): boolean =>
    /(?<!\d\p{L}{0,3})\p{L}-$|#$/u.test(sentence.before({ start, end: start }));
  const amounts = findAmounts(sentence.rest, asker).filter((amount) => !isPartOfNumber(amount));
  const limits = takeRange(sentence, amounts) ?? takeBounds(sentence, amounts, asker.currency);
  const named = takeCurrencies(sentence, asker.currency);
  const currencies = [...new Set([...amounts.map(({ currency }) => currency), ...named].flatMap((code) => code ?? []))];
  if (currencies.length > 1) sentence.unclear.push(currencies.join(', '));
  return { ...limits, currency: currencies[0] };
}
