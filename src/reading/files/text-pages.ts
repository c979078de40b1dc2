/** Draws text on pages, as the preview of a file that has no picture of its own. */
import { createRequire } from 'node:module';
import sharp from 'sharp';
import type { FilePage } from '../format.ts';
import { wrapLine } from './layout.ts';
import { MAX_PAGES } from './refusals.ts';

const FONT_FILE = createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuSansMono.ttf');
const PAGE = { width: 1654, height: 2339, margin: 130 };
const LINES_PER_PAGE = 58;
const [PROSE_CHARACTERS, MAX_CHARACTERS] = [88, 200];
/** A letter of this font is 0.6 of its size wide, and a little more once it is set on whole pixels. */
const LETTER_WIDTH = 0.63;

const asMarkup = (line: string): string =>
  line.replace(/[\p{C}\u2028\u2029]/gu, ' ').replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);

async function draw(lines: string[], columns: number, maxPixels: number): Promise<Uint8Array> {
  const { width, height, margin } = PAGE;
  const size = Math.floor((width - 2 * margin) / columns / LETTER_WIDTH);
  // The picture of a text is trimmed to its ink. A mark too faint to see keeps the first line's indent.
  const text = `<span alpha="1%">|</span>\n${lines.map(asMarkup).join('\n')}`;
  const print = await sharp({
    text: { text, font: `DejaVu Sans Mono ${size}`, fontfile: FONT_FILE, spacing: Math.round(size / 5), rgba: true },
  })
    .resize({ width: width - 2 * margin, height: height - margin, fit: 'inside', withoutEnlargement: true })
    .png({ compressionLevel: 0 })
    .toBuffer();
  const page = await sharp({ create: { width, height, channels: 4, background: '#fff' } })
    .composite([{ input: print, left: margin, top: margin - size }])
    .raw()
    .toBuffer();
  return sharp(page, { raw: { width, height, channels: 4 } })
    .resize({ height: maxPixels, withoutEnlargement: true })
    .jpeg({ quality: 85 })
    .toBuffer();
}

export function textPages(text: string): Pick<FilePage, 'jpeg'>[] {
  const lines = text
    .split(/\r?\n/, MAX_PAGES * LINES_PER_PAGE)
    .flatMap((line) => wrapLine(line.replaceAll('\t', '    '), PROSE_CHARACTERS))
    .map((line) => line.slice(0, MAX_CHARACTERS));
  const columns = lines.reduce((widest, { length }) => Math.max(widest, length), PROSE_CHARACTERS);
  return Array.from({ length: Math.min(MAX_PAGES, Math.ceil(lines.length / LINES_PER_PAGE)) }, (_, page) => ({
    jpeg: (maxPixels) => draw(lines.slice(page * LINES_PER_PAGE, (page + 1) * LINES_PER_PAGE), columns, maxPixels),
  }));
}
