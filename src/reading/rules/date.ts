import { addDays, type Day } from '../../lib/dates.ts';
import { cellAt, cellUnder, type PageCell, textOf } from '../page.ts';
import { scoreOf } from './arithmetic.ts';
import type { Vocabulary } from './lexicon.ts';
import type { Look } from './look.ts';
import { type PrintedDate, printedDates } from './printed-dates.ts';

const OLDEST_YEARS = 35;

export interface DateMention extends Pick<PrintedDate, 'dayFirst' | 'monthFirst' | 'numeric'> {
  score: number;
  /** It is labelled as the day by which to pay. */
  isDue: boolean;
  confidence: number;
  cell: PageCell | undefined;
}

export const isPossibleDay = (day: Day, today: Day): boolean =>
  day <= addDays(today, 1) && Number(day.slice(0, 4)) >= Number(today.slice(0, 4)) - OLDEST_YEARS;

const LABEL_SCORES = { issueDate: 4, dueDate: -3, otherDate: -3, date: 2 };
const LABELS = ['issueDate', 'dueDate', 'otherDate', 'date'] as const;
const RANGE = /\d ?(?:-|–|to|bis|au|al|s\/d|t\/m|through) ?$/i;

export function dateMentions({ rows, entries, findCues }: Look, languages: Vocabulary[]): DateMention[] {
  const labelIn = (text: string): (typeof LABELS)[number] | undefined => {
    const kinds = findCues(text, LABELS).map(({ kind }) => kind);
    return LABELS.find((kind) => kinds.includes(kind));
  };
  return rows.flatMap((row, at) => {
    const text = textOf(row);
    const dates = printedDates(text, languages);
    const isRange = dates.length > 1 && dates.some(({ index }) => RANGE.test(text.slice(0, index)));
    return dates.map(({ index, quality, ...days }) => {
      const cell = cellAt(row, index);
      const above = cellUnder(cell, rows[at - 1])?.text ?? '';
      const before = text.slice(0, index);
      const beside = labelIn(before.replace(/^.*\d{2}/, '').slice(-32));
      const label = beside ?? (/\d/.test(above) ? undefined : labelIn(above));
      const isOfItem = entries.some(
        (entry) => entry.row === at && entry.role === 'other' && entry.form === 'money' && entry.cell !== cell,
      );
      const isTimed = /\d:\d\d/.test(text);
      const signs: [boolean, number][] = [
        [isTimed, 1.5],
        // "Invoice no. 12 of 5 May"
        [
          label === 'date' &&
            /\d/.test(before) &&
            findCues(before, ['document']).some(({ start, end }) => end - start > 6),
          1.5,
        ],
        [isRange, -2],
        [isOfItem && !isTimed && !beside && label !== 'issueDate', label ? -4 : -2],
      ];
      const score = scoreOf(signs, 1 + quality - at / rows.length / 2);
      const isDue = label === 'dueDate';
      return {
        ...days,
        score: score + (label ? LABEL_SCORES[label] : 0),
        isDue,
        cell,
        confidence: cell?.confidence ?? 0,
      };
    });
  });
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
      score:
        Math.max(earlier?.score ?? 0, score) +
        Math.min(earlier?.score ?? 0, score) / (mention.confidence === 1 ? 8 : 2),
      legible: earlier !== undefined || (mention.confidence > 0.8 && mention.score > 2),
      ordered: isOrdered || earlier?.ordered === true,
    });
  }
  const [winner, rival] = [...votes].sort(([, a], [, b]) => b.score - a.score);
  if (!winner) return null;
  const [day, { score, legible, ordered }] = winner;
  return { day, ordered, legible: legible && (rival?.[1].score ?? 0) < 0.85 * score };
}
