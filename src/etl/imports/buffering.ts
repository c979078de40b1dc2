import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { isRefusal } from '../../lib/errors.ts';
import { MEGABYTE } from '../../lib/limits.ts';
import { localizerFor } from '../../lib/localizer.ts';
import { withScratch } from '../../lib/scratch.ts';
import { storedError } from '../../lib/stored-error.ts';
import { findOne } from '../../platform/store/records.ts';
import type { Buffered } from '../parsing/buffer.ts';
import { missingColumns } from '../parsing/locate.ts';
import { type Import, schemaOf } from './import.ts';
import { copyOwn, putOwn } from './own-files.ts';
import type { ImportRepository } from './repository.ts';
import { bufferGone, review } from './review.ts';

const MENDED_BY_MAPPING = ['sheet.no_header', 'sheet.missing_column'];

/** The first stage: the sheet is read into a buffer and judged. No record is written. Returns the preview. */
export function runBuffering(repository: ImportRepository, job: Import): Promise<Partial<Import>> {
  return preview(repository, job).catch(async (error: unknown) => {
    const { source, hints } = job;
    if (!source || !isRefusal(error) || !MENDED_BY_MAPPING.includes(error.code)) throw error;
    const unmapped = await withScratch(async (folder) => {
      const path = await copyOwn(repository.files, source, join(folder, 'source'));
      return repository.offload('columns', { path, schema: schemaOf(job), hints });
    });
    if (unmapped.length < 2) throw error;
    return {
      status: 'failed',
      ...storedError(error.phrase, hints.locale ?? 'en'),
      unmapped,
      buffer: null,
      invalidRecords: null,
    };
  });
}

async function preview(repository: ImportRepository, started: Import): Promise<Partial<Import>> {
  const job = started.buffer
    ? started
    : await repository.move(started.id, 'buffering', await readSheet(repository, started));
  const { meetsStored, ...counted } = await review(repository, job);
  if (job.report?.missing.length && counted.counts.invalid === job.total && !meetsStored) {
    // Handed to the import first, so that failing removes the file of invalid records with the others.
    await repository.move(job.id, 'buffering', { invalidRecords: counted.invalidRecords });
    throw missingColumns(job.report);
  }
  return { ...counted, status: 'ready' };
}

function readSheet(repository: ImportRepository, job: Import): Promise<Partial<Import>> {
  const { files, offload } = repository;
  return withScratch(async (folder) => {
    if (!job.source) throw bufferGone(job);
    const path = await copyOwn(files, job.source, join(folder, 'source'));
    const order = { path, out: join(folder, 'buffer'), schema: schemaOf(job), hints: job.hints };
    return keepBuffer(repository, job, await offload('buffer', order, repository.reporter(job)));
  });
}

export async function keepBuffer(
  repository: ImportRepository,
  job: Import,
  { path, report, total }: Buffered,
): Promise<Partial<Import>> {
  const notes = [...report.notes, ...(await repeatNote(repository, job))];
  const content = createReadStream(path, { highWaterMark: MEGABYTE });
  return { report: { ...report, notes }, total, buffer: await putOwn(repository.files, job.id, 'buffer', content) };
}

/** Rows without keys cannot be told from new ones, so the same file sent twice would double them. */
async function repeatNote(
  { imports }: ImportRepository,
  { fileSha256, schemaName, personId, hints }: Import,
): Promise<string[]> {
  const earlier = await findOne(imports, { fileSha256, schemaName, personId, status: 'committed' });
  if (!earlier) return [];
  const { t, day } = localizerFor(hints.locale ?? 'en-US');
  const when = day(earlier.createdAt.slice(0, 10));
  return [t('imports.sameFileAgain', { when })];
}
