import type { DocumentFilter } from '../documents/filter.ts';
import type { Exports, StartExport } from '../exports/exports.ts';
import type { Settings } from '../platform/settings.ts';
import { originalsZip } from './originals.ts';
import type { PdfContent } from './pdf-content.ts';
import { createPdfPool } from './pdf-pool.ts';
import { type PdfParts, pdfReport } from './pdf-report.ts';

export interface Reports {
  /** An expense report with totals per currency, call codes and the receipts' pictures. */
  pdf: StartExport<DocumentFilter>;
  /** The originals, named by call code, with an index sheet. */
  zip: StartExport<DocumentFilter>;
  close(): void;
}

export function createReports(parts: PdfParts & { settings: Settings; exports: Exports }): Reports {
  const pool = createPdfPool<PdfContent>(new URL('pdf-worker', import.meta.url), parts.settings);
  return {
    pdf: parts.exports.define('pdf', pdfReport(parts, pool)),
    zip: parts.exports.define('zip', originalsZip(parts)),
    close: pool.close,
  };
}
