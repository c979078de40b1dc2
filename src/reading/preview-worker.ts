/** What can be had of a file without OCR: a picture of a page, and its text. */
import { serveInPool } from '../lib/pool.ts';
import type { FileKind } from './files/kind.ts';
import { photoAsJpeg } from './files/photo.ts';
import { decodeText } from './files/text.ts';
import { pageText } from './page.ts';

export interface PreviewJob {
  bytes: Uint8Array;
  kind: FileKind;
  maxPixels: number;
  /** Counted from 1. Without it, a PDF gives its text layer instead of a picture. */
  page?: number;
}

export interface Preview {
  jpeg: Uint8Array | null;
  text: string;
  /** Given with the picture of a PDF's page. */
  pageCount?: number;
}

serveInPool<PreviewJob, Preview>(async ({ bytes, kind, maxPixels, page }) => {
  if (kind === 'text') return { jpeg: null, text: decodeText(bytes) };
  if (kind === 'photo') return { jpeg: (page ?? 1) === 1 ? await photoAsJpeg(bytes, maxPixels) : null, text: '' };
  const { withPdf } = await import('./files/pdf.ts');
  return withPdf(bytes, async (pages) => {
    if (page !== undefined)
      return { jpeg: (await pages[page - 1]?.jpeg(maxPixels)) ?? null, text: '', pageCount: pages.length };
    const layers = await Promise.all(pages.map(({ rows }) => rows()));
    return { jpeg: null, text: pageText(layers.flat()) };
  });
});
