import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { getDocument, OPS, type PDFDocumentProxy, type PDFPageProxy, Util } from 'pdfjs-dist/legacy/build/pdf.mjs';
import sharp, { type Sharp } from 'sharp';
import { asBuffer } from '../../lib/encoding.ts';
import type { FileContent, FilePage } from '../format.ts';
import { factorForArea, toGrey } from '../ocr/grey.ts';
import { areaAround, joinWords, type PageRow, rowsOf, type TextBox, textOf } from '../page.ts';
import { cutOff, lockedPdf, MAX_PAGES, MAX_PIXELS, tooManyPages } from './refusals.ts';

const READING_PIXELS = 5_000_000;
const MAX_DPI = 400;
const FORM_LINE_POINTS = 11;
const PDFJS = dirname(createRequire(import.meta.url).resolve('pdfjs-dist/package.json'));

interface FormField {
  subtype: string;
  rect: number[];
  hidden?: boolean;
  multiLine?: boolean;
  fieldType?: string;
  fieldValue?: string | string[] | null;
  /** The value as the form shows it, with its currency sign and marks. */
  textContent?: string[];
}

interface Canvases {
  create(
    width: number,
    height: number,
  ): { canvas: never; context: { getImageData(...area: number[]): { data: Uint8ClampedArray } } };
}

/** Fonts without a map to Unicode give control characters, private ones, or a soup of signs. */
function isGarbage(text: string): boolean {
  const signs = text.replace(/[\s\-_=.*]/g, '');
  const sound = signs.match(/[\p{L}\p{N}\p{M}\p{Sc},:/()]/gu)?.length ?? 0;
  const words = text.match(/\b[a-z]{4,}\b/gi) ?? [];
  const unspeakable = words.filter((word) => !/[aeiouy]/i.test(word) || /[a-z][A-Z].*[a-z][A-Z]/.test(word));
  return sound < 0.8 * signs.length || unspeakable.length > 0.3 * words.length;
}

/** What was typed into a form lies above the page's text, and is no part of it. */
async function formBoxes(page: PDFPageProxy): Promise<TextBox[]> {
  const view = page.getViewport({ scale: 1 });
  const fields: FormField[] = await page.getAnnotations();
  return fields.flatMap(({ fieldType, fieldValue, textContent, subtype, hidden, rect, multiLine }) => {
    const typed =
      subtype === 'FreeText'
        ? textContent
        : fieldType === 'Tx' || fieldType === 'Ch'
          ? (textContent ?? fieldValue)
          : null;
    const lines = [typed ?? []]
      .flat()
      .flatMap((text) => text.split(/[\r\n]+/))
      .filter((text) => text.trim());
    if (hidden || !lines.length) return [];
    const [left = 0, top = 0, right = 0, bottom = 0] = Util.normalizeRect(view.convertToViewportRectangle(rect));
    const pitch = Math.min((bottom - top) / lines.length, multiLine ? FORM_LINE_POINTS : Infinity);
    const height = Math.min(pitch, FORM_LINE_POINTS) || 1;
    return lines.map((line, at) => {
      const text = line.normalize('NFKC').trim();
      return { text, left, right, middle: top + (at + 0.5) * pitch, height, slope: 0, confidence: 1 };
    });
  });
}

async function textLayer(page: PDFPageProxy): Promise<PageRow[]> {
  const view = page.getViewport({ scale: 1 });
  const boxes = (await page.getTextContent()).items.flatMap((item): TextBox[] => {
    if (!('str' in item) || !item.str.trim()) return [];
    const [run = 0, rise = 0, lean = 0, drop = 0, left = 0, base = 0] = Util.transform(view.transform, item.transform);
    const height = Math.hypot(lean, drop) || 1;
    if (run <= Math.abs(rise)) return [];
    const text = item.str.normalize('NFKC').trim();
    return [{ text, left, right: left + item.width, middle: base - height / 3, height, slope: 0, confidence: 1 }];
  });
  const placed = [...boxes, ...(await formBoxes(page))].map((box) => {
    const corner = (x: number, lines: number) => ({
      x: x / view.width,
      y: (box.middle + lines * box.height) / view.height,
    });
    return { ...box, area: areaAround([corner(box.left, -0.6), corner(box.right, 0.6)]) };
  });
  const rows = rowsOf(placed).map(joinWords);
  return isGarbage(rows.map(textOf).join('\n')) ? [] : rows;
}

async function hasPicture(page: PDFPageProxy): Promise<boolean> {
  const { fnArray } = await page.getOperatorList();
  return fnArray.some((op) => op === OPS.paintImageXObject || op === OPS.paintImageMaskXObject);
}

async function isScan(page: PDFPageProxy): Promise<boolean> {
  const { fnArray, argsArray } = await page.getOperatorList();
  const INVISIBLE = 3;
  const hidesText = fnArray.some((op, index) => op === OPS.setTextRenderingMode && argsArray[index][0] === INVISIBLE);
  return hidesText && hasPicture(page);
}

function pageOf(document: PDFDocumentProxy, page: PDFPageProxy): FilePage {
  const size = page.getViewport({ scale: 1 });
  async function draw(scale: number): Promise<Sharp> {
    const viewport = page.getViewport({ scale });
    const [width, height] = [Math.max(1, Math.floor(viewport.width)), Math.max(1, Math.floor(viewport.height))];
    const { canvas, context } = (document.canvasFactory as Canvases).create(width, height);
    await page.render({ canvas, viewport }).promise;
    return sharp(context.getImageData(0, 0, width, height).data, { raw: { width, height, channels: 4 } }).removeAlpha();
  }
  return {
    rows: () => textLayer(page),
    isScan: () => isScan(page),
    hasPicture: () => hasPicture(page),
    grey: async () => toGrey(await draw(Math.min(MAX_DPI / 72, factorForArea(size, READING_PIXELS)))),
    jpeg: async (maxPixels) =>
      (await draw(maxPixels / Math.max(size.width, size.height))).jpeg({ quality: 85 }).toBuffer(),
  };
}

export async function openPdf(bytes: Uint8Array): Promise<FileContent & { attachments: Uint8Array[] }> {
  // The library would mend a file that lacks its end, and show what is left as if it were all.
  if (!asBuffer(bytes).includes('%%EOF')) throw cutOff('PDF');
  const loading = getDocument({
    data: new Uint8Array(bytes),
    isEvalSupported: false,
    verbosity: 0,
    maxImageSize: MAX_PIXELS,
    standardFontDataUrl: join(PDFJS, 'standard_fonts/'),
    cMapUrl: join(PDFJS, 'cmaps/'),
    wasmUrl: join(PDFJS, 'wasm/'),
  });
  const refuse = (error: Error): never => {
    throw error.name === 'PasswordException' ? lockedPdf() : cutOff('PDF');
  };
  try {
    const document = await loading.promise.catch(refuse);
    if (document.numPages > MAX_PAGES) throw tooManyPages(document.numPages);
    const pages = Array.from({ length: document.numPages }, (_, index) => document.getPage(index + 1));
    const opened = await Promise.all(pages).catch(refuse);
    const attached: Record<string, { content?: Uint8Array }> | null = await document.getAttachments().catch(() => null);
    return {
      pages: opened.map((page) => pageOf(document, page)),
      attachments: Object.values(attached ?? {}).flatMap(({ content }) => content ?? []),
      cut: async (first, last) =>
        (await document.extractPages([{ document: null, includePages: [[first, last]] }]).catch(refuse)) ??
        refuse(new Error()),
      close: () => loading.destroy(),
    };
  } catch (error) {
    await loading.destroy();
    throw error;
  }
}
