import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { asBuffer, plainLines, wideEncodingOf } from '../../lib/encoding.ts';
import type { PageRow } from '../page.ts';
import { empty, unsupported } from './refusals.ts';

export const MAX_CHARACTERS = 1_000_000;
const MAX_LINE_CHARACTERS = 400;

/** Refuses what is no text. What is not Unicode is taken as Windows' Western code page. */
export function decodeText(bytes: Uint8Array): string {
  const buffer = asBuffer(bytes);
  const wide = wideEncodingOf(buffer);
  const decoded = iconv.decode(buffer, wide ?? (isUtf8(buffer) ? 'utf-8' : 'windows-1252'));
  const text = plainLines(decoded.slice(0, MAX_CHARACTERS)).replace(/[^\P{Cc}\s]{1,64}$/u, '');
  if (/[^\P{Cc}\s]/u.test(text.slice(0, 4096)) || (!text && !wide && buffer.length > 3)) throw unsupported();
  if (!text.trim()) throw empty();
  return text;
}

/** Tabs, bars and runs of spaces part a line into cells. */
export function rowsOfText(text: string): PageRow[] {
  return text
    .normalize('NFKC')
    .split(/\r\n|[\n\r\f\u2028]/)
    .map((line) =>
      line
        .slice(0, MAX_LINE_CHARACTERS)
        .replace(/\p{Cf}/gu, '')
        .replaceAll('\t', '    ')
        .replace(/\||\.{3,}/g, '  '),
    )
    .map((line) => [...line.matchAll(/\S+(?: \S+)*/g)])
    .filter((cells) => cells.some(([cell]) => /[\p{L}\p{N}]/u.test(cell)))
    .map((cells) => ({
      cells: cells.map(({ 0: cell, index }) => ({
        text: cell,
        left: index,
        right: index + cell.length,
        confidence: 1,
      })),
      height: 1,
    }));
}
