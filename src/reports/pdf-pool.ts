import { MINUTE_MS } from '../lib/dates.ts';
import { createPool, type Pool } from '../lib/pool.ts';
import type { Settings } from '../platform/settings.ts';
import type { PdfFile } from './pdf-document.ts';

/** A process that draws PDFs with `writePdf`, and is told of the operator's font. */
export function createPdfPool<Content extends PdfFile>(worker: URL, settings: Settings): Pool<Content, void> {
  const pool = createPool<Content, void>({ worker, size: 1, timeoutMs: 10 * MINUTE_MS });
  return { run: (content) => pool.run({ ...content, font: settings.ARSIP_PDF_FONT }), close: pool.close };
}
