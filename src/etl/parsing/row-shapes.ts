/** What is odd about a sheet's shape: columns that fill no field, and rows that do not line up with the header. */

import { type Localizer, type Phrase, phrase } from '../../lib/localizer.ts';
import { shorten } from '../../lib/text.ts';
import type { Row } from '../reading/workbook.ts';
import { textOf } from '../values/text.ts';
import { type SheetProblem, shownValue } from './entry.ts';
import { columnLetters } from './headings.ts';
import { headingsIn, type SheetTable } from './locate.ts';
import { filled } from './typed-rows.ts';

const MAX_WARNINGS = 600;
const MAX_WARNINGS_OF_A_KIND = 10;

/** The column that the workbook of problem rows adds. A fixed file may keep it. */
export const PROBLEM_HEADING = 'Problems';

const UNKNOWN: Phrase = phrase('sheets.unknownColumn');
const UNTITLED: Phrase = phrase('sheets.untitledColumn');
const SHORT: Phrase = phrase('sheets.shortRow');
const LONG: Phrase = phrase('sheets.longRow');

export interface RowShapes {
  warnings: SheetProblem[];
  /** The header again, as printed reports have it on every page. */
  repeatsHeader(row: Row): boolean;
  /** Returns what makes the row's record invalid, if anything does. */
  inspect(row: Row): SheetProblem | null;
}

export function createRowShapes(table: SheetTable, isDelimited: boolean, { say }: Localizer): RowShapes {
  const { header, headings, columns } = table;
  const width = header.cells.length;
  const firstKnown = columns.findIndex(Boolean);
  const untitled = new Set<number>();
  const warnings: SheetProblem[] = [];
  let shortRows = 0;
  // Some programs end every row but the header with a delimiter.
  const below = table.rows.filter(({ number }) => number > header.number);
  const spare = below.every(({ cells }) => cells.length > width)
    ? Math.min(...below.map(({ cells }) => cells.length))
    : 0;

  function warn(row: number, column: string, says: Phrase, value: string | null = null): void {
    if (warnings.length < MAX_WARNINGS) warnings.push({ row, column, value, message: say(says), warning: true });
  }

  for (const [position, heading] of headings.entries()) {
    if (heading && !columns[position] && heading !== PROBLEM_HEADING)
      warn(header.number, shorten(heading, 100), UNKNOWN);
  }

  return {
    warnings,
    repeatsHeader: (row) =>
      table.matches > 1 &&
      row.cells[firstKnown] === header.cells[firstKnown] &&
      headingsIn(row).join() === headings.join(),
    inspect({ number, cells }) {
      if (isDelimited && cells.length > width) {
        const extra = cells.slice(width).find(filled);
        if (extra || cells.length > Math.max(width, spare)) {
          return { row: number, column: columnLetters(width), value: shownValue(extra), message: say(LONG) };
        }
      }
      if (isDelimited && columns[cells.length] && ++shortRows <= MAX_WARNINGS_OF_A_KIND) {
        warn(number, headings[cells.length] ?? '', SHORT);
      }
      for (let position = 0; position < cells.length; position++) {
        const stray = headings[position] || untitled.has(position) ? undefined : filled(cells[position]);
        if (stray === undefined) continue;
        untitled.add(position);
        warn(number, columnLetters(position), UNTITLED, shownValue(textOf(stray)));
      }
      return null;
    },
  };
}
