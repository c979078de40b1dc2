/** Sets paragraphs and tables as plain text in columns, which both a person and the rules can read. */
import { tooIntricate } from '../../lib/xml.ts';

/** Each cell is its lines. */
export type TableRow = string[][];

const CELL_CHARACTERS = 48;
const MAX_COLUMNS = 40;
/** With its padding, a table can be far larger than its text. */
const MAX_TABLE_CHARACTERS = 1_000_000;
const GAP = '   ';
const FIGURE = /^[^\p{L}\d]*\p{L}{0,3}[^\p{L}\d]*\d[\d\s.,']*[^\p{L}\d]*\p{L}{0,3}$/u;

/** Breaks prose at its spaces. A line that is already set in columns stays whole. */
export function wrapLine(line: string, width: number): string[] {
  if (line.length <= width || line.includes(GAP)) return [line];
  return line.match(new RegExp(`\\S(?:.{0,${width - 2}}\\S)?(?=\\s|$)|\\S{${width}}`, 'gs')) ?? [];
}

export const linesOf = (text: string): string[] => text.split('\n').flatMap((line) => line.trim() || []);

/** A row of one cell is a heading or a frame around more tables, and takes no part in the columns. */
export function layOutTable(table: TableRow[]): string[] {
  const isFilled = (cell: string[]): boolean => cell.length > 0;
  const spansAll = (row: TableRow): boolean => row.filter(isFilled).length < 2;
  const rows = table.map((row) => {
    if (spansAll(row)) return row;
    const cells = row.length > MAX_COLUMNS ? row.filter(isFilled) : row;
    const kept = [...cells.slice(0, MAX_COLUMNS - 1), cells.slice(MAX_COLUMNS - 1).flat()];
    return kept.map((cell) => cell.flatMap((line) => wrapLine(line, CELL_CHARACTERS)));
  });
  const widths: number[] = [];
  for (const row of rows.filter((one) => !spansAll(one)))
    for (const [column, cell] of row.entries())
      for (const { length } of cell)
        widths[column] = Math.max(widths[column] ?? 0, Math.min(length, 2 * CELL_CHARACTERS));

  const heightOf = (row: TableRow): number => Math.max(...row.map(({ length }) => length));
  const height = rows.reduce((sum, row) => sum + (spansAll(row) ? 0 : heightOf(row)), 0);
  if (height * widths.reduce((sum, width) => sum + width + GAP.length, 0) > MAX_TABLE_CHARACTERS) throw tooIntricate();

  const set = (text: string, width: number, column: number): string =>
    column && text.length < 30 && FIGURE.test(text) ? text.padStart(width) : text.padEnd(width);
  return rows.flatMap((row) =>
    spansAll(row)
      ? row.flat()
      : Array.from({ length: heightOf(row) }, (_, line) =>
          widths
            .flatMap((width, column) => set(row[column]?.[line] ?? '', width, column))
            .join(GAP)
            .trimEnd(),
        ),
  );
}

/** A cell that is merged over several columns, followed by the empty ones that it covers. */
export function spanning(cell: string[], columns: string | undefined): TableRow {
  const covered = Math.min(Number.parseInt(columns ?? '', 10) || 1, MAX_COLUMNS) - 1;
  return [cell, ...Array<string[]>(Math.max(0, covered)).fill([])];
}
