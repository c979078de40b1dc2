import { dayOf, HOUR_MS, MINUTE_MS } from '../lib/dates.ts';
import type { Field, Plain, PlainType, RecordData, Value } from './schema.ts';

export const NUMERIC = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i;
const DECIMAL = /^\+?(-?)0*(\d+(?:\.\d+)?)$/;
const MOMENT =
  /^(\d{4})[-/](\d\d?)[-/](\d\d?)(?:[T ](\d\d?):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))? ?(?:Z|([+-]\d\d):?([0-5]\d)?)?)?$/i;
const TRUTHS = new Map<unknown, boolean>([
  ...[true, 1, '1', 'true'].map((value) => [value, true] as const),
  ...[false, 0, '0', 'false'].map((value) => [value, false] as const),
]);

export const isObject = (value: unknown): value is RecordData =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A field may be called `constructor`, which every object seems to have. */
export function own(parent: unknown, name: string): Value | undefined {
  return isObject(parent) && Object.hasOwn(parent, name) ? parent[name] : undefined;
}

export const valueAt = (parent: Value | undefined, path: string[]): Value | undefined => path.reduce(own, parent);

/** The milliseconds of a year-first day or moment, in UTC unless it names a zone. Null when the calendar has none. */
export function timeOf(text: string): number | null {
  const [, year, month, date, hours = 0, minutes = 0, seconds = 0, zone = '+0', zoneMinutes = 0] =
    MOMENT.exec(text) ?? [];
  const day = year && dayOf(Number(year), Number(month), Number(date));
  if (!day || Number(hours) > 23) return null;
  const offset = Number(zone) * HOUR_MS + (zone.startsWith('-') ? -1 : 1) * Number(zoneMinutes) * MINUTE_MS;
  const sinceMidnight = Number(hours) * HOUR_MS + Number(minutes) * MINUTE_MS + Math.round(Number(seconds) * 1000);
  return Date.parse(day) + sinceMidnight - offset;
}

function numberOf(value: string | number | boolean): number {
  return typeof value !== 'boolean' && NUMERIC.test(String(value)) ? Number(value) : Number.NaN;
}

function instantOf(text: string): string | undefined {
  const time = timeOf(text);
  return time === null ? undefined : new Date(time).toISOString();
}

const CASTS: Record<PlainType, (value: string | number | boolean) => Plain | undefined> = {
  string: String,
  integer: (value) => (Number.isSafeInteger(numberOf(value)) ? Number(value) : undefined),
  float: (value) => (Number.isFinite(numberOf(value)) ? Number(value) : undefined),
  decimal: (value) => DECIMAL.exec(String(value))?.slice(1).join(''),
  boolean: (value) => TRUTHS.get(value),
  // The day as written: a zone must not move it.
  date: (value) => instantOf(String(value)) && instantOf(String(value).replace(/[T ].*/i, ''))?.slice(0, 10),
  datetime: (value) => instantOf(String(value)),
};

/** A JSON value in the form that its type is stored in. Undefined when it is not of that type. */
export function cast(type: PlainType, value: unknown): Plain | undefined {
  if (value === null) return null;
  const isPlain = typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
  return isPlain ? CASTS[type](value) : undefined;
}

export const TYPE_HINTS: Record<Field['type'], string> = {
  string: 'text',
  integer: 'a whole number',
  float: 'a number',
  decimal: 'a number written like 45.50',
  boolean: 'true or false',
  date: 'a real day, written YYYY-MM-DD',
  datetime: 'a real moment, written like 2026-03-17T09:30:00Z',
  array: 'a list',
  object: 'an object',
};

/** Orders two decimal strings exactly, however many digits they have. */
export function compareDecimals(left: string, right: string): number {
  const places = Math.max(left.length, right.length);
  const scaled = (decimal: string): bigint => {
    const [whole, fraction = ''] = decimal.split('.');
    return BigInt(whole + fraction.padEnd(places, '0'));
  };
  return Math.sign(Number(scaled(left) - scaled(right)));
}
