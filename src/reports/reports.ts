import type { DocumentFilter } from '../documents/filter.ts';
import type { Exports, StartExport } from '../exports/exports.ts';
import { MINUTE_MS } from '../lib/dates.ts';
import { createPool } from '../lib/pool.ts';
import { originalsZip } from './originals.ts';
import type { PdfContent } from './pdf-content.ts';
import { type PdfParts, pdfReport } from './pdf-report.ts';

export interface Reports {
  /** An expense report with totals per currency, call codes and the receipts' pictures. */
  pdf: StartExport<DocumentFilter>;
  /** The originals, named by call code, with an index sheet. */
  zip: StartExport<DocumentFilter>;
  close(): void;
}

export function createReports(parts: PdfParts & { exports: Exports }): Reports {
  const pool = createPool<PdfContent, void>({
    worker: new URL('pdf-worker', import.meta.url),
    size: 1,
    timeoutMs: 10 * MINUTE_MS,
  });
  return {
    pdf: parts.exports.define('pdf', pdfReport(parts, pool)),
    zip: parts.exports.define('zip', originalsZip(parts)),
    close: pool.close,
  };
}
