import type { PrintedCalendar } from '../../language/dates/calendar-words.ts';
import { calendarKey, printedCalendar } from '../../language/dates/calendar-words.ts';
import { DAY_MS } from '../../lib/dates.ts';
import { timeOf } from '../../records/values.ts';
import { numberFormatOf } from '../reading/number-format.ts';
import type { NumberCell } from '../reading/workbook.ts';

import type { Readings } from './numbers.ts';
import { clockOfSerial } from './serial.ts';

/** Milliseconds in UTC: the moment, and the midnight of the day as it was written. */
export interface Moment {
  time: number;
  day: number;
}

const NEITHER: Readings<Moment> = [null, null];
const MAX_CHARACTERS = 80;
/** Two-digit years below this are of the 2000s. */
const CENTURY_PIVOT = 50;
/** A bare number in a date column counts as days only from 1954 to 2119, so that a year or an amount does not. */
const LIKELY_SERIALS = { from: 20_000, to: 80_000 };
const GENERAL = numberFormatOf('General', false);

const CLOCK = String.raw`(\d\d?)[:.](\d\d)(?:[:.](\d\d)(?:[.,](\d+))?)?`;
const ZONE = String.raw`(z|wib|wita|wit|(?:utc|gmt)?[+-]\d\d(?::?\d\d)?|utc|gmt)`;
const TIME = new RegExp(String.raw`(?<=\d|日)(?:t|,? +(?:at |pukul )?)${CLOCK} ?(?:([ap])\.?m\.?)? ?${ZONE}?$`);
const ZONES: Record<string, string> = { wib: '+07:00', wita: '+08:00', wit: '+09:00' };
const FILLERS = new Set(['st', 'nd', 'rd', 'th', 'er', 'of', 'de', '年', '月', '日']);

type Ymd = [year: string, month: string | number, day: string];

/** A date cell, or a bare number that can only be meant as one. */
export function momentOfNumber(cell: NumberCell): Moment | null {
  const days = Number(cell.digits);
  const isDate = cell.format.shows === 'date' || (days >= LIKELY_SERIALS.from && days < LIKELY_SERIALS.to);
  const time = isDate ? clockOfSerial(cell) : null;
  if (time !== null) return { time, day: Math.floor(time / DAY_MS) * DAY_MS };
  return /^\d{8}$/.test(cell.digits) ? momentOf(compact(cell.digits), '') : null;
}

/**
 * Makes a reader of written dates. It gives the meaning with the day first, then with the month first.
 * A time without a zone is taken as UTC, so that it reads the same on every machine.
 */
export function createDateReader(locale?: string | null): (written: string) => Readings<Moment> {
  let calendar: PrintedCalendar | undefined;
  const yearComesFirst = locale && new Intl.DateTimeFormat(locale).formatToParts(0)[0]?.type === 'year';
  const both = (moment: Moment | null): Readings<Moment> => [moment, moment];

  function withMonthName(numbers: string[], names: string[]): Ymd | null {
    calendar ??= printedCalendar(locale);
    const { monthOf, isWeekday } = calendar;
    const month = monthOf(names.at(-1) ?? '');
    const [first = '', second = ''] = numbers;
    if (!month || numbers.length !== 2 || names.slice(0, -1).some((name) => !isWeekday(name))) return null;
    return first.length === 4 ? [first, month, second] : [second, month, first];
  }

  return (written) => {
    if (written.length > MAX_CHARACTERS) return NEITHER;
    const iso = timeOf(written);
    if (iso !== null) return both({ time: iso, day: timeOf(written.replace(/[T ].*/i, '')) ?? iso });
    if (/^(\d{8}|\d{5}(\.\d+)?)$/.test(written)) return both(momentOfNumber({ digits: written, format: GENERAL }));

    const text = written.normalize('NFKC').toLowerCase();
    const time = TIME.exec(text);
    const date = text.slice(0, time?.index);
    const clock = time ? clockOf(time) : '';
    if (clock === null || /[^\p{L}\p{M}\d\s./,-]/u.test(date)) return NEITHER;
    const numbers = date.match(/\d+/g) ?? [];
    const names = (date.match(/[\p{L}\p{M}]+/gu) ?? []).map(calendarKey).filter((name) => !FILLERS.has(name));
    if (names.length) return both(momentOf(withMonthName(numbers, names), clock));

    const [first = '', second = '', third = ''] = numbers;
    if (numbers.length !== 3) return NEITHER;
    if (first.length === 4 || (yearComesFirst && third.length <= 2))
      return both(momentOf([first, second, third], clock));
    const dayFirst = momentOf([third, second, first], clock);
    return Number(first) === Number(second) ? both(dayFirst) : [dayFirst, momentOf([third, first, second], clock)];
  };
}

const compact = (digits: string): Ymd => [digits.slice(0, 4), digits.slice(4, 6), digits.slice(6)];

/** The time of day as ISO 8601 writes it after a date. */
function clockOf([, hour, minute, second = '00', fraction = '0', half, zone = '']: RegExpExecArray): string | null {
  if (half && Number(hour) > 12) return null;
  const hours = half ? (Number(hour) % 12) + (half === 'p' ? 12 : 0) : hour;
  return `T${hours}:${minute}:${second}.${fraction}${ZONES[zone] ?? zone.replace(/utc|gmt/, '')}`;
}

function momentOf(parts: Ymd | null, clock: string): Moment | null {
  if (!parts) return null;
  const [year, month, dayOfMonth] = parts;
  const century = year.length !== 2 ? '' : Number(year) < CENTURY_PIVOT ? '20' : '19';
  const date = `${century}${year}-${month}-${dayOfMonth}`;
  const [day, time] = [timeOf(date), timeOf(date + clock)];
  return day === null || time === null ? null : { time, day };
}
