import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import sharp from 'sharp';
import type { FilePage } from '../format.ts';

const PAGE_PIXELS = 3200;
const POINTS_PER_PIXEL = 72 / 300;

/** A PDF with a picture of each page. The same pages give the same bytes, so that a second copy is recognised. */
export async function bindPages(pages: Pick<FilePage, 'jpeg'>[]): Promise<Uint8Array> {
  const pdf = new PDFDocument({ autoFirstPage: false, info: { CreationDate: new Date(0) } });
  for (const page of pages) {
    const jpeg = Buffer.from(await page.jpeg(PAGE_PIXELS));
    const pixels = await sharp(jpeg).metadata();
    const [width, height] = [pixels.width * POINTS_PER_PIXEL, pixels.height * POINTS_PER_PIXEL];
    pdf.addPage({ size: [width, height], margin: 0 }).image(jpeg, 0, 0, { width, height });
  }
  pdf.end();
  return buffer(pdf);
}
