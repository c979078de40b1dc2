import { ArsipError } from '../../lib/errors.ts';

export const MAX_PIXELS = 120_000_000;
export const MAX_PAGES = 200;

export const empty = (): ArsipError => new ArsipError('invalid', 'file.empty', 'This file is empty. Send it again.');

export const cutOff = (kind: string): ArsipError =>
  new ArsipError('invalid', 'file.damaged', `This ${kind} is cut off or damaged. Send the whole file again.`);

export const locked = (): ArsipError =>
  new ArsipError('invalid', 'file.locked', 'This PDF is password-protected. Send a copy without the password.');

export const unsupported = (): ArsipError =>
  new ArsipError(
    'unsupported',
    'file.unsupported',
    'This kind of file is unsupported. Send a photo (JPEG, PNG, WebP or HEIC), a PDF or plain text.',
  );

export const tooManyPixels = (width: number, height: number): ArsipError =>
  new ArsipError(
    'tooLarge',
    'file.too_many_pixels',
    `This picture is too large: ${width} × ${height} pixels, and the limit is ${MAX_PIXELS / 1e6} million. Send a smaller one.`,
  );

export const tooManyPages = (pages: number): ArsipError =>
  new ArsipError(
    'tooLarge',
    'file.too_many_pages',
    `This PDF is too large: ${pages} pages, and the limit is ${MAX_PAGES}. Split it and send the parts.`,
  );
