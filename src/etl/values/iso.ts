import { DAY_MS, type Day, HOUR_MS, type Instant, MINUTE_MS } from '../../lib/dates.ts';

const MAX_CACHED_DAYS = 20_000;
const days = new Map<number, Day>();

const padded = (number: number, digits = 2): string => String(Math.floor(number)).padStart(digits, '0');

/** `toISOString` is the slowest step in reading a date, and a column's days repeat. */
export function isoDay(time: number): Day {
  const number = Math.floor(time / DAY_MS);
  let day = days.get(number);
  if (day) return day;
  if (days.size > MAX_CACHED_DAYS) days.clear();
  day = new Date(time).toISOString().slice(0, 10);
  days.set(number, day);
  return day;
}

export function isoInstant(time: number): Instant {
  const ms = time - Math.floor(time / DAY_MS) * DAY_MS;
  const clock = `${padded(ms / HOUR_MS)}:${padded((ms / MINUTE_MS) % 60)}:${padded((ms / 1000) % 60)}`;
  return `${isoDay(time)}T${clock}.${padded(ms % 1000, 3)}Z`;
}
