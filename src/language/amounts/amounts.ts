import { anyOf, exactly, matchesOf, WORD_END, words } from '../patterns.ts';
import { type Author, type Span, spanOf } from '../span.ts';
import { lists, patterns } from '../vocabulary.ts';
import { CURRENCY, currencyOf } from './currencies.ts';
import { FIGURE, readingsOf, times } from './figures.ts';
import { NUMBER_WORDS, SCALES, SUMS, valueOfWords, valuesOf } from './number-words.ts';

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

const said = patterns.amounts;
const SHORT_SCALES = new Map([...SCALES, ...valuesOf(lists.amounts.shortScales)]);
const IMPLIED_CURRENCIES = Object.entries(said.impliedCurrencies).map(([code, pattern]) => ({
  code,
  pattern: words(pattern),
}));
const SUM_WORDS = words(anyOf([...SUMS.keys(), ...SCALES.keys()]));
const CLOSING = exactly(patterns.courtesy.closing);
const SCALE = anyOf([...SHORT_SCALES.keys()]);

const AMOUNT = new RegExp(
  [
    `(?:(?:(?<![\\p{L}\\p{N}])|(?=\\p{Sc}))(?<before>${CURRENCY})(?:(?<=\\p{L})\\.)? ?(?:\\$ ?)?|(?<![\\p{L}\\p{N}]|\\d[.,]))`,
    `(?:(?<figure>${FIGURE})(?: ?(?<scale>${SCALE})${said.scaleSuffix}?${WORD_END}(?: (?<rest>\\d{1,3}) ?${said.thousandsAfter}${WORD_END})?)?`,
    `|(?<!\\p{L})(?<spelled>${NUMBER_WORDS})${WORD_END}|${said.oneOfCurrency})`,
    `(?:[.,]-+)?(?: ?(?<after>${CURRENCY})${WORD_END}(?![.]? ?\\d+[.,]\\d)| ?(?<coins>${said.cents}|¢|(?<=\\d)p)${WORD_END})?`,
    `(?:${said.beforeCents} (?<cents>\\d\\d?|${NUMBER_WORDS})(?: ${said.cents}${WORD_END}|(?= *$| ${said.afterCents} )))?`,
    `(?![\\p{L}\\p{N}]|[.,]\\d)`,
  ].join(''),
  'giu',
);

type Parts = Partial<Record<'before' | 'figure' | 'scale' | 'rest' | 'spelled' | 'after' | 'coins' | 'cents', string>>;

const numberOf = (written: string): number => Number(written) || valueOfWords(written);

function readingsOfParts(
  { figure, scale, rest, spelled, coins, cents }: Parts,
  locale: string,
  currency: string,
): string[] {
  const factor = SHORT_SCALES.get(scale?.toLowerCase() ?? '');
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
  return /[.,'’]\d\d/.test(figure) || /^[1-9]\d*\./.test(String(valueOfWords(spelled))) ? 'marks' : 'none';
}

function amountOf(match: RegExpExecArray, { locale, currency: home }: Omit<Author, 'today'>): TypedAmount {
  const parts: Parts = match.groups ?? {};
  const { before = '', after = '', scale = '', spelled = '', figure = '' } = parts;
  // "$20 CAD" is Canadian, and "50rb" is rupiah wherever its writer lives.
  const implied = IMPLIED_CURRENCIES.find(({ pattern }) => pattern.test(`${scale} ${spelled}`))?.code;
  const [first, second] = [currencyOf(before, implied ?? home), currencyOf(after, implied ?? home)];
  // In "5rb dong" the last word is a "please", and not the money of Vietnam.
  const trailing = (implied ?? first) && CLOSING.test(after) ? null : second;
  const named = before === '$' ? (trailing ?? first) : (first ?? trailing);
  const currency = named ?? implied ?? null;
  const { start, end } = spanOf(match);
  return {
    start: before && !first ? start + match[0].indexOf(figure || spelled, before.length) : start,
    end: after && !trailing ? start + match[0].lastIndexOf(after) : end,
    values: readingsOfParts(parts, locale, currency ?? home),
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
  return matchesOf(AMOUNT, text)
    .map((match) => amountOf(match, writer))
    .filter(({ values }) => values.length);
}
