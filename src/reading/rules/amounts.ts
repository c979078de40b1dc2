/** Amounts as tills and invoices print them. They are counted in thousandths, which every currency fits into. */
import { minorDigits, toAmount } from '../../lib/money.ts';

export const UNIT = 1000;

/** How many decimals the amounts of a page have. With 0, "12.000" is twelve thousand. */
export type Decimals = 0 | 2 | 3;

export interface PrintedAmount {
  value: number;
  negative: boolean;
  /** `money` is written as the page's other amounts are; `mended` has had a lost decimal mark put back. */
  form: 'money' | 'mended' | 'plain';
  start: number;
  end: number;
}

const NOT_MONEY = new RegExp(
  [
    /(?<![\d.,])\d{1,4}([/-])\d{1,2}\1\d{2,4}/,
    /(?<![\d.,])\d{1,2}\.\d{1,2}\.(?:\d{4}|\d{2})(?!\d)/,
    /(?<![\d.,])\d{1,2}:\d\d(?::\d\d)?/,
    /\d{1,3}(?:[.,]\d{1,4})? ?%/,
    /\d{1,4}[年月日]/,
    /\d+(?:-\d{3,})+(?![.,]\d)/,
    /[#*xX]{2,} ?\d{4}(?![.,\d])|# ?\d+(?![.,\d])/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

const NUMBER =
  /(?<!\d)(?:\d{1,3}(?: \d{3})+,\d\d(?!\d)|\d+(?:(?:[.,'’]| ?[.,] ?(?=\d{2,3}(?![\d.,]\d|\d)))\d+)*|(?<![\p{L}\d.,])[.,]\d\d(?![.,]?\d))/gu;
/** "75 000" at the end of a line. On a page of cents it would be a count and a price that lost its mark. */
const SPACED_THOUSANDS = /(?<![\d.,]|\d )\d{1,3}(?: \d{3})+(?= {0,2}\S{0,4}$)(?![.,]?\d)/gm;
/** "12 440.00" or "12 440 €" at the end of a line. */
const SPACED_PRICE =
  /(?<![\d.,\p{L}/-])[1-9]\d{0,2}(?: \d{3})+(?=\.\d\d(?: {0,2}[^\s\d]{1,4})?$| ?(?:\p{Sc}|[A-Z]{3})$)/u;
const DIGIT_LOOKALIKES: Record<string, string> = {
  O: '0',
  o: '0',
  D: '0',
  Q: '0',
  C: '0',
  U: '0',
  I: '1',
  l: '1',
  S: '5',
  B: '8',
};

/** Blanks out dates, times, rates and ids, and mends letters inside figures. Every character keeps its place. */
function figuresOf(text: string): string {
  return text
    .replace(/(?<=\d[.,]\d) (\d)(?![\d.,]|\s?\p{L}{2})/gu, '$1 ')
    .replace(NOT_MONEY, (found) => ' '.repeat(found.length))
    .replace(
      /(?<=\d)[OoIlSB](?=[.,]?\d)|(?<=\d[.,]\d?)[OoDQCUSB](?![a-zA-NP-Z]{2})(?<!\d[.,][DQCUSB](?!\d))|(?<=\d[.,][\dOo]{1,2})[Oo](?![a-z])|(?<!\p{L})[OoIl](?=[.,]\d\d)/gu,
      (letter) => DIGIT_LOOKALIKES[letter] ?? letter,
    );
}

export const countsInWholes = (currency: string): boolean => minorDigits(currency) === 0 || currency === 'IDR';

export function decimalsOf(
  text: string,
  { currency, assumed }: { currency: string | null; assumed: boolean },
): Decimals {
  const numbers = figuresOf(text).match(NUMBER) ?? [];
  const count = (pattern: RegExp): number => numbers.filter((number) => pattern.test(number)).length;
  const [cents, threes] = [count(/[.,] ?\d\d$/), count(/[.,] ?\d{3}$|^[1-9]\d{1,4}00$/)];
  if (currency && minorDigits(currency) === 3 && threes > cents) return 3;
  if (currency && countsInWholes(currency)) return cents > 2 * threes + (assumed ? 0 : 1) ? 2 : 0;
  // Fuel and weights have three decimals too, so a page known to be in cents needs only one such amount.
  return cents > (assumed ? threes / 2 : 0) ? 2 : 0;
}

function parse(figure: string, decimals: Decimals, before: string): Pick<PrintedAmount, 'value' | 'form'> | null {
  const groups = figure.split(/[^\d]+/);
  const last = groups.at(-1) ?? '';
  const hasFraction =
    groups.length > 1 && (last.length < 3 || (last.length === 3 && (decimals === 3 || groups[0] === '0')));
  const whole = hasFraction ? groups.slice(0, -1) : groups;
  const digits = whole.join('');
  const isGrouped = whole
    .slice(1)
    .every(({ length }, index) => length === 3 || (length === 2 && index < whole.length - 2));
  if (!isGrouped || digits.length > (groups.length > 1 ? 12 : 8) || /^0\d\d/.test(digits)) return null;
  const value = Number(digits) * UNIT + (hasFraction ? Number(last.padEnd(3, '0')) : 0);
  // On a page of cents, 2.619 is a price per litre or a weight, but $2,619 is whole dollars.
  const isWhole = figure.includes("'") || (figure.includes(',') && /[$£₹] ?$/.test(before));
  if (decimals === 2 && groups.length === 2 && last.length === 3 && !last.endsWith('0') && !isWhole) return null;
  if (decimals > 0) return { value, form: hasFraction && last.length === decimals ? 'money' : 'plain' };
  return { value, form: value === 0 || value >= 100 * UNIT || (last.length === 2 && hasFraction) ? 'money' : 'plain' };
}

/** OCR drops decimal marks: on a page of cents, a last "7950" or "79 50" is 79.50. */
function mendLast(amounts: PrintedAmount[], figures: string): PrintedAmount[] {
  const last = amounts.at(-1);
  if (last?.form !== 'plain' || /\p{L}{3}/u.test(figures.slice(last.end))) return amounts;
  const lost = /(?<![\d.,])(\d{1,4})(?:[ :;-]|[:;-] )?(\d\d)$/.exec(figures.slice(0, last.end));
  if (!lost) return amounts;
  const value = Number(lost[1]) * UNIT + Number(lost[2]) * 10;
  return [
    ...amounts.filter(({ end }) => end <= lost.index),
    { value, form: 'mended', negative: false, start: lost.index, end: last.end },
  ];
}

export function amountsIn(
  text: string,
  decimals: Decimals,
  { mend, joinsSpaced }: { mend: boolean; joinsSpaced?: boolean },
): PrintedAmount[] {
  const bare = figuresOf(text);
  const spaced = joinsSpaced ? bare.replace(SPACED_PRICE, (figure) => figure.replaceAll(' ', "'")) : bare;
  const figures = decimals ? spaced : spaced.replace(SPACED_THOUSANDS, (figure) => figure.replaceAll(' ', '.'));
  const amounts = [...figures.matchAll(NUMBER)].flatMap(({ 0: figure, index: start }): PrintedAmount[] => {
    const end = start + figure.length;
    const [before, after] = [figures.slice(Math.max(0, start - 8), start), figures.slice(end, end + 4)];
    const parsed = parse(figure, decimals, mend ? '' : before);
    if (!parsed) return [];
    const negative =
      /(?:^|[^-\d])[-−](?:\p{Sc}|RM|Rp\.?)?$|(?:^|\s)[-−](?:\p{Sc}|RM|Rp) $/u.test(before) ||
      /^-(?![-\d])/.test(after) ||
      (/\(\p{Sc}?$/u.test(before) && after.startsWith(')'));
    const isMarked = ((/\p{Sc} ?$/u.test(before) || /^ ?\p{Sc}$/u.test(after)) && !mend) || /^[.,/]-/.test(after);
    return [{ ...parsed, form: isMarked ? 'money' : parsed.form, negative, start, end }];
  });
  return mend && decimals === 2 ? mendLast(amounts, figures) : amounts;
}

/** Null when the currency has no coin that small. Without a currency, two decimals. */
export function formatAmount(value: number, currency: string | null): string | null {
  const minor = value / 10 ** (3 - minorDigits(currency ?? 'USD'));
  return Number.isSafeInteger(minor) ? toAmount(minor, currency ?? 'USD') : null;
}
