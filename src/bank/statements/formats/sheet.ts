/** A bank's CSV file or workbook. */
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { openWorkbook } from '../../../etl/reading/open.ts';
import type { Cell, Sheet } from '../../../etl/reading/workbook.ts';
import { cellSays, rolesOf } from '../../../language/columns/columns.ts';
import { ArsipError } from '../../../lib/errors.ts';
import { withScratch } from '../../../lib/scratch.ts';
import { cutOffAt } from '../raw.ts';
import type { StatementFault, StatementHints } from '../statement.ts';
import { figureOf, type TableLine } from '../table/cells.ts';
import { detailColumnsOf, hasRole, shareOf } from '../table/columns.ts';
import { lineText } from '../table/summary.ts';
import { type BankTable, findTable, readTable } from '../table/table.ts';

const MAX_SHEETS = 20;

/** An apostrophe keeps a spreadsheet from changing the value. Quotes stay on a value that has a space before them. */
const tidy = (cell: Cell): Cell =>
  typeof cell === 'string'
    ? cell
        .trim()
        .replace(/^"(.*)"$/s, '$1')
        .replace(/^'(?=[\d-])([^']*)'?$/, '$1')
        .trim() || undefined
    : cell;

async function linesOf(sheet: Sheet): Promise<{ lines: TableLine[]; fault?: StatementFault }> {
  const lines: TableLine[] = [];
  try {
    for await (const { rows } of sheet.read())
      for (const { number, cells } of rows) lines.push({ line: number, cells: Array.from(cells, tidy) });
    return { lines: lines.filter(({ cells }) => cells.some((cell) => cell !== undefined)) };
  } catch (error) {
    if (!(error instanceof ArsipError) || error.code !== 'sheet.damaged' || !lines.length) throw error;
    return { lines, fault: cutOffAt((lines.at(-1)?.line ?? 0) + 1) };
  }
}

/** The table with the most entries. Null for a file that is no sheet, or has none. */
export function openTable(
  bytes: Uint8Array,
  hints: StatementHints,
): Promise<{ table: BankTable; fault?: StatementFault } | null> {
  return withScratch(async (folder) => {
    const path = join(folder, 'statement');
    await writeFile(path, bytes);
    const isHeading = (text: string): boolean =>
      text.length < 30 && !/[,;\t|]/.test(text) && rolesOf(text).size > 0 && !/\d/.test(text);
    const workbook = await openWorkbook(path, { locale: hints.locale, isHeading }).catch((error: unknown) => {
      if (error instanceof ArsipError && ['sheet.unsupported', 'sheet.empty'].includes(error.code)) return null;
      throw error;
    });
    if (!workbook) return null;
    try {
      const found = [];
      for (const sheet of workbook.sheets.filter(({ hidden }) => !hidden).slice(0, MAX_SHEETS)) {
        const { lines, fault } = await linesOf(sheet);
        const table = findTable(lines, workbook.dialect !== null, hints);
        if (table) found.push({ table, fault });
      }
      return found.sort((a, b) => b.table.dated.length - a.table.dated.length)[0] ?? null;
    } finally {
      workbook.close();
    }
  });
}

/** Whether a table is a bank's. People's lists and their apps' exports have categories, and no balances. */
export function isBanks(table: BankTable): boolean {
  const { columns, money, above, dated, headings } = table;
  const isHeaded = (...roles: Parameters<typeof hasRole>[1][]): boolean =>
    columns.some((column) => hasRole(column, ...roles));
  if (isHeaded('tax', 'number', 'due') && !isHeaded('bankOnly')) return false;
  if (isHeaded('bankOnly') || above.some((row) => cellSays('opening', lineText(row)))) return true;
  if (isHeaded('balance')) {
    const reading = readTable(table, { currency: 'USD', locale: 'en-GB' });
    if (!isHeaded('category') || ('faults' in reading && !reading.faults.length)) return true;
  }
  const marks = [...headings, ...(detailColumnsOf(columns).flag?.texts ?? [])];
  if (marks.some((text) => cellSays('bankFlag', text))) return true;
  // A receipt in plain text may have a line with a day and a discount.
  if (isHeaded('category') || columns.length < 3 || dated.length * 2 < table.body.length) return false;
  const figures = dated.flatMap(({ cells }) =>
    money.flatMap(({ at }) => figureOf(cells[at], 0) ?? figureOf(cells[at], 1) ?? []),
  );
  return shareOf(figures, ({ value, direction }) => value < 0n || direction) >= (headings.length ? 0.5 : 0.2);
}
