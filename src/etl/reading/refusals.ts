import { ArsipError, messageOf } from '../../lib/errors.ts';
import { LIMITS, MEGABYTE } from '../../lib/limits.ts';
import type { Phrase } from '../../lib/localizer.ts';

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
  return ArsipError.of('invalid', 'sheet.locked');
}

export function damaged(cause: unknown): ArsipError {
  if (cause instanceof ArsipError) return cause;
  const reason = messageOf(cause).replace(/[.\n].*/s, '');
  return ArsipError.of('invalid', 'sheet.damaged', { reason });
}

export function notASheet(what: Phrase): ArsipError {
  return ArsipError.of('unsupported', 'sheet.unsupported', { what });
}

export function pastLimit(limit: 'rows' | 'columns' | 'unpackedBytes' | 'growth' | 'rowBytes'): ArsipError {
  const most = SHEET_LIMITS[limit];
  return limit === 'unpackedBytes' || limit === 'rowBytes'
    ? ArsipError.of('tooLarge', `sheet.too_large:${limit}`, { most: most / MEGABYTE })
    : ArsipError.of('tooLarge', `sheet.too_large:${limit}`, { count: most });
}

/** For a filled cell. Formatting alone may reach as far as it likes. */
export function checkPlace(rowNumber: number, columnIndex: number): void {
  if (rowNumber > SHEET_LIMITS.rows) throw pastLimit('rows');
  if (columnIndex >= SHEET_LIMITS.columns) throw pastLimit('columns');
}
