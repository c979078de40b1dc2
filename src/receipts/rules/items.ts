import { type Row, textOf } from '../page.ts';
import { addendsOf, isPayment, isSum, signed } from './arithmetic.ts';
import { countLetters } from './cues.ts';
import type { Entry } from './entries.ts';

const MAX_ITEMS = 1000;

export interface Item {
  description: string;
  quantity: number | null;
  value: number;
}

const CURRENCY_AT_END = /(?:\s+(?:Rp\.?|RM|[A-Z]{0,2}\p{Sc}|USD|EUR|IDR)|\s*[\p{Sc}@:=*(-])+$/u;
const COUNT_AT_END = /(?:^|\s+)(?:[x×] ?)?(\d{1,4})(?: ?(?:[x×]|pcs?|units?|ea|buah|rim|box))?$/i;
const COUNT_AT_START = /^(\d{1,3})(?: ?[x×*])?\s+(?=\D)/i;

function describe(label: string): { description: string; counts: number[] } {
  const text = label.replace(CURRENCY_AT_END, '').replace(/^[-*•\s]+|[.\s]+$/g, '');
  const [leading, trailing] = [COUNT_AT_START.exec(text), COUNT_AT_END.exec(text)];
  // "Paper A4 80" ends in a size; a count stands in a column of its own or has its "x".
  const counted = trailing && /^\s{2}|^\d|[x×]|[a-z]$/i.test(trailing[0]) ? trailing : null;
  const description = text.slice(leading?.[0].length ?? 0, counted?.index).replace(/^\d{6,}\s+|\s+\d{8,}.*$/, '');
  return {
    description: description.replace(/\s+/g, ' ').trim(),
    counts: [counted, leading].flatMap((found) => (found ? Number(found[1]) : [])),
  };
}

function itemOf(entry: Entry, rows: Row[], priced: Set<number>): Item | null {
  const own = describe(entry.label);
  const above = rows[entry.row - 1];
  // Many tills print the name on one line, and count, price and amount on the next.
  const named =
    countLetters(own.description) < 3 && above && !priced.has(entry.row - 1) ? describe(textOf(above)) : own;
  if (countLetters(named.description) < 2) return null;
  const [price] = entry.values;
  const ratio = price && entry.values.length > 1 ? entry.value / price : Number.NaN;
  const quantity = Number.isInteger(ratio) && ratio > 0 ? ratio : (own.counts[0] ?? named.counts[0] ?? null);
  return { description: named.description.slice(0, 200), quantity, value: signed(entry) };
}

/** The priced lines above the first sum: those that add up to it, if some do. */
export function findItems(rows: Row[], entries: Entry[]): Item[] {
  const end = entries.findIndex(
    (entry, index) => index > 0 && entry.form !== 'plain' && (isSum(entry) || isPayment(entry)),
  );
  if (end < 0) return [];
  const addends = addendsOf(entries, end);
  const lines = addends.length
    ? addends
    : entries.slice(0, end).filter((entry) => entry.form === 'money' && !isSum(entry));
  const priced = new Set(entries.filter(({ form }) => form === 'money').map(({ row }) => row));
  return lines
    .filter(({ role }) => !['tax', 'rounding', 'tip'].includes(role))
    .flatMap((entry) => itemOf(entry, rows, priced) ?? [])
    .slice(0, MAX_ITEMS);
}

/** The taxes printed before the payment, added up; failing that, the first one of the summary below it. */
export function findTax(entries: Entry[], total: number): number | null {
  const taxOf = ({ values }: Entry): number => Math.max(0, ...values.filter((value) => value < 0.3 * total));
  const taxes = entries.filter((entry) => entry.role === 'tax' && entry.form !== 'plain' && taxOf(entry) > 0);
  const [first] = taxes;
  if (!first) return null;
  const run = taxes.filter(({ row }, index) => row === first.row + index);
  const sum = run.reduce((all, entry) => all + taxOf(entry), 0);
  const last = taxOf(run.at(-1) ?? first);
  const isRestated = sum === 2 * last && (run.length > 2 || !entries.some(({ value }) => value + sum === total));
  return isRestated ? last : sum;
}
