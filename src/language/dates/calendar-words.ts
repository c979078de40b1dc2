/** The one table of months and weekdays: the languages' word lists, and the runtime's names for what is printed. */

import { fold } from '../../lib/text.ts';
import { anyOf } from '../patterns.ts';
import { lists, meaningsOf } from '../vocabulary.ts';

const { months, weekdays, printedMonths } = lists.days;
const [MONTHS, WEEKDAYS, PRINTED_MONTHS] = [meaningsOf(months), meaningsOf(weekdays), meaningsOf(printedMonths)];
const PRINTED_LANGUAGES = ['en', 'id', 'ms', 'de', 'nl', 'fr', 'es', 'it', 'pt'];
const GREGORIAN = { timeZone: 'UTC', calendar: 'gregory' } as const;

/** A pattern for a month's name, whole or short. */
export const MONTH = anyOf([...MONTHS.keys()]);
export const WEEKDAY = anyOf([...WEEKDAYS.keys()]);

/** January is 1, and a word that is no month 0. */
export const monthOf = (name = ''): number => Number(MONTHS.get(name.toLowerCase()) ?? 0);

/** The same, with the short forms that only paper has. */
export const printedMonthOf = (name: string): number => monthOf(name) || Number(PRINTED_MONTHS.get(name) ?? 0);

/** Sunday is 0. */
export const weekdayOf = (name = ''): number => Number(WEEKDAYS.get(name.toLowerCase()) ?? -1);

export const ENGLISH_MONTHS = calendarNames('en', 'long').map(({ month }) => month);

export const calendarKey = (name: string): string => fold(name).replaceAll('.', '');

/** The first of each month of 2021. These twelve days fall on every day of the week. */
function calendarNames(language: string, length: 'long' | 'short'): { month: string; weekday: string }[] {
  const format = new Intl.DateTimeFormat(language, { weekday: length, day: 'numeric', month: length, ...GREGORIAN });
  return Array.from({ length: 12 }, (_, month) => {
    const parts = format.formatToParts(Date.UTC(2021, month, 1));
    const part = (wanted: string): string => parts.find(({ type }) => type === wanted)?.value ?? '';
    return { month: part('month'), weekday: part('weekday') };
  });
}

export interface PrintedCalendar {
  monthOf(key: string): number;
  isWeekday(key: string): boolean;
}

/** Knows the names of the common languages and of the person's own, by their `calendarKey`. */
export function printedCalendar(locale?: string | null): PrintedCalendar {
  const years = [...PRINTED_LANGUAGES, locale ?? 'en'].flatMap((code) => [
    calendarNames(code, 'long'),
    calendarNames(code, 'short'),
  ]);
  const numbers = new Map(years.flatMap((year) => year.map(({ month }, at) => [calendarKey(month), at + 1])));
  const days = new Set(years.flat().map(({ weekday }) => calendarKey(weekday)));
  return { monthOf: (key) => (key && numbers.get(key)) || printedMonthOf(key), isWeekday: (key) => days.has(key) };
}
