import { minorDigits } from '../../lib/money.ts';
import type { Question } from '../../search/question.ts';
import { findAmounts, type TypedAmount } from '../amounts/amounts.ts';
import { CURRENCY, currencyOf } from '../amounts/currencies.ts';
import { words } from '../patterns.ts';
import { spanOf } from '../span.ts';
import type { Sentence } from './sentence.ts';

type Bound = 'over' | 'under' | 'atLeast' | 'atMost' | 'around' | 'exactly';

/** How far from "around $50" a total may lie. */
const NEARBY = 0.1;

const leading = (phrases: string, signs = '(?!)'): RegExp => new RegExp(`(?:\\b(?:${phrases})|${signs}) *$`, 'i');
const LEADS: [Bound, RegExp][] = [
  [
    'atLeast',
    leading(
      'at least|min(?:imum|imal)?(?: of)?|(?:no|not) (?:less than|under|below)|(?:more|greater) than or equal to|setidaknya|paling (?:sedikit|tidak)|tidak kurang dari|mulai(?: dari)?',
      '>=|≥',
    ),
  ],
  [
    'atMost',
    leading(
      'at most|up to|max(?:imum)?(?: of)?|(?:no|not) (?:more than|over|above|exceeding)|less than or equal to|maks(?:imal|imum)?|paling banyak|tidak lebih dari|sampai|hingga',
      '<=|≤',
    ),
  ],
  [
    'over',
    leading(
      'over|above|beyond|exceed(?:s|ed|ing)?|in excess of|(?:more|greater|larger|bigger|higher|more expensive|pricier) than|di ?atas|melebihi|lebih(?: besar| mahal| tinggi)?(?: dari(?:pada)?| dr)?',
      '>',
    ),
  ],
  [
    'under',
    leading(
      'under|below|(?:less|smaller|lower|cheaper|less expensive) than|di ?bawah|(?:kurang|lebih (?:kecil|murah|rendah))(?: dari(?:pada)?| dr)',
      '<',
    ),
  ],
  ['around', leading('around|about|roughly|approx(?:imately)?|near|close to|sekitar|kira-kira', '~')],
  ['exactly', leading('exactly|equal to|worth|sebesar|senilai|seharga|tepat', '=')],
];
const TRAILS: [Bound, RegExp][] = [
  ['atLeast', /^ *(?:\+|(?:or|and) (?:more|above|over|higher|greater|up)\b|ke ?atas\b|atau lebih\b)/i],
  ['atMost', /^ *(?:(?:or|and) (?:less|below|under|lower)|ke ?bawah|atau kurang)\b/i],
];
const RANGE_OPENER = /\b(?:between|antara|from|dari) *$/i;
const RANGE_JOINER = /^ *(?:-|to|and|dan|sampai(?: dengan)?|hingga|s\/d) *$/i;
const IN_CURRENCY = words(
  `(?:in|dalam|pakai|mata uang) (${CURRENCY})|(${CURRENCY})(?= (?:expenses|receipts|invoices|documents|spending))`,
  'g',
);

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
  const written = /(\d+(?:[.,]\d)?) ?(?:k|rb|ribu|jt|juta|million)\b/i.exec(text.slice(high.start, high.end))?.[1];
  const scaled =
    written && low.evidence === 'none' ? (Number(value) * Number(top)) / Number(written.replace(',', '.')) : Infinity;
  return scaled <= Number(top) ? String(scaled) : value;
}

function takeRange(sentence: Sentence, [low, high, more]: TypedAmount[]): Question | null {
  if (!low || !high || more) return null;
  const joiner = sentence.rest.slice(low.end, high.start);
  if (!RANGE_JOINER.test(joiner)) return null;
  const isMoney = low.evidence !== 'none' || high.evidence !== 'none';
  if (!sentence.takeBefore(low, RANGE_OPENER) && (!isMoney || /and|dan/i.test(joiner))) return null;
  sentence.takeSpan({ start: low.start, end: high.end });
  return { atLeast: lowEndOf(sentence.text, low, high), atMost: high.values[0] };
}

function takeBounds(sentence: Sentence, amounts: TypedAmount[], ownCurrency: string): Question {
  const limits = amounts.flatMap((amount) => {
    const bound = takeBound(sentence, amount);
    return bound ? Object.entries(limitsOf(bound, amount.values[0] ?? '0', amount.currency ?? ownCurrency)) : [];
  });
  if (limits.length > 1) sentence.take(/(?<=¦ )(?:but|tapi|tetapi)(?= ¦)/gi);
  const bounds = Object.fromEntries(limits);
  if (Object.keys(bounds).length < limits.length)
    sentence.unclear.push(sentence.text.slice(amounts[0]?.start, amounts.at(-1)?.end));
  return bounds;
}

/** "In all" and "top expenses" look like currency codes, and are none. */
function takeCurrencies(sentence: Sentence, ownCurrency: string): string[] {
  return [...sentence.rest.matchAll(IN_CURRENCY)].flatMap((match) => {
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
