import { ArsipError, messageOf } from '../../lib/errors.ts';

export const XLSX = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';
export const MEDIA_TYPES = { xlsx: XLSX, csv: 'text/csv; charset=utf-8' } as const;
export const SHEET_FORMATS = ['xlsx', 'csv'] as const;
export type SheetFormat = (typeof SHEET_FORMATS)[number];

/** A small workbook that is handed over at once. */
export interface SheetFile {
  name: string;
  mediaType: string;
  bytes: Uint8Array;
}

export function unwritable(path: string, cause: unknown): ArsipError {
  return new ArsipError('invalid', 'file.unwritable', `Cannot write ${path} (${messageOf(cause)}). Check the path.`);
}
