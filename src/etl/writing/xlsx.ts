import { createWriteStream } from 'node:fs';
import { finished } from 'node:stream/promises';
import { setImmediate as breathe } from 'node:timers/promises';
import ExcelJS from 'exceljs';
import type { Plain, PlainType } from '../../records/schema.ts';
import { FIRST_SAFE_DAY } from '../values/serial.ts';

const MAX_SHEET_NAME = 31;
const EXACT_DIGITS = 15;
const HEADER_STYLE: Partial<ExcelJS.Style> = {
  font: { bold: true },
  fill: { type: 'pattern', pattern: 'solid', fgColor: { argb: 'FFE7EEEA' } },
};

export const NUMBER_FORMATS: Partial<Record<PlainType, string>> = {
  string: '@',
  integer: '0',
  date: 'yyyy-mm-dd',
  datetime: 'yyyy-mm-dd hh:mm:ss',
};

export interface SheetColumn {
  key?: string;
  header: string;
  type: PlainType;
}

/** Text that stays text, whatever its column's type. */
export interface AsText {
  text: string;
}

/** Takes rows of stored values, one for each column. */
export interface SheetWriter<Value = Plain> {
  add(values: Value[]): void;
  /** Await it now and then, so that rows do not pile up in memory ahead of the disk. */
  drain(): Promise<void>;
  close(): Promise<void>;
}

export const sheetNameOf = (label: string): string =>
  label
    .replace(/[*?:\\/[\]']|^History$/gi, ' ')
    .slice(0, MAX_SHEET_NAME)
    .trim() || 'Records';

export const widthOf = ({ header, type }: SheetColumn): number =>
  Math.max(header.length + 4, type === 'string' || type === 'datetime' ? 22 : 12);

export const styleHeader = (row: ExcelJS.Row): void =>
  row.eachCell((cell) => Object.assign(cell, { style: HEADER_STYLE }));

/** exceljs drops what XML cannot hold. Excel's `_x000D_` keeps it, and so text that looks like that is escaped too. */
export function escapeText(text: string): string {
  const escaped = (character: string): string =>
    `_x${character.charCodeAt(0).toString(16).padStart(4, '0').toUpperCase()}_`;
  return text.replace(/_(?=x[\dA-Fa-f]{4})|[^\P{Cc}\t\n]|[\ufffe\uffff\p{Cs}]/gu, escaped);
}

/** A real number or date wherever a workbook can hold it exactly, and text where it cannot. */
function cellOf(type: PlainType, value: string | number | boolean): { value: ExcelJS.CellValue; format?: string } {
  const asText = { value: escapeText(String(value)), format: '@' };
  if (typeof value === 'boolean') return { value };
  if (typeof value === 'number') {
    return type === 'integer' && Math.abs(value) >= 10 ** EXACT_DIGITS
      ? asText
      : { value, format: NUMBER_FORMATS[type] };
  }
  if (type === 'date' || type === 'datetime') {
    const date = new Date(value);
    return date >= new Date(FIRST_SAFE_DAY) ? { value: date, format: NUMBER_FORMATS[type] } : asText;
  }
  const [, whole, fraction = ''] = (type === 'decimal' && /^-?(\d+)(?:\.(\d+))?$/.exec(value)) || [];
  if (!whole || whole.length + fraction.length > EXACT_DIGITS || Object.is(Number(value), -0)) return asText;
  return { value: Number(value), format: fraction ? `0.${'0'.repeat(fraction.length)}` : '0' };
}

/** A string is always written as a string, so text that begins with `=` never runs. */
function addSheet(
  workbook: ExcelJS.stream.xlsx.WorkbookWriter,
  label: string,
  columns: SheetColumn[],
): SheetWriter<Plain | AsText> {
  const sheet = workbook.addWorksheet(sheetNameOf(label), { views: [{ state: 'frozen', ySplit: 1 }] });
  sheet.columns = columns.map((column) => ({ width: widthOf(column) }));
  const header = sheet.addRow(columns.map((column) => escapeText(column.header)));
  styleHeader(header);
  header.commit();

  // exceljs looks a style up by its identity, so one object for each format is far quicker than one for each cell.
  const styles = new Map<string | undefined, Partial<ExcelJS.Style>>();
  function styleOf(format?: string): Partial<ExcelJS.Style> {
    const style = styles.get(format) ?? { numFmt: format };
    styles.set(format, style);
    return style;
  }

  return {
    add(values) {
      const row = sheet.addRow([]);
      values.forEach((stored, position) => {
        if (stored === null) return;
        const { value, format } =
          typeof stored === 'object'
            ? cellOf('string', stored.text)
            : cellOf(columns[position]?.type ?? 'string', stored);
        Object.assign(row.getCell(position + 1), { value, style: styleOf(format) });
      });
      row.commit();
    },
    drain: () => breathe(),
    close: async () => sheet.commit(),
  };
}

/** Close each sheet before adding the next. */
export function openXlsxBook(path: string): {
  addSheet(label: string, columns: SheetColumn[]): SheetWriter<Plain | AsText>;
  close(): Promise<void>;
} {
  const stream = createWriteStream(path);
  const written = finished(stream);
  const workbook = new ExcelJS.stream.xlsx.WorkbookWriter({ stream, useStyles: true, useSharedStrings: false });
  return {
    addSheet: (label, columns) => addSheet(workbook, label, columns),
    close: async () => void (await Promise.all([workbook.commit(), written])),
  };
}

export function openXlsxWriter(path: string, label: string, columns: SheetColumn[]): SheetWriter<Plain | AsText> {
  const book = openXlsxBook(path);
  const sheet = book.addSheet(label, columns);
  return { ...sheet, close: () => sheet.close().then(book.close) };
}
