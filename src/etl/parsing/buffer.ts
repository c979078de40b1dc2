import type { RecordSchema } from '../../records/schema.ts';
import { writeJsonLines } from '../json-lines.ts';
import type { ReadingHints } from '../reading/workbook.ts';
import type { SheetEntry, SheetReport } from './entry.ts';
import { parseSheet, withSheet } from './parse.ts';

/** A batch is one step of a commit. Documents are filed one by one, so their steps are short. */
const BATCH_ROWS = { records: 1000, documents: 50 };

export interface ParseProgress {
  processed: number;
  /** While a sheet is read, an estimate from how much of the file has passed. */
  total: number;
}

export interface Buffered {
  /** The file of entries. */
  path: string;
  report: SheetReport;
  total: number;
}

/** Reads a sheet into a buffer: its entries as JSON lines. */
export function bufferSheet(
  order: { path: string; schema: RecordSchema; hints: ReadingHints; out: string },
  onProgress: (progress: ParseProgress) => void,
): Promise<Buffered> {
  const { schema, hints, out } = order;
  const batchRows = BATCH_ROWS[schema.documents ? 'documents' : 'records'];
  return withSheet(order, async (sheet) => {
    const { batches, report } = parseSheet(sheet, schema, hints.locale);
    let processed = 0;

    async function* evenBatches(): AsyncGenerator<SheetEntry[]> {
      let batch: SheetEntry[] = [];
      for await (const { entries, share } of batches) {
        for (const entry of entries) {
          processed++;
          batch.push(entry);
          if (entry.lastRow - (batch[0]?.row ?? 0) + 1 < batchRows) continue;
          yield batch;
          batch = [];
          onProgress({ processed, total: Math.round(processed / share) });
        }
      }
      if (batch.length) yield batch;
    }

    await writeJsonLines(out, evenBatches());
    return { path: out, report: report(), total: processed };
  });
}
