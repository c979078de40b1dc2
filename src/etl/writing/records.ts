import { createReadStream } from 'node:fs';
import { rename } from 'node:fs/promises';
import { join } from 'node:path';
import type { Column, Plain, RecordData } from '../../records/schema.ts';
import { valuesIn } from '../../records/values.ts';
import { readJsonLines } from '../json-lines.ts';
import type { ParseProgress } from '../parsing/buffer.ts';
import { SHEET_LIMITS } from '../reading/refusals.ts';
import { openCsvWriter } from './csv.ts';
import type { SheetFormat } from './formats.ts';
import { openXlsxWriter, type SheetWriter } from './xlsx.ts';

export interface RecordsOrder {
  /** A file of JSON lines, each a batch of records. */
  source: string;
  total: number;
  columns: Column[];
  label: string;
  folder: string;
  /** The file's name without its ending. */
  stem: string;
  format: SheetFormat;
  /** Records in each file. */
  chunk?: number;
}

/** The first row has the record's own fields and the first item of each array; each further row, the next items. */
function rowsOf(record: RecordData, columns: Column[]): Plain[][] {
  const cells = columns.map((column) => valuesIn(record, column) as (Plain | undefined)[]);
  const height = Math.max(1, ...cells.map(({ length }) => length));
  return Array.from({ length: height }, (_, row) => cells.map((values) => values[row] ?? null));
}

/** Returns the names of the files. A record is never split, and what one sheet cannot hold goes into parts too. */
export async function writeRecords(
  order: RecordsOrder,
  onProgress: (progress: ParseProgress) => void,
): Promise<string[]> {
  const { source, total, columns, label, folder, stem, format, chunk } = order;
  const fields = columns.map(({ field }) => field);
  const names: string[] = [];

  async function nextPart(): Promise<{ writer: SheetWriter; records: number; rows: number }> {
    const name = `${stem}-part-${names.length + 1}.${format}`;
    names.push(name);
    const path = join(folder, name);
    return {
      writer: format === 'csv' ? await openCsvWriter(path, fields) : openXlsxWriter(path, label, fields),
      records: 0,
      rows: 1,
    };
  }

  let part = await nextPart();
  let processed = 0;
  for await (const batch of readJsonLines<RecordData[]>(createReadStream(source))) {
    for (const record of batch) {
      const rows = rowsOf(record, columns);
      if (part.records === chunk || part.rows + rows.length > SHEET_LIMITS.rows) {
        await part.writer.close();
        part = await nextPart();
      }
      for (const row of rows) part.writer.add(row);
      part.records++;
      part.rows += rows.length;
    }
    await part.writer.drain();
    processed += batch.length;
    onProgress({ processed, total });
  }
  await part.writer.close();

  if (chunk || names.length > 1) return names;
  await rename(join(folder, `${stem}-part-1.${format}`), join(folder, `${stem}.${format}`));
  return [`${stem}.${format}`];
}
