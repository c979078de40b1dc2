/** Dates as PHP reads them. Each reader gives milliseconds, or null. */
import { ENGLISH_MONTHS } from '../../language/dates/calendar-words.ts';
import { timeOf } from '../values.ts';
import { RuleFault } from './rule.ts';

const MONTHS = ENGLISH_MONTHS;
const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const abbreviated = (names: string[]): string => names.map((name) => name.slice(0, 3)).join('|');

type Parts = Partial<Record<'year' | 'month' | 'day' | 'hour' | 'minute' | 'second' | 'half' | 'zone', string>>;

function monthOf(written: string): number {
  const start = written.toLowerCase();
  return Number(written) || MONTHS.findIndex((name) => name.toLowerCase().startsWith(start)) + 1;
}

function timeFrom(parts: Parts | undefined): number | null {
  if (!parts) return null;
  const { year = '1972', month = '1', day = '1', hour = '0', minute = '00', second = '00', half, zone = '' } = parts;
  const fullYear = year.length === 2 ? `${Number(year) < 70 ? 20 : 19}${year}` : year;
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : hour;
  return timeOf(`${fullYear}-${monthOf(month)}-${day} ${hours}:${minute}:${second}${zone}`);
}

const CLOCK = '(?:,? (?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d))? ?(?<half>[ap]m)?)?';
const SPELLINGS = [
  '(?<month>\\d\\d?)/(?<day>\\d\\d?)/(?<year>\\d{4}|\\d\\d)',
  '(?<day>\\d\\d?)[.-](?<month>\\d\\d?)[.-](?<year>\\d{4})',
  '(?<year>\\d{4})(?<month>\\d\\d)(?<day>\\d\\d)',
  '(?<day>\\d\\d?)(?:st|nd|rd|th)?[ -](?<month>[a-z]{3,}),?[ -](?<year>\\d{4})',
  '(?<month>[a-z]{3,})\\.? (?<day>\\d\\d?)(?:st|nd|rd|th)?,? (?<year>\\d{4})',
].map((spelling) => new RegExp(`^(?:[a-z]+day,? |[a-z]{3}, )?${spelling}${CLOCK}$`, 'i'));

/** The usual spellings of a calendar day that `strtotime` knows. */
export function readDate(text: string): number | null {
  return timeOf(text) ?? timeFrom(SPELLINGS.map((spelling) => spelling.exec(text)?.groups).find(Boolean));
}

const FORMAT_LETTERS: Record<string, string> = {
  Y: '(?<year>\\d{4})',
  y: '(?<year>\\d\\d)',
  m: '(?<month>\\d\\d)',
  n: '(?<month>[1-9]\\d?)',
  M: `(?<month>${abbreviated(MONTHS)})`,
  F: `(?<month>${MONTHS.join('|')})`,
  d: '(?<day>\\d\\d)',
  j: '(?<day>[1-9]\\d?)',
  D: `(?:${abbreviated(WEEKDAYS)})`,
  l: `(?:${WEEKDAYS.join('|')})`,
  H: '(?<hour>\\d\\d)',
  G: '(?<hour>[12]?\\d)',
  h: '(?<hour>0[1-9]|1[0-2])',
  g: '(?<hour>[1-9]|1[0-2])',
  i: '(?<minute>\\d\\d)',
  s: '(?<second>\\d\\d)',
  v: '\\d{3}',
  u: '\\d{6}',
  A: '(?<half>[AP]M)',
  a: '(?<half>[ap]m)',
  P: '(?<zone>[+-]\\d\\d:\\d\\d)',
  p: '(?<zone>Z|[+-]\\d\\d:\\d\\d)',
  O: '(?<zone>[+-]\\d{4})',
};

/** Reads only what `date(format)` would print. */
export function formatReader(format: string): (text: string) => number | null {
  const source = format.replace(/\\?./g, (token) => {
    const literal = token.at(-1) ?? '';
    if (!/^[a-z]$/i.test(token)) return /\w/.test(literal) ? literal : `\\${literal}`;
    const part = FORMAT_LETTERS[token];
    if (part) return part;
    throw new RuleFault(`"${token}" is none of the letters ${Object.keys(FORMAT_LETTERS).join('')}. Write \\${token}`);
  });
  const parts = source.match(/<\w+>/g) ?? [];
  if (new Set(parts).size < parts.length) throw new RuleFault(`${format} has the same part twice`);
  const pattern = new RegExp(`^${source}$`);
  return (text) => timeFrom(pattern.exec(text)?.groups);
}
