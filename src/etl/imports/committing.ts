import { setImmediate as breathe } from 'node:timers/promises';
import { findOne } from '../../platform/store/records.ts';
import type { Stored } from '../../platform/store/store.ts';
import type { StoredRecord } from '../../records/table.ts';
import type { SheetEntry } from '../parsing/entry.ts';
import type { RowVerdict, UndoLog } from '../targets/target.ts';
import { emptyTally, type Import, type ImportBatch } from './import.ts';
import type { ImportRepository } from './repository.ts';
import { addTally, entriesOf, tallyOf } from './review.ts';

const MAX_TRIES = 10;

export const stepId = (importId: string, position: number): string => `${importId}:${position}`;

export function lastStepOf({ steps }: ImportRepository, importId: string): Promise<ImportBatch | null> {
  return findOne(steps, { importId }, { orderBy: 'position', descending: true });
}

const withoutRev = ({ rev: _, ...row }: Stored<StoredRecord>): StoredRecord => row;

function trailOf(writes: RowVerdict[]): UndoLog {
  const trail: UndoLog = { created: [], updated: [] };
  for (const { outcome, id, before } of writes) {
    if (outcome === 'create') trail.created.push(id);
    else trail.updated.push({ id, before: before && withoutRev(before) });
  }
  return trail;
}

/**
 * Writes the buffer a batch at a time. Each batch is judged afresh, and its step is stored before its records. So
 * after a crash only the last step can be half written: it is rolled back and done again.
 */
export async function runCommit(repository: ImportRepository, job: Import): Promise<Partial<Import>> {
  // The source stays a while only for the workbook of problem rows.
  const committed = { status: 'committed', buffer: null, source: job.invalidRecords && job.source } as const;
  if (!job.counts.create && !job.counts.update) return committed;

  const { plan, judge, writer } = await repository.targetOf(job);
  const report = repository.reporter(job);
  const interrupted = await lastStepOf(repository, job.id);
  if (interrupted) await writer.rollBack(interrupted);

  async function commitBatch(entries: SheetEntry[], position: number): Promise<ImportBatch> {
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      const verdicts = await judge(entries, { isRetry: tries > 0 });
      const writes = verdicts.filter(({ outcome }) => outcome === 'create' || outcome === 'update');
      const step = {
        id: stepId(job.id, position),
        importId: job.id,
        position,
        ...trailOf(writes),
        ...tallyOf(verdicts),
      };
      await repository.steps.putMany([step]);
      if (await writer.write(writes)) return step;
      await writer.rollBack(step);
      await breathe();
    }
    throw new Error('Others keep changing the records that this import writes.');
  }

  const tally = emptyTally();
  let position = 0;
  let processed = 0;
  for await (const entries of entriesOf(repository.files, job, plan)) {
    const done = position < (interrupted?.position ?? 0) && (await repository.steps.get(stepId(job.id, position)));
    addTally(tally, done || (await commitBatch(entries, position)));
    position++;
    processed += entries.length;
    report({ processed, total: job.total });
  }
  return { ...tally, ...committed };
}
