import { serveInPool } from '../lib/pool.ts';
import { photoAsJpeg } from './files/photo.ts';

export interface PictureJob {
  bytes: Uint8Array;
  kind: 'photo' | 'pdf';
  maxPixels: number;
  /** Counted from 1. */
  page: number;
}

serveInPool<PictureJob, Uint8Array | null>(async ({ bytes, kind, maxPixels, page }) => {
  if (kind === 'photo') return page === 1 ? photoAsJpeg(bytes, maxPixels) : null;
  const { withPdf } = await import('./files/pdf.ts');
  return withPdf(bytes, async (pages) => pages[page - 1]?.jpeg(maxPixels) ?? null);
});
