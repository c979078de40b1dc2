import type { Claims } from '../claims/claims.ts';
import type { DocumentFilter } from '../documents/filter.ts';
import type { Exports, StartExport } from '../exports/exports.ts';
import type { Settings } from '../platform/settings.ts';
import type { Rates } from '../rates/rates.ts';
import type { Records } from '../records/records.ts';
import { claimReport } from './claim-report.ts';
import { originalsZip } from './originals.ts';
import type { PdfContent } from './pdf-content.ts';
import { createPdfPool } from './pdf-pool.ts';
import { pdfReport } from './pdf-report.ts';
import type { PdfParts } from './pictures.ts';
import { type PdfTable, type RecordsOrder, recordsReport } from './records-report.ts';

export interface Reports {
  /** An expense report with totals per currency, call codes and the receipts' pictures. */
  pdf: StartExport<DocumentFilter>;
  /** The originals, named by call code, with an index sheet. */
  zip: StartExport<DocumentFilter>;
  /** A claim as a PDF, with its receipts. */
  claim: StartExport<{ id: string }>;
  /** A table of records. */
  records: StartExport<RecordsOrder>;
  /** Writes such a report for another kind of export. */
  draw(content: PdfContent): Promise<void>;
  close(): void;
}

export function createReports(
  parts: PdfParts & { settings: Settings; rates: Rates; exports: Exports; claims: Claims; records: Records },
): Reports {
  const pool = createPdfPool<PdfContent>(new URL('pdf-worker', import.meta.url), parts.settings);
  const tables = createPdfPool<PdfTable>(new URL('table-worker', import.meta.url), parts.settings);
  return {
    pdf: parts.exports.define('pdf', pdfReport(parts, pool)),
    claim: parts.exports.define('claim', claimReport(parts, pool)),
    zip: parts.exports.define('zip', originalsZip(parts)),
    draw: (content) => pool.run(content),
    records: parts.exports.define('records-pdf', recordsReport(parts.records, tables)),
    close() {
      pool.close();
      tables.close();
    },
  };
}
