/** What a person may look at before committing. */
import { readFile } from 'node:fs/promises';
import { join, parse } from 'node:path';
import { ArsipError } from '../../lib/errors.ts';
import { withScratch } from '../../lib/scratch.ts';
import type { RecordData } from '../../records/schema.ts';
import { complete } from '../../records/shape.ts';
import { readJsonLines } from '../json-lines.ts';
import type { SheetEntry } from '../parsing/entry.ts';
import { type SheetFile, XLSX } from '../writing/formats.ts';
import { type Import, type InvalidRecord, schemaOf } from './import.ts';
import { copyOwn, openOwn } from './own-files.ts';
import type { ImportRepository } from './repository.ts';
import { bufferGone } from './review.ts';

export interface PreviewRow {
  row: number;
  record: RecordData;
}

/** The valid records as the file has them, in its order. Nothing that is stored shows through. */
export async function previewRows(
  { files }: ImportRepository,
  job: Import,
  { limit, offset }: { limit: number; offset: number },
): Promise<PreviewRow[]> {
  if (!job.buffer) throw bufferGone(job);
  const invalid = new Set<number>();
  for await (const { row } of job.invalidRecords
    ? readJsonLines<InvalidRecord>(openOwn(files, job.invalidRecords))
    : []) {
    invalid.add(row);
  }
  const schema = schemaOf(job);
  const shown: SheetEntry[] = [];
  let passed = 0;
  for await (const entries of readJsonLines<SheetEntry[]>(openOwn(files, job.buffer))) {
    const valid = entries.filter(({ row }) => !invalid.has(row));
    shown.push(...valid.slice(Math.max(0, offset - passed), offset + limit - passed));
    passed += valid.length;
    if (passed >= offset + limit) break;
  }
  return shown.map(({ row, data }) => ({ row, record: complete(schema, data) }));
}

export async function problemRows({ files, offload }: ImportRepository, job: Import): Promise<SheetFile> {
  const { source, invalidRecords } = job;
  if (!job.counts.invalid) throw ArsipError.of('missing', 'import.no_problems');
  if (!source || !invalidRecords) throw bufferGone(job);
  return withScratch(async (folder) => {
    const path = await copyOwn(files, source, join(folder, 'source'));
    const invalid = await copyOwn(files, invalidRecords, join(folder, 'invalid'));
    const out = join(folder, 'problems');
    await offload('problemRows', { path, invalid, out, schema: schemaOf(job), hints: job.hints });
    return { name: `${parse(job.fileName).name}-problems.xlsx`, mediaType: XLSX, bytes: await readFile(out) };
  });
}
