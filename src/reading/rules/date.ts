import { addDays, type Day } from '../../lib/dates.ts';
import { cellAt, cellUnder, type PageRow, textOf } from '../page.ts';
import type { FindCues } from './cues.ts';
import type { Vocabulary } from './lexicon.ts';
import { type PrintedDate, printedDates } from './printed-dates.ts';

const OLDEST_YEARS = 35;

export interface DateMention extends Pick<PrintedDate, 'dayFirst' | 'monthFirst' | 'numeric'> {
  score: number;
  /** It is labelled as the day by which to pay. */
  isDue: boolean;
  confidence: number;
}

export const isPossibleDay = (day: Day, today: Day): boolean =>
  day <= addDays(today, 1) && Number(day.slice(0, 4)) >= Number(today.slice(0, 4)) - OLDEST_YEARS;

export function dateMentions(rows: PageRow[], languages: Vocabulary[], findCues: FindCues): DateMention[] {
  return rows.flatMap((row, at) =>
    printedDates(textOf(row), languages).map(({ index, quality, ...days }) => {
      const text = textOf(row);
      const cell = cellAt(row, index);
      const above = cellUnder(cell, rows[at - 1])?.text ?? '';
      const labelIn = (label: string) => findCues(label, ['date', 'dueDate', 'otherDate']).map(({ kind }) => kind);
      const beside = labelIn(
        text
          .slice(0, index)
          .replace(/^.*\d{2}/, '')
          .slice(-32),
      );
      const labels = beside.length || /\d/.test(above) ? beside : labelIn(above);
      const isDue = labels.includes('dueDate');
      const label = isDue || labels.includes('otherDate') ? -3 : labels.length ? 2 : 0;
      const timed = /\d:\d\d/.test(text) ? 1.5 : 0;
      const score = 1 + quality + label + timed - at / rows.length / 2;
      return { ...days, score, isDue, confidence: cell?.confidence ?? 0 };
    }),
  );
}

/** The order that the page's own unambiguous dates show, if they agree. */
export function orderShown(mentions: DateMention[]): boolean | null {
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
