/** Whether a file writes the day or the month first, and a decimal point or a comma. */
import type { Readings } from '../../etl/values/numbers.ts';
import { decimalMarkOf } from '../../language/amounts/decimal-mark.ts';
import { addDays, DAY_MS, type Day, dayIn, formatDay, writesDayFirst } from '../../lib/dates.ts';
import { phrase, verbatim } from '../../lib/localizer.ts';
import { minorDigits } from '../../lib/money.ts';
import { inEachLanguage } from '../../locales/dictionaries.ts';
import { ask } from './questions.ts';
import type { StatementHints, StatementLayout } from './statement.ts';
import { type DayReader, decimalOf, figureOf, type ReadingSide, type TableCell } from './table/cells.ts';

const DATE_ORDERS = ['day-first', 'month-first'] as const;
const DECIMAL_MARKS = ['point', 'comma'] as const;
const SIDES = [0, 1] as const;

/** The side that more values need. Those that need the other are then reported as unreadable. */
function provenSide(readings: Readings<unknown>[]): ReadingSide | undefined {
  const lead = readings.reduce((sum, [one, other]) => sum + Number(other === null) - Number(one === null), 0);
  return lead ? (lead > 0 ? 0 : 1) : undefined;
}

function answeredSide(names: readonly string[], answer: string | undefined): ReadingSide | undefined {
  return SIDES.find((side) => names[side] === answer);
}

/** A statement's days are in order, close together and past. Read the wrong way, they jump by months. */
function plausibleSide(readings: Readings<Day>[]): { side: ReadingSide; isSure: boolean } | undefined {
  const latest = addDays(dayIn('UTC'), 7);
  const [one, other] = SIDES.map((side) => {
    const days = readings.flatMap((reading) => reading[side] ?? []);
    const steps = days.slice(1).map((day, at) => Math.abs(Date.parse(day) - Date.parse(days[at] ?? day)) / DAY_MS);
    const path = steps.reduce((sum, step) => sum + step, 0);
    return { side, path, count: new Set(days).size, isPast: days.every((day) => day <= latest) };
  }).sort((a, b) => a.path - b.path);
  if (!one || !other || one.path * 3 >= other.path) return undefined;
  // The first of three months in a row looks just like three days in a row.
  const isMonthly = one.count < 4 || readings.every((reading) => reading[other.side]?.endsWith('-01'));
  return { side: one.side, isSure: !isMonthly || (one.isPast && !other.isPast) };
}

export function settleDates(
  cells: TableCell[],
  read: DayReader,
  { locale, layout }: StatementHints,
): { days: (Day | null)[]; proved: StatementLayout } {
  const readings = cells.map(read);
  const proven = provenSide(readings);

  function likelySide(): ReadingSide {
    const at = readings.findIndex(([one, other]) => one && other && one !== other);
    const text = String(cells[at]);
    // No country that parts a date with dots puts the month first.
    if (at < 0 || /^\d+\.\d+\./.test(text)) return 0;
    const plausible = plausibleSide(readings);
    const usual = locale ? (writesDayFirst(locale) ? 0 : 1) : undefined;
    if (plausible?.isSure) return plausible.side;
    if (usual !== undefined && usual === (plausible?.side ?? usual)) return usual;
    return ask(
      'dateOrder',
      phrase('statements.ask.dateOrder', { text }),
      SIDES.map((side) => [
        DATE_ORDERS[side],
        inEachLanguage((language) => formatDay(readings[at]?.[side] ?? '', language)),
      ]),
    );
  }

  const side = proven ?? answeredSide(DATE_ORDERS, layout?.dateOrder) ?? likelySide();
  return {
    days: readings.map((reading) => reading[side]),
    proved: proven === undefined ? {} : { dateOrder: DATE_ORDERS[side] },
  };
}

export function settleNumbers(
  cells: TableCell[],
  { locale, layout, currency }: StatementHints,
): { side: ReadingSide; proved: StatementLayout } {
  const readings = cells.map(
    (cell): Readings<bigint> => [figureOf(cell, 0)?.value ?? null, figureOf(cell, 1)?.value ?? null],
  );
  const proven = provenSide(readings);
  if (proven !== undefined) return { side: proven, proved: { decimalMark: DECIMAL_MARKS[proven] } };

  function likelySide(): ReadingSide {
    const at = readings.findIndex(([one, other]) => one !== null && other !== null && one !== other);
    if (at < 0) return 0;
    const text = String(cells[at]);
    const home = layout?.currency ?? currency;
    // What is left is like 1.250, which has three decimals only in a few currencies.
    if (home && minorDigits(home) < 3) return text.includes(',') ? 0 : 1;
    if (home && locale) return decimalMarkOf(locale) === ',' ? 1 : 0;
    return ask(
      'decimalMark',
      phrase('statements.ask.decimalMark', { text }),
      SIDES.map((side) => [DECIMAL_MARKS[side], verbatim(decimalOf(readings[at]?.[side] ?? 0n))]),
    );
  }

  const answered = answeredSide(DECIMAL_MARKS, layout?.decimalMark);
  return { side: answered ?? likelySide(), proved: {} };
}
