/** One cell of a bank's table as money or as a day. Banks add marks that a plain sheet does not have. */
import type { Cell } from '../../../etl/reading/workbook.ts';
import { createDateReader, momentOfNumber } from '../../../etl/values/dates.ts';
import { isoDay } from '../../../etl/values/iso.ts';
import { currencyMarkIn, type Readings, readNumber } from '../../../etl/values/numbers.ts';
import { exactDigits, textOf } from '../../../etl/values/text.ts';
import { flaggedDirection, type MoneyDirection } from '../../../language/columns/columns.ts';
import { addDays, type Day } from '../../../lib/dates.ts';

/** A text is trimmed, and a blank one is undefined. */
export type TableCell = Cell;

export interface TableLine {
  line: number;
  cells: TableCell[];
  /** Known to hold the headings. */
  isHeader?: boolean;
}

/** Which of two readings holds: the first is with a decimal point, or with the day first. */
export type ReadingSide = 0 | 1;

export interface CellFigure {
  /** In hundred-millionths, which hold any currency and drop the noise of `86.40000000000001`. */
  value: bigint;
  /** From a mark such as `DB` or `CR`. */
  direction: MoneyDirection | null;
}

export type DayReader = (cell: TableCell) => Readings<Day>;

const DECIMALS = 8;
const MAX_FIGURE_CHARACTERS = 40;
const MARKED = /^(?:(DB|DR|CR)\.? ?(?=\W|\d))?(.*?)(?:(?<=[\d\s])\(?(DB|DR|CR|Dr|Cr|[DCSHK]|Af|Bij)\.?\)?)?$/;
const NEITHER = [null, null] as const;

export const cellText = (cell: TableCell): string => (cell === undefined ? '' : textOf(cell));

function scaled(decimal: string): bigint {
  const [whole = '', fraction = ''] = decimal.replace('-', '').split('.');
  const size = (BigInt(whole + fraction.slice(0, DECIMALS + 1).padEnd(DECIMALS + 1, '0')) + 5n) / 10n;
  return decimal.startsWith('-') ? -size : size;
}

export const sizeOf = (value: bigint): bigint => (value < 0n ? -value : value);

export function decimalOf(value: bigint): string {
  const digits = String(sizeOf(value)).padStart(DECIMALS + 1, '0');
  const fraction = digits.slice(-DECIMALS).replace(/0{1,6}$/, '');
  return `${value < 0n ? '-' : ''}${digits.slice(0, -DECIMALS)}.${fraction}`;
}

export function figureOf(cell: TableCell, side: ReadingSide): CellFigure | null {
  if (typeof cell === 'object') {
    const isNumber = 'digits' in cell && cell.format.shows !== 'date' && /^-?\d+(\.\d+)?$/.test(exactDigits(cell));
    return isNumber ? { value: scaled(exactDigits(cell)), direction: null } : null;
  }
  if (typeof cell !== 'string' || cell.length > MAX_FIGURE_CHARACTERS || !/\p{Nd}/u.test(cell)) return null;
  const [, before, figures = '', after] = MARKED.exec(cell) ?? [];
  const plain = figures.replace(/[円元원]|руб\.?|грн\.?|\b(?:TL|lei|Rs\.?)|(?<=\d)\+$|^\\/g, '').replace(/^--/, '');
  // A reference such as 12E45 is no power of ten, and a rate is no money.
  const decimal = /\d[eE]\d|%/.test(plain) ? null : readNumber(plain.trim())[side];
  return decimal === null ? null : { value: scaled(decimal), direction: flaggedDirection(before ?? after ?? '') };
}

export const isFigure = (cell: TableCell): boolean => Boolean(figureOf(cell, 0) ?? figureOf(cell, 1));

/** The sign or code that a cell writes or shows with its amount. */
export function currencyMarkOf(cell: TableCell): string | null {
  if (typeof cell === 'string') return currencyMarkIn(cell);
  return typeof cell === 'object' && 'format' in cell ? currencyMarkIn(cell.format.unit) : null;
}

const YEARLESS = /^(?:\d\d?[/.-]\d\d?\.?|\d\d?[ .-]*\p{L}{3,9}\.?|\p{L}{3,9}\.? \d\d?)$/u;
/** A card books some purchases after its statement's period. */
const DAYS_AFTER_PERIOD = 45;
const isLikely = (day: Day): boolean => day >= '1970' && day < '2100';

/** `lastDay` ends the statement's period, under either order, and gives a year to days that are printed without one. */
export function createDayReader(locale?: string | null, lastDay: Readings<Day> = NEITHER): DayReader {
  const readDate = createDateReader(locale);
  const known = new Map<string, Readings<Day>>();

  function daysOf(text: string): Readings<Day> {
    const [one = null, other = null] = readDate(text).map((moment) => moment && isoDay(moment.day));
    return [one && isLikely(one) ? one : null, other && isLikely(other) ? other : null];
  }

  function withYear(text: string, side: ReadingSide): Day | null {
    const last = lastDay[side];
    if (!last) return null;
    const days = [0, 1].map((back) => daysOf(`${text} ${Number(last.slice(0, 4)) - back}`)[side]);
    return days.find((day) => day && day <= addDays(last, DAYS_AFTER_PERIOD)) ?? null;
  }

  function read(text: string): Readings<Day> {
    if (YEARLESS.test(text)) return [withYear(text, 0), withYear(text, 1)];
    const date = text
      .replace(/(?<=\d{4}|\d\d\.?)(?:T|,? +(?:- )?|[-;])\d\d?:\d\d.*$/, '')
      .replace(/^(\d{8})\d{6}(?:\D.*)?$/, '$1')
      .replace(/ as of .*/i, '');
    const days = daysOf(date);
    return days[0] || days[1] || !/^\d{8}$/.test(date) ? days : daysOf(date.replace(/^(..)(..)/, '$1/$2/'));
  }

  return (cell) => {
    if (typeof cell === 'object' && 'digits' in cell) {
      const moment = momentOfNumber(cell);
      const day = moment && isoDay(moment.day);
      return day && isLikely(day) ? [day, day] : NEITHER;
    }
    if (typeof cell !== 'string' || !/\d/.test(cell)) return NEITHER;
    const days = known.get(cell) ?? read(cell);
    known.set(cell, days);
    return days;
  };
}

/** Without a heading to say so, a bare number is a day only as `20260131`. */
export function isDay(cell: TableCell, read: DayReader): boolean {
  const text = cellText(cell);
  if (/^\d+([.,]\d+)?$/.test(text) && !/^(19|20)\d{6}(\d{6})?$/.test(text)) return false;
  return read(cell).some(Boolean);
}
