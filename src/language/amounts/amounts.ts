import { anyOf, words } from '../patterns.ts';
import { type Author, type Span, spanOf } from '../span.ts';
import { CURRENCY, currencyOf } from './currencies.ts';
import { FIGURE, readingsOf, times } from './figures.ts';
import { NUMBER_WORDS, SCALES, SUMS, valueOfWords } from './number-words.ts';

/** A number in a text that could be money. */
export interface TypedAmount extends Span {
  /** Decimal strings. More than one when the writing leaves the value open. */
  values: string[];
  /** Null when the text names none. */
  currency: string | null;
  /** What shows it to be money: a currency, a scale such as "50rb", the marks of a price, or nothing. */
  evidence: 'currency' | 'scale' | 'marks' | 'none';
  inWords: boolean;
}

const SHORT_SCALES: Record<string, number> = { ...SCALES, k: 1e3, rb: 1e3, jt: 1e6, mil: 1e6, mio: 1e6, hundred: 100 };
const RUPIAH_WORDS = words('rb|ribu|rebu|jt|juta|miliar|milyar|seribu|sejuta|\\p{L}{2}(?:ceng|ban|cap)');
const SUM_WORDS = words(anyOf([...Object.keys(SUMS), ...Object.keys(SCALES)]));
const SCALE = anyOf(Object.keys(SHORT_SCALES));
const WORD_END = '(?![\\p{L}\\p{N}])';

const AMOUNT = new RegExp(
  [
    `(?:(?:(?<![\\p{L}\\p{N}])|(?=\\p{Sc}))(?<before>${CURRENCY})(?:(?<=\\p{L})\\.)? ?(?:\\$ ?)?|(?<![\\p{L}\\p{N}]|\\d[.,]))`,
    `(?:(?<figure>${FIGURE})(?: ?(?<scale>${SCALE})(?:an|-an)?${WORD_END}(?: (?<rest>\\d{1,3}) ?(?:rb|ribu)${WORD_END})?)?`,
    `|(?<!\\p{L})(?<spelled>${NUMBER_WORDS})${WORD_END}|(?<one>an?)(?= (?:dollar|buck|quid|euro)${WORD_END}(?! (?:store|shop))))`,
    `(?:[.,]-+)?(?: ?(?<after>${CURRENCY})${WORD_END}(?![.]? ?\\d+[.,]\\d)| ?(?<coins>cents?|pence|¢|(?<=\\d)p)${WORD_END})?`,
    `(?:(?<=s|[a-z]r|o|d)(?: and)? (?<cents>\\d\\d?|${NUMBER_WORDS})(?: (?:cents?|pence)${WORD_END}|(?= *$| (?:at|for|on|to|from) )))?`,
    `(?![\\p{L}\\p{N}]|[.,]\\d)`,
  ].join(''),
  'giu',
);

type Parts = Partial<Record<'before' | 'figure' | 'scale' | 'rest' | 'spelled' | 'after' | 'coins' | 'cents', string>>;

const numberOf = (written: string): number => Number(written) || valueOfWords(written);

function valuesOf({ figure, scale, rest, spelled, coins, cents }: Parts, locale: string, currency: string): string[] {
  const factor = SHORT_SCALES[scale?.toLowerCase() ?? ''];
  // Before a scale a lone mark is a decimal one, as in "1,5jt", unless three digits follow it.
  const written = figure
    ? readingsOf(figure, locale, factor ? 'USD' : currency)
    : [String(spelled ? valueOfWords(spelled) : 1)];
  return written.map((value) => {
    if (rest) return String(Number(times(value, factor ?? 1)) + Number(rest) * 1000);
    if (factor) return times(value, factor);
    if (coins) return (Number(value) / 100).toFixed(2);
    return cents ? (Number(value) + numberOf(cents) / 100).toFixed(2) : value;
  });
}

function evidenceOf(
  { figure = '', scale, spelled = '', coins }: Parts,
  currency: string | null,
): TypedAmount['evidence'] {
  if (currency || coins) return 'currency';
  if (scale || SUM_WORDS.test(spelled)) return 'scale';
  return /[.,'’]\d\d/.test(figure) || valueOfWords(spelled) % 1 > 0 ? 'marks' : 'none';
}

function amountOf(match: RegExpExecArray, { locale, currency: home }: Omit<Author, 'today'>): TypedAmount {
  const parts: Parts = match.groups ?? {};
  const { before = '', after = '', scale = '', spelled = '', figure = '' } = parts;
  const [first, second] = [currencyOf(before, home), currencyOf(after, home)];
  // "$20 CAD" is Canadian, and "50rb" is rupiah wherever its writer lives.
  const named = before === '$' ? (second ?? first) : (first ?? second);
  const currency = named ?? (RUPIAH_WORDS.test(`${scale} ${spelled}`) ? 'IDR' : null);
  const { start, end } = spanOf(match);
  return {
    start: before && !first ? start + match[0].indexOf(figure || spelled, before.length) : start,
    end: after && !second ? start + match[0].lastIndexOf(after) : end,
    values: valuesOf(parts, locale, currency ?? home),
    currency,
    evidence: evidenceOf(parts, named),
    inWords: !figure,
  };
}

/**
 * Every number in a text, read as people write money: "$1,299.00", "Rp5.000,-", "1,5jt", "twenty bucks".
 * Blank the text's days first, or their numbers are found too.
 */
export function findAmounts(text: string, writer: Omit<Author, 'today'>): TypedAmount[] {
  return [...text.matchAll(AMOUNT)].map((match) => amountOf(match, writer)).filter(({ values }) => values.length);
}
