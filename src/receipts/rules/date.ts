import { addDays, type Day, dayOf } from '../../lib/dates.ts';
import { fold } from '../../lib/text.ts';
import { cellAt, cellUnder, type Row, textOf } from '../page.ts';
import type { FindCues } from './cues.ts';
import type { Vocabulary } from './lexicon.ts';

const OLDEST_YEARS = 35;

/** A printed date. When day and month could be swapped, the two readings differ. */
export interface DateMention {
  dayFirst: Day | null;
  monthFirst: Day | null;
  /** Whether its two numbers show the order in which this page writes them. */
  numeric: boolean;
  score: number;
  confidence: number;
}

type Printed = Pick<DateMention, 'dayFirst' | 'monthFirst' | 'numeric'> & { index: number; quality: number };

export const isPossibleDay = (day: Day, today: Day): boolean =>
  day <= addDays(today, 1) && Number(day.slice(0, 4)) >= Number(today.slice(0, 4)) - OLDEST_YEARS;

function dayFrom(year = '', month: string | number = '', day = ''): Day | null {
  const century = year.length === 4 ? 0 : Number(year) > 80 ? 1900 : 2000;
  return dayOf(century + Number(year), Number(month), Number(day));
}

/** OCR glues the time on, so a year may be followed by digits if they are an hour. */
const YEAR = String.raw`((?:19|20)\d\d(?!\d{3,}(?![:.]))|\d\d(?=\d\d?:\d\d|(?![\d:]|[.,/-]\d)))`;
const YEAR_FIRST = /(?<!\d)((?:19|20)\d\d) ?([-/.年]) ?(\d\d?) ?(?:\2|月) ?(\d\d?)(?=\d\d:|\D|$)/g;
const YEAR_LAST = new RegExp(String.raw`(?<!\d[-/.]|\d)(\d\d?) ?([-/.,]) ?(\d\d?) ?([-/.,']) ?${YEAR}`, 'g');
const WORN = /(?<![\d.,])([0-3]\d)[-/.17 ]?([0-3]\d)[-/.17 ]?(20[0-3]\d)(?=\d\d:|\D|$)/g;
const WORN_SHORT = /(?<![\d.,])([0-3]\d)(?:\/([0-3]\d)[17]|[17]([0-3]\d)\/)([0-3]\d)(?!\d)/g;
const DAY_NAME = new RegExp(
  String.raw`(?<!\d:?)(\d\d?)(?:st|nd|rd|th|er)?[-/., ]{0,3}(?:de |of )?([a-z]{3,12})[-/.,' ]{0,3}(?:de )?${YEAR}`,
  'g',
);
const NAME_DAY = new RegExp(
  String.raw`([a-z]{3,12})[-/. ]{0,3}(\d\d?)(?:st|nd|rd|th)?(?:[-/.,'’ ]{1,3}|(?=20\d\d))${YEAR}`,
  'g',
);

/** A name or any start of it, and the usual contractions such as "mrt" for "maart". */
function monthNamed(word: string, languages: Vocabulary[]): number {
  const fits = (name: string): boolean => fold(name).startsWith(word);
  const contracted = ({ mrt: 3, mrz: 3, agt: 8, ags: 8, nop: 11 } as Record<string, number>)[word];
  return contracted ?? languages.map(({ months }) => months.findIndex(fits) + 1).find(Boolean) ?? 0;
}

function printedDates(line: string, languages: Vocabulary[]): Printed[] {
  const text = fold(line)
    .replace(/(?<=[\d/-])o(?=[\d/-])|(?<![a-z])o(?=\d[/.-])/g, '0')
    .replace(/(?<=[\d/])[il](?=[\d/])/g, '1')
    .replace(/(?<=\d[/.-])(20) (\d\d)(?![\d:])/g, '$1$2 ')
    .replace(/0(?=ct)|(?<=n)0(?=v)/g, 'o');
  const plain = (day: Day | null, index: number, quality: number): Printed => ({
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
      plain(dayFrom(year, month, day), index, 3),
    ),
    ...[...text.matchAll(DAY_NAME)].map(({ 1: day, 2: name = '', 3: year, index }) =>
      plain(dayFrom(year, monthNamed(name, languages), day), index, 3),
    ),
    ...[...text.matchAll(NAME_DAY)].map(({ 1: name = '', 2: day, 3: year, index }) =>
      plain(dayFrom(year, monthNamed(name, languages), day), index, 3),
    ),
    ...[...text.matchAll(YEAR_LAST)].flatMap(
      ({ 1: first, 2: mark, 3: second, 4: otherMark, 5: year = '', index }): Printed[] => {
        const isRegular = mark === otherMark && mark !== ',';
        if (!isRegular && year.length === 2 && !/\d:\d\d/.test(text)) return [];
        const days = either(first, second, year);
        // Nobody who writes the month first parts it with dots.
        const monthFirst = mark === '.' && days.dayFirst ? null : days.monthFirst;
        return [{ ...days, monthFirst, index, quality: (isRegular ? 2 : 1) + (year.length === 4 ? 1 : 0) }];
      },
    ),
  ].filter(({ dayFirst, monthFirst }) => dayFirst ?? monthFirst);
  if (found.length) return found;
  // A faded slash is read as a one or a seven, or not at all.
  return [...text.matchAll(WORN), ...text.matchAll(WORN_SHORT)].map((match) => ({
    ...either(...match.slice(1).filter(Boolean)),
    index: match.index,
    quality: 0.5,
  }));
}

export function dateMentions(rows: Row[], languages: Vocabulary[], findCues: FindCues): DateMention[] {
  return rows.flatMap((row, at) =>
    printedDates(textOf(row), languages).map(({ index, quality, ...days }) => {
      const text = textOf(row);
      const cell = cellAt(row, index);
      const above = cellUnder(cell, rows[at - 1])?.text ?? '';
      const labelIn = (label: string) => findCues(label, ['date', 'otherDate']).map(({ kind }) => kind);
      const beside = labelIn(
        text
          .slice(0, index)
          .replace(/^.*\d{2}/, '')
          .slice(-32),
      );
      const labels = beside.length || /\d/.test(above) ? beside : labelIn(above);
      const label = labels.includes('otherDate') ? -3 : labels.length ? 2 : 0;
      const timed = /\d:\d\d/.test(text) ? 1.5 : 0;
      return { ...days, score: 1 + quality + label + timed - at / rows.length / 2, confidence: cell?.confidence ?? 0 };
    }),
  );
}

/** The order that the page's own unambiguous dates show, if they agree. */
function orderShown(mentions: DateMention[]): boolean | null {
  const telling = mentions.filter(
    ({ numeric, dayFirst, monthFirst, confidence }) => numeric && !dayFirst !== !monthFirst && confidence > 0.85,
  );
  const orders = new Set(telling.map(({ dayFirst }) => dayFirst !== null));
  return orders.size === 1 ? orders.has(true) : null;
}

/** `dayFirst` is what the page's country or the sender's locale suggests, and `sure` whether that is more than a guess. */
export function chooseDate(
  mentions: DateMention[],
  today: Day,
  habit: { dayFirst: boolean; sure: boolean },
): { day: Day; legible: boolean; ordered: boolean } | null {
  const shown = orderShown(mentions);
  const dayFirst = shown ?? habit.dayFirst;
  const votes = new Map<Day, { score: number; legible: boolean; ordered: boolean }>();
  for (const mention of mentions) {
    const readings = dayFirst ? [mention.dayFirst, mention.monthFirst] : [mention.monthFirst, mention.dayFirst];
    const printed = [...new Set(readings)].filter((reading) => reading !== null);
    const possible = printed.filter((reading) => isPossibleDay(reading, today));
    const day = possible[0] ?? (mention.confidence === 1 ? printed[0] : undefined);
    if (!day || mention.score <= 0) continue;
    const score = mention.score * (0.5 + mention.confidence / 2) * (possible.length ? 1 : 0.5);
    const earlier = votes.get(day);
    const isOrdered = possible.length === 1 || (possible.length > 1 && (shown !== null || habit.sure));
    votes.set(day, {
      score: Math.max(earlier?.score ?? 0, score) + Math.min(earlier?.score ?? 0, score) / 2,
      legible: earlier !== undefined || (mention.confidence > 0.8 && mention.score > 2),
      ordered: isOrdered || earlier?.ordered === true,
    });
  }
  const [winner, rival] = [...votes].sort(([, a], [, b]) => b.score - a.score);
  if (!winner) return null;
  const [day, { score, legible, ordered }] = winner;
  return { day, ordered, legible: legible && (rival?.[1].score ?? 0) < 0.85 * score };
}
