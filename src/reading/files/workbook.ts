/** The sheets of a workbook as they would be printed. */
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { openWorkbook } from '../../etl/reading/open.ts';
import type { Cell, NumberCell, Workbook } from '../../etl/reading/workbook.ts';
import { clockOfSerial } from '../../etl/values/serial.ts';
import { isRefusal } from '../../lib/errors.ts';
import { withScratch } from '../../lib/scratch.ts';
import { sniffMediaType } from '../../platform/files/media-type.ts';
import type { FileContent } from '../format.ts';
import { layOutTable, linesOf, type TableRow } from './layout.ts';
import { unsupported } from './refusals.ts';

/** A longer sheet is a list, not a paper. */
const MAX_ROWS = 400;
const MAX_SHEETS = 24;
const MAX_CELL_CHARACTERS = 2000;
const MAX_CELLS = 10_000;

/** A sum is stored with more decimals than it shows. A third one would read as a mark of thousands. */
function numberText(cell: NumberCell, isAmount: boolean): string {
  const { shows, unit, decimals, mask } = cell.format;
  const value = Number(cell.digits);
  const clock = shows === 'date' ? clockOfSerial(cell) : null;
  if (clock !== null) return new Date(clock).toISOString().slice(0, 10);
  if (shows !== 'number') return '';
  if (mask) return cell.digits.padStart(mask.replace(/\D/g, '').length, '0');
  if (unit.includes('%')) return `${Number((value * 100).toFixed(2))}%`;
  const isWhole = !decimals && !isAmount && (Number.isInteger(value) || unit.includes('0'));
  const symbol = /[A-Z]{0,2}\p{Sc}|\b(?:[A-Z]{3}|Rp|RM|kr)\b/u.exec(unit)?.[0];
  return `${symbol ? `${symbol} ` : ''}${value.toFixed(isWhole ? 0 : 2)}`;
}

const isNumber = (cell: Cell): boolean =>
  typeof cell === 'object' && 'digits' in cell && cell.format.shows === 'number';

function cellText(cell: Cell, isAmount: boolean): string {
  if (typeof cell !== 'object') return String(cell ?? '').slice(0, MAX_CELL_CHARACTERS);
  return 'digits' in cell ? numberText(cell, isAmount) : cell.shown;
}

/** The filled sheets, up to the first that is too long for a paper. */
async function shortSheets({ sheets }: Workbook): Promise<Cell[][][]> {
  const tables: Cell[][][] = [];
  for (const sheet of sheets.filter(({ hidden }) => !hidden).slice(0, MAX_SHEETS)) {
    const table: Cell[][] = [];
    for await (const { rows } of sheet.read()) {
      if (table.length + rows.length > MAX_ROWS) return tables;
      table.push(...rows.map(({ cells }) => cells));
    }
    if (table.flat().filter((cell) => cell !== undefined).length > MAX_CELLS) return tables;
    if (table.length) tables.push(table);
  }
  return tables;
}

function printedRows(table: Cell[][]): TableRow[] {
  // From the first item on, the last column holds amounts, though it may be formatted as plain numbers.
  const firstItem = table.findIndex((cells) => cells.filter(isNumber).length > 1);
  const amounts = table[firstItem]?.findLastIndex(isNumber);
  return table.map((cells, row) =>
    Array.from(cells, (cell, column) => linesOf(cellText(cell, row >= firstItem && column === amounts))),
  );
}

export const readWorkbook = (bytes: Uint8Array): Promise<FileContent> => withScratch((folder) => readIn(folder, bytes));

async function readIn(folder: string, bytes: Uint8Array): Promise<FileContent> {
  let workbook: Workbook | undefined;
  try {
    await writeFile(join(folder, 'workbook'), bytes);
    workbook = await openWorkbook(join(folder, 'workbook'));
    const sheets = (await shortSheets(workbook)).map((table) => layOutTable(printedRows(table)).join('\n'));
    return { text: sheets.join('\n\n'), sheets, isTable: true };
  } catch (error) {
    // Old Word files and Outlook's messages come in the same container as old workbooks.
    const isOtherKind =
      sniffMediaType(bytes) !== 'application/zip' && isRefusal(error) && error.code !== 'sheet.locked';
    throw isOtherKind ? unsupported() : error;
  } finally {
    workbook?.close();
  }
}
