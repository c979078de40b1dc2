/** Cells to the declared type, and to no other: text that looks like a date stays text in a text column. */
import { phrase } from '../../lib/localizer.ts';
import { fold } from '../../lib/text.ts';
import type { Plain, PlainType } from '../../records/schema.ts';
import type { FilledCell, NumberCell } from '../reading/workbook.ts';
import { type Convention, createConvention, DATE_CONVENTIONS, NUMBER_CONVENTIONS, Unreadable } from './convention.ts';
import { createDateReader, type Moment, momentOfNumber } from './dates.ts';
import { isoDay, isoInstant } from './iso.ts';
import { type Readings, readNumber } from './numbers.ts';
import { exactDigits, textOf } from './text.ts';

const wordsFor = (value: boolean, words: string): [string, boolean][] => words.split(' ').map((word) => [word, value]);
const TRUTHS = new Map([
  ...wordsFor(true, 'true 1 yes y on ya iya benar ja wahr waar oui vrai si sim verdadero x ✓ ✔'),
  ...wordsFor(false, 'false 0 no n off tidak tdk bukan salah nein falsch nee onwaar non faux nao falso'),
]);

const NOT_A_TRUTH = new Unreadable(phrase('sheets.notYesOrNo'));
const NOT_A_NUMBER = new Unreadable(phrase('sheets.notNumber'));
const NOT_WHOLE = new Unreadable(phrase('sheets.notWhole'));
const NOT_A_DATE = new Unreadable(phrase('sheets.notDate'));
const DATE_FOR_NUMBER = new Unreadable(phrase('sheets.dateForNumber'));
const ROUNDED = new Unreadable(phrase('sheets.rounded'));

type Converted = Plain | Unreadable;

export interface Converter {
  /** For a cell that is not blank. Text comes trimmed. */
  convert(cell: FilledCell, row: number): Converted;
  /** For the types whose text can be written in two ways. */
  written?: { convention: Convention; read(text: string): Readings<unknown> };
}

export function converterFor(type: PlainType, locale?: string | null): Converter {
  const { convert, written } = converterOfValues(type, locale);
  return {
    written,
    convert: (cell, row) =>
      typeof cell === 'object' && 'fault' in cell ? new Unreadable(cell.fault) : convert(cell, row),
  };
}

interface ValueConverter extends Pick<Converter, 'written'> {
  convert(cell: string | boolean | NumberCell, row: number): Converted;
}

function converterOfValues(type: PlainType, locale?: string | null): ValueConverter {
  if (type === 'string') return { convert: textOf };
  if (type === 'date' || type === 'datetime') return dateConverter(type, locale);
  if (type !== 'boolean') return numberConverter(type, locale);
  const truthOf = (text: string): Converted => TRUTHS.get(text) ?? TRUTHS.get(fold(text)) ?? NOT_A_TRUTH;
  return {
    convert: (cell) => (typeof cell === 'boolean' ? cell : truthOf(typeof cell === 'string' ? cell : cell.digits)),
  };
}

function numberConverter(type: 'integer' | 'float' | 'decimal', locale?: string | null): ValueConverter {
  const convention = createConvention(NUMBER_CONVENTIONS, locale);

  function typed(digits: string): Converted {
    const number = Number(digits);
    if (!Number.isFinite(number)) return NOT_A_NUMBER;
    if (type === 'decimal') return digits;
    return type === 'float' || (Number.isSafeInteger(number) && !/\.\d*[1-9]/.test(digits)) ? number : NOT_WHOLE;
  }

  function read(text: string): Readings<string> {
    const readings = readNumber(text);
    const [point, comma] = readings;
    if (type !== 'integer' || locale || !point || !comma || point === comma) return readings;
    // With no locale to go by, the type settles 1,234: only as thousands is it whole.
    if (typed(point) === NOT_WHOLE) return [null, comma];
    return typed(comma) === NOT_WHOLE ? [point, null] : readings;
  }

  function fromText(text: string, row: number): Converted {
    // Excel writes a long number to CSV as it shows it: 1.23457E+15.
    if (type !== 'float' && /[.,]\d+E\+[1-9]\d$/.test(text)) return ROUNDED;
    const chosen = convention.choose(read(text), text, row);
    return typeof chosen === 'string' ? typed(chosen) : (chosen ?? NOT_A_NUMBER);
  }

  return {
    written: { convention, read },
    convert(cell, row) {
      if (typeof cell === 'string') return fromText(cell, row);
      if (typeof cell === 'boolean') return NOT_A_NUMBER;
      if (cell.format.shows === 'date') return DATE_FOR_NUMBER;
      const number = Number(cell.digits);
      const isExact = type === 'float' ? Number.isFinite(number) : type === 'integer' && Number.isSafeInteger(number);
      return isExact ? number : typed(exactDigits(cell));
    },
  };
}

function dateConverter(type: 'date' | 'datetime', locale?: string | null): ValueConverter {
  const convention = createConvention(DATE_CONVENTIONS, locale);
  const read = createDateReader(locale);

  function typed(moment: Moment | Unreadable | null): Converted {
    if (!moment || moment instanceof Unreadable) return moment ?? NOT_A_DATE;
    return type === 'date' ? isoDay(moment.day) : isoInstant(moment.time);
  }

  return {
    written: { convention, read },
    convert(cell, row) {
      if (typeof cell === 'boolean') return NOT_A_DATE;
      return typed(typeof cell === 'string' ? convention.choose(read(cell), cell, row) : momentOfNumber(cell));
    },
  };
}
