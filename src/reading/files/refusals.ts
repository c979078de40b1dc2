import { ArsipError } from '../../lib/errors.ts';
import { LIMITS, MEGABYTE, tooLarge } from '../../lib/limits.ts';
import { type Phrase, phrase } from '../../lib/localizer.ts';

export const MAX_PIXELS = 120_000_000;
export const MAX_PAGES = 200;
/** Of a longer scan, the first pages and the last are read. */
export const MAX_SCANNED_PAGES = 12;
/** For all that one upload holds, however it is nested. */
export const PACKING_LIMITS = { files: 200, bytes: 100 * MEGABYTE, depth: 3 };

export const empty = (): ArsipError => ArsipError.of('invalid', 'file.empty');

export const cutOff = (kind: Phrase | string): ArsipError => ArsipError.of('invalid', 'file.damaged', { kind });

export const lockedPdf = (): ArsipError => ArsipError.of('invalid', 'file.locked');

export const unsupported = (): ArsipError => ArsipError.of('unsupported', 'file.unsupported');

export const tooManyPixels = (width: number, height: number): ArsipError =>
  ArsipError.of('tooLarge', 'file.too_many_pixels', { width, height, millions: MAX_PIXELS / 1e6 });

export const tooManyPages = (pages: number): ArsipError =>
  ArsipError.of('tooLarge', 'file.too_many_pages', { pages, most: MAX_PAGES });

export const damagedFile = (): ArsipError => ArsipError.of('invalid', 'file.damaged:file');

export const lockedFile = (): ArsipError => ArsipError.of('invalid', 'file.locked:file');

export const tooLargeFile = (limitBytes: number = LIMITS.documentBytes): ArsipError =>
  tooLarge(phrase('system.large.file'), limitBytes);

export const tooManyFiles = (): ArsipError =>
  ArsipError.of('tooLarge', 'file.too_many_files', { count: PACKING_LIMITS.files });

export const tooLargeUnpacked = (limitBytes: number): ArsipError =>
  ArsipError.of('tooLarge', 'file.too_large_unpacked', { megabytes: limitBytes / MEGABYTE });

export const nestedTooDeep = (): ArsipError =>
  ArsipError.of('tooLarge', 'file.too_deep', { depth: PACKING_LIMITS.depth });
