/** The moves that a person orders. Each only changes the status; the import's job does the work. */
import { isDeepStrictEqual } from 'node:util';
import { now } from '../../lib/dates.ts';
import { ArsipError } from '../../lib/errors.ts';
import { localizerFor, phrase } from '../../lib/localizer.ts';
import { tryEnqueue } from '../../platform/jobs/tasks.ts';
import { describeProblem } from '../parsing/entry.ts';
import type { ImportOptions } from '../targets/target.ts';
import { IMPORT_QUEUE, type Import } from './import.ts';
import type { ImportRepository } from './repository.ts';
import { review } from './review.ts';
import { NO_FILES } from './stages.ts';

/** Up to this size, a commit first makes sure that the preview still holds. It takes a tenth of a second. */
const QUICK_REVIEW_RECORDS = 10_000;

export type CommitOrder = Partial<ImportOptions> & { cause: string; skipInvalid?: boolean; attended?: boolean };

export function wrongStatus(
  { status, error, errorPhrase }: Import,
  wanted: 'previewed' | 'committed' | 'undone' | 'cancelled',
): ArsipError {
  if (status === 'failed' && error) return new ArsipError('invalid', 'import.failed', errorPhrase ?? error);
  return ArsipError.of('conflict', `import.status:${wanted}`, { status: phrase(`common.status.${status}`) });
}

export function withOptions(base: ImportOptions, given: Partial<ImportOptions>): ImportOptions {
  const { convertId = base.convertId, upsert = base.upsert, upsertField = base.upsertField } = given;
  const skipFiled = given.skipFiled ?? base.skipFiled;
  return { convertId, upsert, upsertField: upsertField || null, ...(skipFiled && { skipFiled }) };
}

/** What is new, changed or invalid depends on the options, so a preview under others is counted again. */
export async function recount(
  repository: ImportRepository,
  job: Import,
  given: Partial<ImportOptions>,
): Promise<Import> {
  const options = withOptions(job.options, given);
  if (job.status !== 'ready' || (isDeepStrictEqual(options, job.options) && job.total > QUICK_REVIEW_RECORDS))
    return job;
  try {
    const { meetsStored: _, ...preview } = await review(repository, { ...job, options });
    return await repository.move(job.id, 'ready', { ...preview, options });
  } catch (error) {
    // Another order may have come first and used the buffer up.
    const current = await repository.imports.get(job.id);
    if (current && current.status !== 'ready') return current;
    throw error;
  }
}

export async function orderCommit(
  repository: ImportRepository,
  previewed: Import,
  order: CommitOrder,
): Promise<Import> {
  const job = await recount(repository, previewed, order);
  if (job.status === 'committing' || job.status === 'committed') return job;
  if (job.status !== 'ready') throw wrongStatus(job, 'committed');
  const { counts, problems, options } = job;
  if (problems[0] && !order.skipInvalid) {
    const first = describeProblem(problems[0], localizerFor(job.hints.locale ?? 'en-US'));
    throw ArsipError.of('invalid', 'import.invalid', { count: counts.invalid, first }).with({ counts });
  }
  const attended = order.attended ?? false;
  return begin(repository, job, {
    status: 'committing',
    options,
    attended,
    commit: { at: now(), cause: order.cause },
    undoable: true,
  });
}

export async function orderUndo(repository: ImportRepository, job: Import, attended: boolean): Promise<Import> {
  if (job.status === 'undoing' || job.status === 'undone') return job;
  if (job.undoable) return begin(repository, job, { status: 'undoing', attended });
  if (job.status !== 'committed') throw wrongStatus(job, 'undone');
  throw ArsipError.of('gone', 'import.too_old');
}

export async function orderCancel(repository: ImportRepository, { id }: Import): Promise<Import> {
  const job = await repository.move(id, 'ready', { status: 'cancelled', ...NO_FILES, cleanUpAt: null });
  if (job.commit) throw wrongStatus(job, 'cancelled');
  return job;
}

async function begin(repository: ImportRepository, { id, status }: Import, fields: Partial<Import>): Promise<Import> {
  const job = await repository.move(id, status, { ...fields, cleanUpAt: null });
  await tryEnqueue(repository, IMPORT_QUEUE, id);
  return job;
}
