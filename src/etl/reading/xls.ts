import { readFile } from 'node:fs/promises';
import { type CellObject, read, type WorkBook } from '@e965/xlsx';
import { messageOf } from '../../lib/errors.ts';
import { tooLarge } from '../../lib/limits.ts';
import { phrase } from '../../lib/localizer.ts';
import { type NumberFormat, numberFormatOf } from './number-format.ts';
import { checkPlace, damaged, locked, SHEET_LIMITS } from './refusals.ts';
import { type Cell, errorCell, type Row, type RowBatch, type Workbook } from './workbook.ts';

const BATCH_ROWS = 500;

/** The format before 2007. A locked .xlsx comes in the same container, and so is recognised here. */
export async function openXls(path: string, size: number): Promise<Workbook> {
  if (size > SHEET_LIMITS.xlsBytes) throw tooLarge(phrase('system.large.xls'), SHEET_LIMITS.xlsBytes);
  const book = load(await readFile(path));
  const from1904 = Boolean(book.Workbook?.WBProps?.date1904);
  const formats = new Map<string, NumberFormat>();

  function cellOf(cell: CellObject | undefined): Cell {
    if (cell?.v === undefined || cell.v === '') return undefined;
    if (cell.t === 'e') return errorCell(cell.w ?? '#N/A');
    if (cell.t === 'b') return Boolean(cell.v);
    if (cell.t !== 'n') return String(cell.v);
    const code = String(cell.z ?? 'General');
    const format = formats.get(code) ?? numberFormatOf(code, from1904);
    formats.set(code, format);
    return { digits: String(cell.v), format };
  }

  async function* batchesOf(grid: (CellObject[] | undefined)[]): AsyncGenerator<RowBatch> {
    for (let start = 0; start < grid.length; start += BATCH_ROWS) {
      const rows: Row[] = Array.from(grid.slice(start, start + BATCH_ROWS), (cells = [], offset) => ({
        number: start + offset + 1,
        cells: Array.from(cells, cellOf),
      }));
      const filled = rows.filter(({ cells }) => cells.some((cell) => cell !== undefined));
      for (const { number, cells } of filled) checkPlace(number, cells.length - 1);
      yield { rows: filled, share: (start + rows.length) / grid.length };
    }
  }

  const sheets = book.SheetNames.map((name, position) => ({
    name,
    hidden: Boolean(book.Workbook?.Sheets?.[position]?.Hidden),
    read: () => batchesOf(book.Sheets[name]?.['!data'] ?? []),
  }));
  return { sheets, dialect: null, close() {} };
}

function load(bytes: Buffer): WorkBook {
  try {
    return read(bytes, { dense: true, cellNF: true, cellFormula: false, cellHTML: false });
  } catch (error) {
    throw /password|encrypt/i.test(messageOf(error)) ? locked() : damaged(error);
  }
}
