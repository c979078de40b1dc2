import { HOUR_MS, MINUTE_MS } from '../lib/dates.ts';
import { type Phrase, phrase } from '../lib/localizer.ts';
import type { FieldPlace, Plain, PlainType, RecordData, SchemaField, Value } from './schema.ts';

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

export function valueAt(parent: Value | undefined, path: string[]): Value | undefined {
  let value = parent;
  for (const name of path) value = own(value, name);
  return value;
}

/** What a record holds in one place: a value, or one for each item of an array. */
export function valuesIn(record: RecordData, { array, path }: FieldPlace): (Value | undefined)[] {
  if (!array) return [valueAt(record, path)];
  const items = valueAt(record, array.path);
  return Array.isArray(items) ? items.map((item) => valueAt(item, path)) : [];
}

/** The milliseconds of a year-first day or moment, in UTC unless it names a zone. Null when the calendar has none. */
export function timeOf(text: string): number | null {
  const [, year, month, date, hours = 0, minutes = 0, seconds = 0, zone = '+0', zoneMinutes = 0] =
    MOMENT.exec(text) ?? [];
  const midnight = new Date(0);
  midnight.setUTCFullYear(Number(year), Number(month) - 1, Number(date));
  if (midnight.getUTCMonth() !== Number(month) - 1 || Number(hours) > 23) return null;
  const offset = Number(zone) * HOUR_MS + (zone.startsWith('-') ? -1 : 1) * Number(zoneMinutes) * MINUTE_MS;
  const sinceMidnight = Number(hours) * HOUR_MS + Number(minutes) * MINUTE_MS + Math.round(Number(seconds) * 1000);
  return midnight.getTime() + sinceMidnight - offset;
}

function numberOf(value: string | number | boolean): number {
  return typeof value !== 'boolean' && NUMERIC.test(String(value)) ? Number(value) : Number.NaN;
}

/** A JSON number keeps 15 digits for sure. One with more may not be what was sent. */
const hasLostDigits = (value: unknown): boolean => typeof value === 'number' && Number(value.toPrecision(15)) !== value;

function instantOf(text: string): string | undefined {
  const time = timeOf(text);
  return time === null ? undefined : new Date(time).toISOString();
}

const CASTS: Record<PlainType, (value: string | number | boolean) => Plain | undefined> = {
  string: String,
  integer: (value) => (Number.isSafeInteger(numberOf(value)) ? Number(value) : undefined),
  float: (value) => (Number.isFinite(numberOf(value)) ? Number(value) : undefined),
  decimal: (value) => (hasLostDigits(value) ? undefined : DECIMAL.exec(String(value))?.slice(1).join('')),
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

export const TYPE_HINTS: Record<SchemaField['type'], Phrase> = {
  string: phrase('rules.type.string'),
  integer: phrase('rules.type.integer'),
  float: phrase('rules.type.float'),
  decimal: phrase('rules.type.decimal'),
  boolean: phrase('rules.type.boolean'),
  date: phrase('rules.type.date'),
  datetime: phrase('rules.type.datetime'),
  array: phrase('rules.type.array'),
  object: phrase('rules.type.object'),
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
