import { z } from 'zod';
import { phrase } from '../locales/dictionaries.ts';
import { schemaMessage } from './input.ts';

/** A calendar day, `YYYY-MM-DD`, with no time and no zone. */
export type Day = string;
/** A moment, as ISO 8601 in UTC. */
export type Instant = string;

export const MINUTE_MS = 60_000;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;

export const daySchema = z.iso.date(schemaMessage(phrase('input.day')));

export const now = (): Instant => new Date().toISOString();
export const fromNow = (ms: number): Instant => new Date(Date.now() + ms).toISOString();

/** The day with these numbers (January is 1), or null when the calendar has none. */
export function dayOf(year: number, month: number, day: number): Day | null {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCFullYear() === year && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists && year <= 9999 ? date.toISOString().slice(0, 10) : null;
}

export function addDays(day: Day, days: number): Day {
  return new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10);
}

export function endOfMonth(day: Day): Day {
  const [year = 0, month = 0] = day.split('-').map(Number);
  return [31, 30, 29, 28].map((last) => dayOf(year, month, last)).find(Boolean) ?? day;
}

export const earlier = (one: Day, other: Day): Day => (one.localeCompare(other) < 0 ? one : other);
export const later = (one: Day, other: Day): Day => (one.localeCompare(other) > 0 ? one : other);

/** The months that a period touches, as `YYYY-MM`. */
export function monthsBetween(from: Day, to: Day): string[] {
  const numberOf = (day: Day): number => Number(day.slice(0, 4)) * 12 + Number(day.slice(5, 7)) - 1;
  const numbers = Array.from(
    { length: Math.max(0, numberOf(to) - numberOf(from) + 1) },
    (_, at) => numberOf(from) + at,
  );
  return numbers.map((n) => `${String(Math.floor(n / 12)).padStart(4, '0')}-${String((n % 12) + 1).padStart(2, '0')}`);
}

const formatters = new Map<string, Intl.DateTimeFormat>();

function formatter(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const key = locale + JSON.stringify(options);
  const known = formatters.get(key) ?? new Intl.DateTimeFormat(locale, options);
  formatters.set(key, known);
  return known;
}

/** The day that a wall calendar in `timeZone` shows at that instant. */
export function dayIn(timeZone: string, at: Instant = now()): Day {
  const parts = formatter('en-US', { timeZone, year: 'numeric', month: '2-digit', day: '2-digit' }).formatToParts(
    new Date(at),
  );
  return ['year', 'month', 'day'].map((type) => parts.find((part) => part.type === type)?.value).join('-');
}

const READABLE = { timeZone: 'UTC', calendar: 'gregory', year: 'numeric', month: 'short', day: 'numeric' } as const;

export function formatDay(day: Day, locale: string): string {
  return formatter(locale, READABLE).format(new Date(day));
}

export function formatDayRange(from: Day, to: Day, locale: string): string {
  return formatter(locale, READABLE).formatRange(new Date(from), new Date(to));
}

/** Whether people of this locale read 03/04 as the third of April. */
export function writesDayFirst(locale: string): boolean {
  const order = formatter(locale, { month: 'numeric', day: 'numeric' }).formatToParts(0);
  return order.findIndex(({ type }) => type === 'day') < order.findIndex(({ type }) => type === 'month');
}
