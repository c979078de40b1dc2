import { ArsipError, messageOf } from '../../lib/errors.ts';
import { LIMITS, MEGABYTE } from '../../lib/limits.ts';

export const SHEET_LIMITS = {
  bytes: LIMITS.uploadBytes,
  /** The old format cannot be streamed. */
  xlsBytes: 30 * MEGABYTE,
  unpackedBytes: 1024 * MEGABYTE,
  /** How many times its own size a workbook may unpack to. Real ones stay below 30. */
  growth: 200,
  rowBytes: 4 * MEGABYTE,
  rows: 1_048_576,
  columns: 500,
} as const;

export function locked(): ArsipError {
  const message = 'This workbook is locked with a password. Save a copy without the password and send that.';
  return new ArsipError('invalid', 'sheet.locked', message);
}

export function damaged(cause: unknown): ArsipError {
  if (cause instanceof ArsipError) return cause;
  const reason = messageOf(cause).replace(/[.\n].*/s, '');
  const message = `This file is damaged or incomplete (${reason}). Save it again from the program that made it.`;
  return new ArsipError('invalid', 'sheet.damaged', message);
}

export function notASheet(what: string): ArsipError {
  const message = `This is ${what}, not a sheet that Arsip reads. Save it as .xlsx, .xls or .csv.`;
  return new ArsipError('unsupported', 'sheet.unsupported', message);
}

export function pastLimit(limit: 'rows' | 'columns' | 'unpackedBytes' | 'growth' | 'rowBytes'): ArsipError {
  const most = SHEET_LIMITS[limit];
  const messages = {
    rows: `This sheet has more than ${most.toLocaleString('en-US')} rows. Split it into several files.`,
    columns: `This sheet has more than ${most} columns. Remove those that the schema does not use.`,
    unpackedBytes: `This workbook is too large once unpacked: the limit is ${most / MEGABYTE} MB. Split it.`,
    growth: `This workbook is too large once unpacked: over ${most} times its own size. Save it again without its empty rows.`,
    rowBytes: `One row of this sheet is larger than ${most / MEGABYTE} MB. Look for a quotation mark that is never closed.`,
  };
  return new ArsipError('tooLarge', 'sheet.too_large', messages[limit]);
}

/** For a filled cell. Formatting alone may reach as far as it likes. */
export function checkPlace(rowNumber: number, columnIndex: number): void {
  if (rowNumber > SHEET_LIMITS.rows) throw pastLimit('rows');
  if (columnIndex >= SHEET_LIMITS.columns) throw pastLimit('columns');
}
