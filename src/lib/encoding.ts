import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

/** A mail's headers can run this long before they show that it is one. */
const START_BYTES = 32 * 1024;

const MARKS: [string, string][] = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

/** The UTF-16 or UTF-32 that a text begins in, if any. Without a mark it shows in the zero half of Latin letters. */
export function wideEncodingOf(start: Buffer): string | undefined {
  const head = start.subarray(0, 2048);
  const marked = MARKS.find(([mark]) => head.toString('hex', 0, 4).startsWith(mark));
  if (marked) return marked[1];
  const zeros = (offset: number): number =>
    head.filter((byte, index) => index % 2 === offset && byte === 0).length / head.length;
  if (zeros(1) > 0.35 && zeros(0) < 0.02) return 'utf-16le';
  return zeros(0) > 0.35 && zeros(1) < 0.02 ? 'utf-16be' : undefined;
}

export const asBuffer = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

// biome-ignore lint/suspicious/noControlCharactersInRegex: a terminal's colour codes begin with one
const COLOUR_CODE = /\x1b\[[\d;]{0,40}[mK]/g;

/** With a lone CR made a line feed, and without the colour codes of a terminal, whose digits would pass for figures. */
export const plainLines = (text: string): string => text.replace(COLOUR_CODE, '').replace(/\r(?!\r?\n)/g, '\n');

/** How a text begins, good enough to tell its kind. */
export function decodeStart(bytes: Uint8Array): string {
  const start = asBuffer(bytes).subarray(0, START_BYTES);
  return plainLines(iconv.decode(start, wideEncodingOf(start) ?? 'utf-8')).trimStart();
}

/** XML or HTML. Many name an old encoding and are UTF-8, so the name counts only when they are not. */
export function decodeMarkup(bytes: Uint8Array): string {
  const buffer = asBuffer(bytes);
  const unicode = wideEncodingOf(buffer) ?? (isUtf8(buffer) ? 'utf-8' : null);
  const named = /(?:charset|encoding)=["']?([\w-]+)/i.exec(buffer.toString('latin1', 0, START_BYTES))?.[1] ?? '';
  const isUsable = iconv.encodingExists(named) && !/^(utf|ucs|iso-8859-1$|(us-)?ascii|base64|hex)/i.test(named);
  return iconv.decode(buffer, unicode ?? (isUsable ? named : 'windows-1252'));
}

export function isHtml(start: string): boolean {
  const first = /^(?:\s|<\?[^>]*>|<!--(?:(?!-->).)*-->)*<(!doctype html|[\w:]+)/is.exec(start)?.[1] ?? '';
  return /^(!doctype html|html|head|body|meta|style|title|link|table|div|center|section|span|br|p|h[1-6])$/i.test(
    first,
  );
}
