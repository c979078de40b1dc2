/** Draws text on pages, as the preview of a file that has no picture of its own. */
import { createRequire } from 'node:module';
import sharp from 'sharp';
import type { FilePage } from '../format.ts';
import { wrapLine } from './layout.ts';
import { MAX_PAGES } from './refusals.ts';

const FONT_FILE = createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuSansMono.ttf');
const [FONT_PIXELS, MARGIN_PIXELS] = [40, 70];
const LINES_PER_PAGE = 40;
const [PROSE_CHARACTERS, MAX_CHARACTERS] = [76, 200];

const asMarkup = (line: string): string =>
  line.replace(/[\p{C}\u2028\u2029]/gu, ' ').replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** The page is only as large as its text, so that a short invoice can be read without zooming. */
async function draw(lines: string[], maxPixels: number): Promise<Uint8Array> {
  // The picture of a text is trimmed to its ink. A mark too faint to see keeps the indents, and a blank page.
  const text = `<span alpha="1%">|</span>\n${lines.map(asMarkup).join('\n')}`;
  const font = { font: `DejaVu Sans Mono ${FONT_PIXELS}`, fontfile: FONT_FILE, spacing: FONT_PIXELS / 5 };
  const margins = {
    top: MARGIN_PIXELS - FONT_PIXELS,
    right: MARGIN_PIXELS,
    bottom: MARGIN_PIXELS,
    left: MARGIN_PIXELS,
  };
  const page = await sharp({ text: { text, ...font, rgba: true } })
    .flatten({ background: '#fff' })
    .extend({ ...margins, background: '#fff' })
    .png({ compressionLevel: 0 })
    .toBuffer();
  return sharp(page)
    .resize(maxPixels, maxPixels, { fit: 'inside', withoutEnlargement: true })
    .jpeg({ quality: 85 })
    .toBuffer();
}

export function textPages(text: string): Pick<FilePage, 'jpeg'>[] {
  const lines = text
    .split(/\r?\n/, MAX_PAGES * LINES_PER_PAGE)
    .flatMap((line) => wrapLine(line.replaceAll('\t', '    '), PROSE_CHARACTERS))
    .map((line) => line.slice(0, MAX_CHARACTERS));
  return Array.from({ length: Math.min(MAX_PAGES, Math.ceil(lines.length / LINES_PER_PAGE)) }, (_, page) => ({
    jpeg: (maxPixels) => draw(lines.slice(page * LINES_PER_PAGE, (page + 1) * LINES_PER_PAGE), maxPixels),
  }));
}
