/** Reads a topic's further fields from a text, each by the label that it is printed after or under. */
import { literal, words } from '../language/patterns.ts';
import { type Day, daySchema, writesDayFirst } from '../lib/dates.ts';
import { shorten } from '../lib/text.ts';
import type { TopicField } from '../topics/topic-fields.ts';
import { printsAmount, printsDay, printsNumber } from './printed.ts';
import { printedDates } from './rules/printed-dates.ts';

const MAX_LINES = 5000;
const MAX_VALUE_CHARACTERS = 200;
/** A day or a number starts this near to its label: "ends on the 31st of…". */
const REACH = 12;
const CELL_GAP = /\t| {2,}| \| /;
const LEAD = /^[\s.]*[:#=–-]?\s*/;
const NUMBER = /-?\d+(?:[.,'’]\d+)*/;

/** The order that the page's own dates show, or else the sender's. */
function isDayFirst(lines: string[], locale: string): boolean {
  const telling = lines.flatMap((line) => printedDates(line, [])).filter((date) => date.numeric && date.quality > 1);
  const orders = new Set(telling.flatMap(({ dayFirst, monthFirst }) => (dayFirst && monthFirst ? [] : !monthFirst)));
  return orders.size === 1 ? orders.has(true) : writesDayFirst(locale);
}

function dayIn(text: string, dayFirst: boolean): Day | null {
  const near = printedDates(text, []).filter(({ index, quality }) => index <= REACH && quality > 1);
  const [date] = near.sort((a, b) => a.index - b.index);
  return date ? ((dayFirst ? date.dayFirst : date.monthFirst) ?? date.dayFirst ?? date.monthFirst) : null;
}

/** A last mark is the decimal one, unless three digits follow it and no other kind of mark comes before. */
function numberIn(text: string): string | null {
  const found = NUMBER.exec(text);
  if (!found || found.index > REACH) return null;
  const [, whole = found[0], mark = '', fraction = ''] = /^(.*)([.,])(\d+)$/.exec(found[0]) ?? [];
  const isGrouping = fraction.length === 3 && !/^-?0$/.test(whole) && !whole.includes(mark === '.' ? ',' : '.');
  return whole.replace(/[^\d-]/g, '') + (fraction && !isGrouping ? `.${fraction}` : fraction);
}

/** A value as it is stored, from how it is printed or typed. Null when the text holds none of this type. */
export function valueIn({ type }: TopicField, text: string, dayFirst: boolean): string | null {
  if (type === 'day') return dayIn(text, dayFirst);
  return type === 'number' ? numberIn(text) : shorten(text.trim(), MAX_VALUE_CHARACTERS) || null;
}

/** What follows each mention of a label. Those that head a cell come before those inside a sentence. */
function textsAfter(label: string, lines: string[], type: TopicField['type']): string[] {
  const pattern = words(
    label
      .trim()
      .replace(/[.:]+$/, '')
      .split(/\s+/)
      .map(literal)
      .join('\\s*'),
  );
  const found = lines.flatMap((line, row) => {
    const cells = line.trim().split(CELL_GAP);
    const column = cells.findIndex((cell) => pattern.test(cell));
    const match = pattern.exec(cells[column] ?? '');
    if (!match) return [];
    const rest = match.input.slice(match.index + match[0].length);
    const [own, hasColon] = [rest.replace(LEAD, ''), /^[\s.]*[:#]/.test(rest)];
    const isHeading = match.index === 0 || hasColon;
    // Without a colon, only a code is a value: "Insurer means the company that…" gives none.
    if (type === 'text' && (!isHeading || (own && !hasColon && !/^\S*\d/.test(own)))) return [];
    const below = lines[row + 1]?.trim().split(CELL_GAP) ?? [];
    const beside = cells
      .slice(column + 1)
      .map((cell) => cell.replace(LEAD, ''))
      .find(Boolean);
    const isTable = !hasColon && below.length === cells.length && !/\d|:/.test(line) && !/:/.test(below.join());
    const under = below.length === cells.length && !below[column]?.includes(':') ? below[column] : undefined;
    return { text: own || (isTable ? under : (beside ?? under)) || '', isHeading };
  });
  return found.sort((a, b) => Number(b.isHeading) - Number(a.isHeading)).map(({ text }) => text);
}

export function readLabelled(fields: TopicField[], text: string, locale: string): Record<string, string> {
  if (!fields.length) return {};
  const lines = text.split('\n', MAX_LINES).filter((line) => line.trim());
  const dayFirst = fields.some(({ type }) => type === 'day') && isDayFirst(lines, locale);
  const values = fields.flatMap((field) => {
    const texts = field.labels.flatMap((label) => textsAfter(label, lines, field.type));
    const value = texts.map((after) => valueIn(field, after, dayFirst)).find(Boolean);
    return value ? [[field.key, value]] : [];
  });
  return Object.fromEntries(values);
}

/** Those of a model's values that have their field's form and are printed in the text. */
export function printedAmong(
  fields: TopicField[],
  values: Record<string, string | null>,
  text: string,
): Record<string, string | null> {
  const isPrinted: Record<TopicField['type'], (value: string) => boolean> = {
    text: (value) => /[\p{L}\p{N}]/u.test(value) && value.length <= MAX_VALUE_CHARACTERS && printsNumber(text, value),
    day: (value) => daySchema.safeParse(value).success && printsDay(text, value),
    number: (value) => /^-?\d{1,15}(\.\d{1,6})?$/.test(value) && printsAmount(text, value),
  };
  const kept = Object.entries(values).filter(([name, value]) =>
    fields.some(({ key, type }) => key === name && value && isPrinted[type](value)),
  );
  return Object.fromEntries(kept);
}
