import { DAY_MS, fromNow, type Instant, now } from '../../lib/dates.ts';
import { reasonOf } from '../../lib/errors.ts';
import { removeAbandonedScratch } from '../../lib/scratch.ts';
import { storedError } from '../../lib/stored-error.ts';
import { OPERATOR } from '../../people/person.ts';
import { shouldRetry } from '../../platform/jobs/retry.ts';
import type { Task } from '../../platform/jobs/tasks.ts';
import { idsWhere } from '../../platform/store/records.ts';
import { runBuffering } from './buffering.ts';
import { runCommit } from './committing.ts';
import { type Counts, IMPORT_QUEUE, type Import, WORKING } from './import.ts';
import type { ImportRepository } from './repository.ts';
import { runUndo } from './undoing.ts';
import { noticeOf } from './wording.ts';

export const NO_FILES = { source: null, buffer: null, invalidRecords: null } as const;

const FILES_KEPT_MS = DAY_MS;
const UNDO_KEPT_MS = 30 * DAY_MS;
const STAGES = { buffering: runBuffering, committing: runCommit, undoing: runUndo };

export interface FinishedImport {
  importId: string;
  personId: string;
  schema: string;
  fileName: string;
  counts: Counts;
  /** When the commit was ordered, and the cause that it was given. */
  at: Instant;
  cause: string;
}

/** It may hear of an import twice after a crash, so it keys its writes by `importId`. */
export type FinishedListener = (finished: FinishedImport) => Promise<void>;

/** One job runs whichever stage an import is at, so that no two stages of it ever overlap. */
export function importTask(repository: ImportRepository, listeners: FinishedListener[]): Task {
  const { imports, steps, notifications } = repository;

  async function runStage(job: Import, stage: keyof typeof STAGES, isLast: boolean): Promise<void> {
    const result = await STAGES[stage](repository, job).catch((error: unknown): Partial<Import> => {
      // Writing that an outage stopped is never given up: it goes on when the store is back.
      if (shouldRetry(error, { isLast: isLast && stage === 'buffering' })) throw error;
      return { status: 'failed', ...storedError(reasonOf(error), job.hints.locale ?? 'en'), ...NO_FILES };
    });
    const ended = { ...job, ...result };
    const { id: importId, personId, schemaName: schema, fileName, counts } = ended;
    if (ended.status === 'committed' && ended.commit) {
      for (const listener of listeners)
        await listener({ importId, personId, schema, fileName, counts, ...ended.commit });
    }
    const notice = noticeOf(ended);
    if (notice && personId !== OPERATOR.id) await notifications.send(personId, notice);
    await repository.move(job.id, stage, { ...result, cleanUpAt: fromNow(FILES_KEPT_MS) });
  }

  async function cleanUp({ id, status, undoable, commit }: Import): Promise<void> {
    const undoEndsAt = new Date(Date.parse(commit?.at ?? now()) + UNDO_KEPT_MS).toISOString();
    const staysUndoable = undoable && undoEndsAt > now();
    const next = status === 'ready' ? 'expired' : status;
    const job = await repository.move(id, status, { ...NO_FILES, status: next, undoable: staysUndoable });
    if (job.status !== next) return;
    if (!staysUndoable) await steps.remove({ importId: id });
    await repository.move(id, next, { cleanUpAt: staysUndoable ? undoEndsAt : null });
    await removeAbandonedScratch();
  }

  return {
    queue: IMPORT_QUEUE,
    concurrency: 2,
    attempts: 3,
    async run(id, { isLast }) {
      const job = await imports.get(id);
      const stage = WORKING.find((status) => status === job?.status);
      if (job && stage) await runStage(job, stage, isLast);
      else if (job?.cleanUpAt && job.cleanUpAt <= now()) await cleanUp(job);
    },
    unfinished: async () => [
      ...(await idsWhere(imports, { status: { in: WORKING } })),
      ...(await idsWhere(imports, { cleanUpAt: { lte: now() } })),
    ],
  };
}
