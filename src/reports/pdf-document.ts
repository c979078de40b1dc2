/** What every PDF of Arsip's is drawn on. */
import { createWriteStream } from 'node:fs';
import { createRequire } from 'node:module';
import { pipeline } from 'node:stream/promises';
import type { Font } from 'fontkit';
import PDFDocument from 'pdfkit';
import { createFontFinder } from './fonts.ts';

export type Pdf = PDFKit.PDFDocument;

// The built-in PDF fonts garble everything outside Western Europe.
const fontPath = (name: string): string => createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`);
export const [REGULAR, BOLD] = [fontPath('DejaVuSansCondensed'), fontPath('DejaVuSansCondensed-Bold')];
export const [INK, MUTED, RULE] = ['#1c2422', '#5f6b68', '#d9dfdd'];
export const MARGIN = 48;

const NOT_ASCII = /[^\0-\x7f]/;
const INVISIBLE = /[\p{Cc}\p{Default_Ignorable_Code_Point}]/u;

type LineOptions = PDFKit.Mixins.TextOptions & { lineWidth?: number };

/** The members of PDFKit's that its types leave out. `_fragment` draws one line. */
interface Internals {
  _font: { font: Font; ascender: number };
  _fontSize: number;
  _fragment(text: string, x: number, y: number, options: LineOptions): void;
}

/** A stretch of text in one font. Null is the font that was set. */
interface FontRun {
  text: string;
  font: Font | null;
}

/** PDFKit draws a line in one font. This has it measure and draw each letter in a font that has that letter. */
function fallBack(pdf: Pdf & Internals, findFont: (codePoint: number) => Font | null): void {
  const [measure, drawLine] = [pdf.widthOfString.bind(pdf), pdf._fragment.bind(pdf)];

  function runsOf(text: string): FontRun[] {
    if (!NOT_ASCII.test(text)) return [{ text, font: null }];
    const runs: FontRun[] = [];
    for (const letter of text) {
      const codePoint = letter.codePointAt(0) ?? 0;
      const font =
        INVISIBLE.test(letter) || pdf._font.font.hasGlyphForCodePoint(codePoint) ? null : findFont(codePoint);
      const last = runs.at(-1);
      if (last?.font === font) last.text += letter;
      else runs.push({ text: letter, font });
    }
    return runs;
  }

  function inFont<Result>(font: Font | null, work: () => Result): Result {
    const set = pdf._font;
    // PDFKit takes a font that fontkit has opened, though its types do not say so.
    if (font) pdf.font(font as never);
    const result = work();
    pdf._font = set;
    return result;
  }

  pdf.widthOfString = (text, options) =>
    runsOf(String(text)).reduce((sum, run) => sum + inFont(run.font, () => measure(run.text, options)), 0);

  pdf._fragment = (text, x, y, options) => {
    const runs = runsOf(String(text));
    if (!runs.some(({ font }) => font)) return drawLine(text, x, y, options);
    const spare = options.width ? (options.lineWidth ?? 0) - pdf.widthOfString(text.trimEnd(), options) : 0;
    const baseline = options.baseline ?? (-pdf._font.ascender / 1000) * pdf._fontSize;
    let left = x + (options.align === 'right' ? spare : options.align === 'center' ? spare / 2 : 0);
    for (const run of runs) {
      left += inFont(run.font, () => {
        drawLine(run.text, left, y, { ...options, align: 'left', baseline });
        return measure(run.text, options);
      });
    }
  };
}

function numberPages(pdf: Pdf): void {
  const { count } = pdf.bufferedPageRange();
  for (let page = 0; page < count; page++) {
    pdf.switchToPage(page);
    const label = `${page + 1} / ${count}`;
    pdf.font(REGULAR).fontSize(8).fillColor(MUTED);
    pdf.text(label, pdf.page.width - MARGIN - pdf.widthOfString(label), pdf.page.maxY() + 16, { lineBreak: false });
  }
}

export interface PdfFile {
  path: string;
  title: string;
  /** `ARSIP_PDF_FONT`. */
  font?: string;
  layout?: 'portrait' | 'landscape';
}

/** Writes an A4 document with numbered pages, in which any script is drawn that this machine has a font for. */
export async function writePdf({ path, title, font, layout }: PdfFile, draw: (pdf: Pdf) => void): Promise<void> {
  const pdf = new PDFDocument({
    size: 'A4',
    layout,
    margin: MARGIN,
    bufferPages: true,
    font: REGULAR,
    info: { Title: title },
  });
  fallBack(pdf as Pdf & Internals, createFontFinder(font));
  const written = pipeline(pdf, createWriteStream(path));
  draw(pdf);
  numberPages(pdf);
  pdf.end();
  await written;
}
