import { DAY_MS } from '../../lib/dates.ts';
import type { NumberCell } from '../reading/workbook.ts';

const DAY_ZERO_1900 = Date.UTC(1899, 11, 30);
const DAY_ZERO_1904 = Date.UTC(1904, 0, 1);
const LAST_MS = Date.UTC(10_000, 0, 1) - 1;
/** Excel counts a 29 February 1900 that never was, so the days before it are one off. */
const PHANTOM_DAY = 60;

/** The first moment that every spreadsheet program gives the same number. */
export const FIRST_SAFE_DAY = '1900-03-01';

/** The wall clock that a cell's count of days stands for, as milliseconds in UTC. Null when it is no real day. */
export function clockOfSerial({ digits, format }: NumberCell): number | null {
  const days = Number(digits);
  const isEarly = !format.from1904 && days < PHANTOM_DAY + 1;
  if (!(days >= 0) || (isEarly && (days < 1 || days >= PHANTOM_DAY))) return null;
  const clock = (format.from1904 ? DAY_ZERO_1904 : DAY_ZERO_1900) + Math.round(days * DAY_MS) + (isEarly ? DAY_MS : 0);
  return clock <= LAST_MS ? clock : null;
}

/** `255:10:10` for a duration; `04:43:25` for a time of day. */
export function timeText({ digits, format }: NumberCell): string {
  const days = Math.abs(Number(digits));
  const seconds = Math.round(days * 86_400);
  const hours = Math.floor(seconds / 3600) % (format.shows === 'duration' ? Number.POSITIVE_INFINITY : 24);
  const parts = [hours, Math.floor(seconds / 60) % 60, seconds % 60].map((part) => String(part).padStart(2, '0'));
  return (digits.startsWith('-') ? '-' : '') + parts.join(':');
}
