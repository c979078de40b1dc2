/** Finds a schema's table in a workbook: which sheet, and which row holds the headings. */

import { ArsipError } from '../../lib/errors.ts';
import { phrase } from '../../lib/localizer.ts';
import type { Column, RecordSchema } from '../../records/schema.ts';
import type { ReadingHints, Row, Sheet, Workbook } from '../reading/workbook.ts';
import { textOf } from '../values/text.ts';
import type { SheetReport } from './entry.ts';
import { columnMapper } from './mapping.ts';

/** How many filled rows are searched for the headings. */
const HEAD_ROWS = 100;
const MAX_NAMED = 10;
const MAX_SHEETS = 50;

export interface SheetHead {
  sheet: Sheet;
  rows: Row[];
}

export interface SheetTable extends SheetHead {
  header: Row;
  /** By position in the sheet. */
  headings: string[];
  columns: (Column | undefined)[];
  matches: number;
  /** The positions of the columns that were not found by a field's own name. */
  guessed: number[];
  /** The columns are those of an earlier import. */
  isRemembered: boolean;
}

/** The first rows of the named sheet, or of each visible one. A hidden sheet is read only when it is named. */
export async function headsOf({ sheets }: Workbook, named?: string): Promise<SheetHead[]> {
  const isNamed = ({ name }: Sheet): boolean => !name || name.toLowerCase() === named?.toLowerCase();
  const wanted = sheets.filter((sheet) => (named ? isNamed(sheet) : !sheet.hidden));
  if (named && !wanted.length) {
    throw ArsipError.of('invalid', 'sheet.unknown', { named, sheets: sheets.map(({ name }) => name).join(', ') });
  }
  const heads: SheetHead[] = [];
  for (const sheet of wanted.slice(0, MAX_SHEETS)) {
    const rows: Row[] = [];
    for await (const batch of sheet.read()) {
      if (rows.push(...batch.rows.slice(0, HEAD_ROWS - rows.length)) >= HEAD_ROWS) break;
    }
    heads.push({ sheet, rows });
  }
  return heads;
}

export const headingsIn = ({ cells }: Row): string[] =>
  Array.from(cells, (cell) => (cell === undefined ? '' : textOf(cell).trim()));

/** Each sheet's row with the most known headings, the best first. Sheets with none are left out. */
export function tablesIn(heads: SheetHead[], schema: RecordSchema, hints: ReadingHints = {}): SheetTable[] {
  const map = columnMapper(schema, hints);
  const mostMatches = (a: SheetTable, b: SheetTable): number => b.matches - a.matches;
  const tables = heads.flatMap((head) => {
    const candidates = head.rows.map((header, at) => {
      const headings = headingsIn(header);
      return { ...head, header, headings, ...map(headings, head.rows.slice(at + 1)) };
    });
    return candidates.sort(mostMatches).slice(0, 1);
  });
  const hasRows = ({ header, rows }: SheetTable): number => Number(header !== rows.at(-1));
  return tables.filter(({ matches }) => matches).sort((a, b) => mostMatches(a, b) || hasRows(b) - hasRows(a));
}

export function noTable(heads: SheetHead[], { name, columns }: RecordSchema): ArsipError {
  if (heads.every(({ rows }) => !rows.length)) {
    return ArsipError.of('invalid', 'sheet.empty');
  }
  const expected = columns.map(({ field }) => field.header).join(', ');
  return ArsipError.of('invalid', 'sheet.no_header', { name, expected });
}

/** With two columns for one field, either choice could be the wrong amount. */
export function refuseRepeatedColumns({ columns, headings }: SheetTable): void {
  const repeated = columns.findIndex((column, position) => column && columns.indexOf(column) < position);
  if (repeated < 0) return;
  throw ArsipError.of('invalid', 'sheet.repeated_column', { column: String(headings[repeated]) });
}

export function missingColumns({ missing, warnings, headerRow }: SheetReport): ArsipError {
  const quoted = (names: string[]): string => names.map((name) => `"${name}"`).join(', ');

  const unknown = warnings.flatMap(({ row, column }) => (row === headerRow ? column : [])).slice(0, MAX_NAMED);
  const advice = unknown.length
    ? phrase('sheets.renameColumns', { unknown: quoted(unknown) })
    : phrase('sheets.addColumns');
  return ArsipError.of('invalid', 'sheet.missing_column', { count: missing.length, columns: quoted(missing), advice });
}
