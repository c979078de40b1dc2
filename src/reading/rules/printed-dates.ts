/** The ways in which tills print a date, and in which OCR mangles them. */

import { distance } from 'fastest-levenshtein';
import { printedMonthOf } from '../../language/dates/calendar-words.ts';
import { type Day, dayOf } from '../../lib/dates.ts';
import { fold } from '../../lib/text.ts';
import type { Vocabulary } from './lexicon.ts';

/** When day and month could be swapped, the two readings differ. */
export interface PrintedDate {
  dayFirst: Day | null;
  monthFirst: Day | null;
  /** Whether its two numbers show the order in which this page writes them. */
  numeric: boolean;
  index: number;
  quality: number;
}

function dayFrom(year = '', month: string | number = '', day = ''): Day | null {
  const century = year.length === 4 ? 0 : Number(year) > 80 ? 1900 : 2000;
  return dayOf(century + Number(year), Number(month), Number(day));
}

/** OCR glues the time on, so a year may be followed by digits if they are an hour. */
const YEAR = String.raw`((?:19|20)\d\d(?!\d{3,}(?![:.])|:\d\d)|\d\d(?=\d\d?:\d\d|(?![\d:]|[.,/-]\d)))`;
const YEAR_FIRST = /(?<!\d)((?:19|20)\d\d) ?([-/.年]) ?(\d\d?) ?(?:\2|月) ?(\d\d?)(?=\d\d:|\D|$)/g;
const YEAR_LAST = new RegExp(String.raw`(?<!\d[-/.]|\d)(\d\d?) ?([-/.,]) ?(\d\d?) ?([-/.,']) ?${YEAR}`, 'g');
const WORN = /(?<![\d.,])([0-3]\d)[-/.17 ]?([0-3]\d)[-/.17 ]?(20[0-3]\d)(?=\d\d:|\D|$)/g;
const WORN_SHORT = /(?<![\d.,])([0-3]\d)(?:\/([0-3]\d)[17]|[17]([0-3]\d)\/)([0-3]\d)(?!\d)/g;
const GLUED = /([0-3]\d)\/([0-3]\d)\/((?:19|20)\d\d|[0-3]\d)/g;
const UNPARTED = /(?<![\d/-])(20[0-3]\d)([01]\d)([0-3]\d)(?= +\d\d:\d\d)/g;
const DAY_NAME = new RegExp(
  String.raw`(?<!\d:?)(\d\d?)(?:st|nd|rd|th|er)?[-/., ]{0,3}(?:de |of )?([a-z]{3,12})[-/.,' ]{0,3}(?:de )?${YEAR}`,
  'g',
);
const NAME_DAY = new RegExp(
  String.raw`([a-z]{3,12})[-/. ]{0,3}(\d\d?)(?:st|nd|rd|th)?(?:[-/.,'’ ]{1,3}|(?=20\d\d))${YEAR}`,
  'g',
);

/** What OCR makes of a narrow M or an l. */
const MISREAD_MONTHS: Record<string, number> = { har: 3, nar: 3, hay: 5, nay: 5, jui: 7, hov: 11 };
/** OCR glues these to the month that follows. */
const BEFORE_MONTH = /^(?:dated?|mon|tue|wed|thu|fri|sat|sun|[a-z]{3,6}day|on)(?=[a-z]{3})/;

/** A name, any start of it, or a long name with one wrong letter. */
function monthNamed(printed: string, languages: Vocabulary[]): number {
  const word = printed.replace(BEFORE_MONTH, '');
  const find = (fits: (name: string) => boolean): number | undefined =>
    languages.map(({ months }) => months.map(fold).findIndex(fits) + 1).find(Boolean);
  return (
    find((name) => name.startsWith(word)) ??
    (printedMonthOf(word) || MISREAD_MONTHS[word]) ??
    find((name) => word.length >= 5 && distance(name, word) === 1) ??
    0
  );
}

/** A weekday beside the date rules out the reading that falls on another one. */
function byWeekday(date: PrintedDate, text: string, languages: Vocabulary[]): PrintedDate {
  const words = text.match(/[a-z]{3,}/g) ?? [];
  const isNamed = (day: Day | null): boolean =>
    day !== null &&
    languages.some(({ weekdays }) =>
      words.some((word) => fold(weekdays[new Date(day).getUTCDay()] ?? '').startsWith(word)),
    );
  const [dayFirst, monthFirst] = [isNamed(date.dayFirst), isNamed(date.monthFirst)];
  return dayFirst === monthFirst ? date : { ...date, [dayFirst ? 'monthFirst' : 'dayFirst']: null };
}

export function printedDates(line: string, languages: Vocabulary[]): PrintedDate[] {
  const text = fold(line)
    .replace(/(?<=[\d/-])o(?=[\d/-])|(?<![a-z])o(?=\d[/.-])/g, '0')
    .replace(/(?<=[\d/])[il](?=[\d/])/g, '1')
    .replace(/(?<=\d[/.-])(20) (\d\d)(?![\d:])/g, '$1$2 ')
    .replace(/(?<=\bju)1(?=\d\d)/g, 'l')
    .replace(/0(?=ct)|(?<=n)0(?=v)/g, 'o');
  const plain = (day: Day | null, index: number, quality: number): PrintedDate => ({
    dayFirst: day,
    monthFirst: day,
    numeric: false,
    index,
    quality,
  });
  const either = (first = '', second = '', year = '') => ({
    dayFirst: dayFrom(year, second, first),
    monthFirst: dayFrom(year, first, second),
    numeric: true,
  });
  const found = [
    ...[...text.matchAll(YEAR_FIRST)].map(({ 1: year, 3: month, 4: day, index }) =>
      // Whoever writes the month as 03 gives the day two digits too, so one was lost.
      plain(dayFrom(year, month, day), index, month?.[0] === '0' && day?.length === 1 ? 1 : 3),
    ),
    ...[...text.matchAll(UNPARTED)].map(({ 1: year, 2: month, 3: day, index }) =>
      plain(dayFrom(year, month, day), index, 1),
    ),
    ...[...text.matchAll(DAY_NAME)].map(({ 1: day, 2: name = '', 3: year, index }) =>
      plain(dayFrom(year, monthNamed(name, languages), day), index, 3),
    ),
    ...[...text.matchAll(NAME_DAY)].map(({ 1: name = '', 2: day, 3: year, index }) =>
      plain(dayFrom(year, monthNamed(name, languages), day), index, 3),
    ),
    ...[...text.matchAll(YEAR_LAST)].flatMap(
      ({ 1: first, 2: mark, 3: second, 4: otherMark, 5: year = '', index }): PrintedDate[] => {
        const isRegular = mark === otherMark && mark !== ',';
        // "1.2.00" is a price with a speck in it.
        const isPrice = mark === '.' && year === '00';
        if ((isPrice || (!isRegular && year.length === 2)) && !/\d:\d\d/.test(text)) return [];
        const days = either(first, second, year);
        // Nobody who writes the month first parts it with dots.
        const monthFirst = mark === '.' && days.dayFirst ? null : days.monthFirst;
        return [{ ...days, monthFirst, index, quality: (isRegular ? 2 : 1) + (year.length === 4 ? 1 : 0) }];
      },
    ),
  ].filter(({ dayFirst, monthFirst }) => dayFirst ?? monthFirst);
  if (found.length) return found.map((date) => byWeekday(date, text, languages));
  // A faded slash is read as a one or a seven, or not at all, and a neighbouring number may be glued on.
  const worn = [GLUED, WORN, WORN_SHORT].map((pattern) => [...text.matchAll(pattern)]).find(({ length }) => length);
  return (worn ?? []).map((match) => ({
    ...either(...match.slice(1).filter(Boolean)),
    index: match.index,
    quality: 0.5,
  }));
}
