/** Arithmetic on days, weeks, months, quarters and years. */
import { addDays, type Day, dayOf, earlier } from '../../lib/dates.ts';

export interface Period {
  from: Day;
  to: Day;
}

/** A period whose year is left open, as in "March", is a function of the year. Null is a day that does not exist. */
export type NamedPeriod = Period | null | ((year: number) => Period | null);

const MONTHS_IN = { day: 0, week: 0, month: 1, quarter: 3, half: 6, year: 12 };
export type CalendarUnit = keyof typeof MONTHS_IN;

const monthsIn = (unit: CalendarUnit): number => MONTHS_IN[unit];
const daysIn = (unit: CalendarUnit): number => (unit === 'day' ? 1 : 7);
const firstOf = (year: number, month: number): Day => new Date(Date.UTC(year, month - 1)).toISOString().slice(0, 10);
export const yearOf = (day: Day): number => Number(day.slice(0, 4));

export function months(year: number, first: number, count = 1): Period {
  return { from: firstOf(year, first), to: addDays(firstOf(year, first + count), -1) };
}

export function days(year: number, month: number, first = '', last = first): Period | null {
  const [from, to] = [dayOf(year, month, Number(first)), dayOf(year, month, Number(last))];
  return from && to ? { from, to } : null;
}

/** The whole calendar unit that lies `back` units before today's. Weeks start on Monday. */
export function unitBack(unit: CalendarUnit, back: number, today: Day): Period {
  const size = monthsIn(unit);
  if (size) return months(yearOf(today), (Math.floor((Number(today.slice(5, 7)) - 1) / size) - back) * size + 1, size);
  const length = daysIn(unit);
  const from = addDays(today, (-((new Date(today).getUTCDay() + 6) % 7) % length) - back * length);
  return { from, to: addDays(from, length - 1) };
}

/** So many units that end today. */
export function rolling(unit: CalendarUnit, count: number, today: Day): Period {
  if (!monthsIn(unit)) return { from: addDays(today, 1 - count * daysIn(unit)), to: today };
  const month = months(yearOf(today), Number(today.slice(5, 7)) - count * monthsIn(unit));
  const sameDay = addDays(month.from, Number(today.slice(8)) - 1);
  return { from: addDays(earlier(sameDay, month.to), 1), to: today };
}
