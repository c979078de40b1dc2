import { open } from 'node:fs/promises';
import { decodeStart, isHtml, wideEncodingOf } from '../../lib/encoding.ts';
import { ArsipError, messageOf } from '../../lib/errors.ts';
import { tooLarge } from '../../lib/limits.ts';
import { phrase } from '../../lib/localizer.ts';
import { sniffMediaType } from '../../platform/files/media-type.ts';
import { notASheet, SHEET_LIMITS } from './refusals.ts';
import type { ReadingHints, Workbook } from './workbook.ts';

const HEAD_BYTES = 2048;

/** Opens a sheet file by what it holds, whatever its name ends in. Only the reader that it needs is loaded. */
export async function openWorkbook(path: string, hints: ReadingHints = {}): Promise<Workbook> {
  const { head, size } = await peek(path);
  const mediaType = sniffMediaType(head);
  if (mediaType === 'application/zip') return (await import('./xlsx/xlsx.ts')).openXlsx(path);
  if (mediaType === 'application/x-ole-storage') return (await import('./xls.ts')).openXls(path, size);
  if (mediaType === 'application/pdf') throw notASheet(phrase('sheets.kind.pdf'));
  if (mediaType.startsWith('image/')) throw notASheet(phrase('sheets.kind.picture'));
  if (mediaType !== 'text/plain' && !wideEncodingOf(head)) throw notASheet(phrase('sheets.kind.binary'));
  const start = decodeStart(head);
  if (isHtml(start)) return (await import('./html.ts')).openHtml(path, size);
  if (/^<(\?xml|!doctype)/i.test(start)) throw notASheet(phrase('sheets.kind.markup'));
  return (await import('./csv/csv.ts')).openCsv(path, size, hints);
}

/** Refuses a file that cannot be read, is empty or is too large, before any work is spent on it. */
async function peek(path: string): Promise<{ head: Buffer; size: number }> {
  const { head, size } = await headOf(path).catch((error: unknown) => {
    throw new ArsipError('missing', 'file.unreadable', `Cannot read ${path} (${messageOf(error)}). Check the path.`);
  });
  if (!size) throw ArsipError.of('invalid', 'sheet.empty:file');
  if (size > SHEET_LIMITS.bytes) throw tooLarge(phrase('system.large.file'), SHEET_LIMITS.bytes);
  return { head, size };
}

async function headOf(path: string): Promise<{ head: Buffer; size: number }> {
  const file = await open(path);
  try {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(HEAD_BYTES), 0, HEAD_BYTES, 0);
    return { head: buffer.subarray(0, bytesRead), size: (await file.stat()).size };
  } finally {
    await file.close();
  }
}
