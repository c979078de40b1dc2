import { cellUnder, type PageCell, type PageRow, textOf } from '../page.ts';
import { addendsOf, isPayment, isSum, signed, sumOf } from './arithmetic.ts';
import { countLetters } from './cues.ts';
import type { AmountLine } from './entries.ts';
import { AMOUNT_CUES } from './lexicon.ts';
import type { Look } from './look.ts';
import { ownLetters } from './names.ts';

export const MAX_ITEMS = 1000;

export interface Item {
  description: string;
  quantity: number | null;
  value: number;
}

const CURRENCY_AT_END = /(?:(?:^|\s+)(?:Rp\.?|RM|[A-Z]{0,2}\p{Sc}|USD|EUR|IDR)|\s*[\p{Sc}@:=*(-])+$/u;
const COUNT_AT_END = /(?:^|\s+)(?:[x×] ?)?(\d{1,4})(?:\s{0,2}(?:[x×]|pcs?|units?|ea|buah|rim|box|SR))?$/i;
const COUNT_AT_START = /^(\d{1,3})(?:\s?[x×*])?\s+(?=\D)/i;

function describe(label: string): { description: string; counts: number[] } {
  const text = label.replace(CURRENCY_AT_END, '').replace(/^[-*•\s]+|^\d+[.)] |[.\s]+$/g, '');
  const [leading, trailing] = [COUNT_AT_START.exec(text), COUNT_AT_END.exec(text)];
  // "Paper A4 80" ends in a size; a count stands in a column of its own or has its "x".
  const counted = trailing && /^\s{2}|^\d|[x×]|[a-z]$/i.test(trailing[0]) ? trailing : null;
  const description = text.slice(leading?.[0].length ?? 0, counted?.index).replace(/^\d{6,}\s*|\s+\d{8,}.*$/, '');
  const counts = [counted, leading].flatMap((found) => (found ? Number(found[1]) : []));
  return { description: description.replace(/\s+/g, ' ').trim(), counts };
}

/** The priced lines above the first sum: those that add up to a sum, or else those that could. */
function itemLines(entries: AmountLine[], total: number): AmountLine[] {
  const ends = entries.flatMap((entry, index) =>
    entry.form !== 'plain' && (isSum(entry) || isPayment(entry) || entry.value === total) ? index : [],
  );
  const addends = ends
    .slice(0, 3)
    .map((end) => addendsOf(entries, end))
    .find(({ length }) => length > 0);
  // A lone item equals the total too, and is not the end.
  const end = ends.find((index) => index > 0 && entries[index]?.role !== 'other') ?? ends.at(-1) ?? 0;
  const priced = entries
    .slice(0, end)
    .filter((entry) => entry.form === 'money' && !isSum(entry) && entry.role !== 'aside' && entry.role !== 'carried');
  const isPlausible = sumOf(priced.map(signed)) <= 1.5 * total;
  const lines = addends ?? (isPlausible ? priced : priced.filter(({ value }) => value === total).slice(0, 1));
  return lines.filter(({ role }) => !['tax', 'rounding', 'tip'].includes(role));
}

/** An item of a table with a column of quantities: its longest words, and the figure in that column. */
function inTable(row: PageRow | undefined, column: PageCell | undefined): Omit<Item, 'value'> | null {
  const count = cellUnder(column, row);
  const figure = /^(\d{1,6}(?:[.,]\d{1,2}|[.,]0+)?)(?: ?\p{L}[\p{L}.()]*)?$/u.exec(count?.text ?? '')?.[1];
  const [words] = (row?.cells ?? [])
    .filter((cell) => cell !== count)
    .sort((a, b) => countLetters(b.text) - countLetters(a.text));
  if (!figure || !words || countLetters(words.text) < 4 || /^\d+[.,]000$/.test(figure)) return null;
  return { description: words.text.slice(0, 200), quantity: Number(figure.replace(',', '.')) };
}

export function findItems({ rows, entries, findCues }: Look, total: number): Item[] {
  const isQuantity = ({ text }: PageCell): boolean =>
    countLetters(text) > 2 && ownLetters(text, ['quantity'], findCues) === 0;
  const headRow = rows.findIndex(({ cells }) => cells.length > 2 && cells.some(isQuantity));
  const quantities = rows[headRow]?.cells.find(isQuantity);
  // An invoice may print what is due above its table.
  const below = entries.filter(({ row }) => row > headRow);
  const lines = itemLines(below.length > 1 ? below : entries, total).slice(0, MAX_ITEMS);
  const priced = new Set(entries.filter(({ form }) => form === 'money').map(({ row }) => row));
  const nameIn = (index: number): string => {
    const text = rows[index] && !priced.has(index) ? textOf(rows[index]) : '';
    return ownLetters(text, [...AMOUNT_CUES, 'column'], findCues) > countLetters(text) / 2 && countLetters(text) > 4
      ? text
      : '';
  };
  // Many tills give the figures a line of their own, and the name the line above it, or always the one below.
  const side = nameIn((lines[0]?.row ?? 0) - 1) ? -1 : 1;
  return lines.flatMap((entry) => {
    const tabled = inTable(rows[entry.row], quantities);
    if (tabled) return { ...tabled, value: signed(entry) };
    const own = describe(entry.label);
    const named = countLetters(own.description) < 3 ? describe(nameIn(entry.row + side)) : own;
    if (!named.description) return [];
    const times = entry.values.length > 1 ? entry.value / (entry.values[0] ?? 0) : 0;
    const quantity = Number.isInteger(times) && times > 0 ? times : (own.counts[0] ?? named.counts[0] ?? null);
    return { description: named.description.slice(0, 200), quantity, value: signed(entry) };
  });
}
