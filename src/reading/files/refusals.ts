import { ArsipError } from '../../lib/errors.ts';
import type { Phrase } from '../../lib/localizer.ts';

export const MAX_PIXELS = 120_000_000;
export const MAX_PAGES = 200;

export const empty = (): ArsipError => ArsipError.of('invalid', 'file.empty');

export const cutOff = (kind: Phrase | string): ArsipError => ArsipError.of('invalid', 'file.damaged', { kind });

export const locked = (): ArsipError => ArsipError.of('invalid', 'file.locked');

export const unsupported = (): ArsipError => ArsipError.of('unsupported', 'file.unsupported');

export const tooManyPixels = (width: number, height: number): ArsipError =>
  ArsipError.of('tooLarge', 'file.too_many_pixels', { width, height, millions: MAX_PIXELS / 1e6 });

export const tooManyPages = (pages: number): ArsipError =>
  ArsipError.of('tooLarge', 'file.too_many_pages', { pages, most: MAX_PAGES });
