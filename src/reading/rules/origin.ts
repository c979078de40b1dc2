/** Where a page comes from, as far as it shows: its currency, and the order of day and month. */
import { literal } from '../../language/patterns.ts';
import { writesDayFirst } from '../../lib/dates.ts';
import { isCurrency, minorDigits } from '../../lib/money.ts';
import type { ReadingDefaults } from '../reading.ts';
import { countsInWholes, type Decimals, UNIT } from './amounts.ts';
import type { Country, Vocabulary } from './lexicon.ts';

export interface PaperOrigin {
  currency: string | null;
  /** The page says nothing of its currency, so it is the sender's. */
  assumed: boolean;
  dateOrder: { dayFirst: boolean; sure: boolean };
}

const DOLLARS = new Set('USD CAD AUD NZD SGD HKD TWD MXN ARS CLP COP BND'.split(' '));
const SHARED_SYMBOLS = [
  { symbol: '$', currencies: [...DOLLARS] },
  { symbol: '¥', currencies: ['JPY', 'CNY'] },
  { symbol: 'kr', currencies: ['SEK', 'NOK', 'DKK', 'ISK'] },
  { symbol: 'Rs', currencies: ['INR', 'PKR', 'LKR', 'NPR', 'MUR'] },
  { symbol: 'DH', currencies: ['MAD', 'AED'] },
  { symbol: 'FCFA', currencies: ['XOF', 'XAF'] },
];
/** Madrid's airport and a spice, unless they stand beside a total. */
const WORDLIKE_CODES = ['MAD', 'RUB'];
/** Canada writes dates either way. */
const UNDECIDED_REGIONS = ['CA'];

/** How often a symbol stands beside a figure, or alone as the title of a column. */
function timesPrinted(symbol: string, text: string): number {
  // Building a pattern costs far more than running it.
  if (!text.includes(symbol)) return 0;
  const sign = literal(symbol);
  const alone =
    /^\p{L}{2,}$/u.test(symbol) && symbol === symbol.toUpperCase() ? String.raw`|(?<=^|\(|  )${sign}(?=$|\)|  )` : '';
  return (
    text.match(
      new RegExp(
        String.raw`(?<!\p{L})${sign}[.:)]? {0,3}-?(?!\d{10})\d(?:[\d.,'’]{2}|\d? \d{3}[.,])|\d[.,]?\d\d {0,2}${sign}(?!\p{L})${alone}`,
        'gmu',
      ),
    )?.length ?? 0
  );
}

/** Codes such as ALL, CUP and PEN are words too, so a rare currency counts only on the line of a total. */
function codesBesideTotals(text: string): string[] {
  const lines = text.match(/^.*(?:total|amount|due).*$/gim) ?? [];
  return (lines.join('\n').match(/\b[A-Z]{3}\b/g) ?? []).filter((code) => isCurrency(code) && code !== 'ALL');
}

/** "Currency: CAD", "All prices in CAD" and "Total $12.00 CAD" say which dollar is meant. */
function declaredCodes(text: string): string[] {
  const declared =
    text.match(/(?<=(?:: *|\b[Cc]urrency +|\b(?:[Aa]mounts|[Pp]rices)(?: \w+){0,2} in ))[A-Z]{3}(?=\.?$| {2})/gm) ?? [];
  const totals =
    text.match(/^\W*(?:grand |order )?(?:total|amount due|amount paid|balance due)[^\d\n]*[\d.,]+[^\d\n]*$/gim) ?? [];
  const besideSign = codesBesideTotals(totals.filter((line) => /\p{Sc}|\bkr\b/u.test(line)).join('\n'));
  return [...declared.filter((code) => isCurrency(code) && !['ALL', ...WORDLIKE_CODES].includes(code)), ...besideSign];
}

function best<T>(options: T[], score: (option: T) => number): { option: T; score: number } | undefined {
  return options
    .map((option) => ({ option, score: score(option) }))
    .filter((found) => found.score > 0)
    .sort((a, b) => b.score - a.score)[0];
}

const regionOf = (locale: string | null): string | undefined => (locale ? new Intl.Locale(locale).region : undefined);

/** The currency of a locale's country, for a reader that has no sender. */
export const currencyOfLocale = (locale: string | null, places: Country[]): string | null =>
  places.find(({ region }) => region === regionOf(locale))?.currency ?? null;

export function originOf(
  text: string,
  places: Country[],
  language: Vocabulary | null,
  sender: ReadingDefaults,
  { scanned }: { scanned: boolean },
): PaperOrigin {
  const isHome = ({ region, currency }: Country): boolean =>
    region === regionOf(sender.locale) || currency === sender.currency;
  const signsOf = (place: Country): number => place.signs.filter((sign) => sign.test(text)).length;
  // Canada shares its telephone numbers and its sales tax with the United States.
  const place = best(
    places,
    (option) => signsOf(option) * (option.region === 'US' ? 0.6 : 1) * (isHome(option) ? 1.5 : 1),
  )?.option;
  const likely = [place?.currency, language?.currency, sender.currency, currencyOfLocale(sender.locale, places)];
  const declared = declaredCodes(text);
  const fitsFigures = (code: string): boolean => minorDigits(code) > 0 || !/\d\.(?!00)\d\d(?![\d.])/.test(text);

  const printed = best(
    [
      ...places.map(({ currency, symbols }) => ({
        currency,
        symbols: WORDLIKE_CODES.includes(currency) ? symbols : [currency, ...symbols],
      })),
      ...codesBesideTotals(text).map((currency) => ({ currency, symbols: [currency] })),
      ...SHARED_SYMBOLS.map(({ symbol, currencies }) => ({
        currency: [...declared, ...likely, ...currencies].find(
          (code) => code && currencies.includes(code) && fitsFigures(code),
        ),
        symbols: [symbol],
      })),
    ],
    ({ currency, symbols }) => {
      const times = symbols.reduce(
        (sum, symbol) => sum + timesPrinted(symbol, text) * (symbol.length > 2 ? 1.5 : 1),
        0,
      );
      // One stray sign is what OCR makes of a smudge; it does not outweigh an address or a language.
      // In exact text, only letters can be something else, such as "100 Ft" of cable.
      const mayBeStray = scanned || (place && !symbols.some((sign) => /\p{Sc}/u.test(sign) && text.includes(sign)));
      const contradicts = mayBeStray && (place || language?.currency) && !likely.slice(0, 2).includes(currency);
      return times - (contradicts ? 1 : 0);
    },
  )?.option.currency;
  const currency =
    printed ??
    declared.find((code) => places.some((one) => one.currency === code)) ??
    place?.currency ??
    language?.currency ??
    null;
  const home = sender.currency ?? currencyOfLocale(sender.locale, places);
  return {
    currency: currency ?? home,
    assumed: currency === null,
    dateOrder: dateOrderOf(text, place, currency, language, sender),
  };
}

function dateOrderOf(
  text: string,
  place: Country | undefined,
  currency: string | null,
  language: Vocabulary | null,
  { locale }: ReadingDefaults,
): PaperOrigin['dateOrder'] {
  if (currency && !DOLLARS.has(currency) && currency !== 'PHP') return { dayFirst: true, sure: true };
  if (place && UNDECIDED_REGIONS.includes(place.region)) return { dayFirst: false, sure: false };
  if (place) return { dayFirst: place.region !== 'US' && place.region !== 'PH', sure: true };
  if (language) return { dayFirst: true, sure: true };
  if (locale) return { dayFirst: writesDayFirst(locale), sure: true };
  return { dayFirst: /\b(?:VAT|GST)\b/i.test(text) || !(currency || /\btax\b|\d ?[AP]M\b/i.test(text)), sure: false };
}

/** Whether amounts that name no currency are unlike the sender's: 4.50 is no sum in rupiah, nor 45.000 in dollars. */
export function looksForeign({ currency, assumed }: PaperOrigin, decimals: Decimals, total: number): boolean {
  if (!assumed || !currency) return false;
  return countsInWholes(currency) ? decimals > 0 && total < 1000 * UNIT : decimals === 0 && total >= 10_000 * UNIT;
}
