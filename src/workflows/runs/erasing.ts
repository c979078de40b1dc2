import type { ErasureStep } from '../../erasure/traces.ts';
import { now } from '../../lib/dates.ts';
import { inBatches } from '../../platform/store/records.ts';
import type { RunRepository } from './repository.ts';
import type { Run } from './run.ts';
import type { StepLog } from './step-log.ts';

/** It cannot go on without its state, so one that has not completed is cancelled. */
const emptied = (run: Run): Partial<Run> => ({
  status: run.status === 'completed' ? 'completed' : 'cancelled',
  emptied: true,
  state: '{}',
  plainSteps: [],
  pinned: null,
  output: null,
  error: null,
  approval: null,
  pastApprovals: [],
  dueAt: null,
  endedAt: run.endedAt ?? now(),
});

/** Empties the runs that handled an erased document. Their ids become marks, by which their notices are found. */
export function forgetRuns({ repository, stepLog }: { repository: RunRepository; stepLog: StepLog }): ErasureStep {
  return async ({ document, mentions, note }) => {
    const logged = await stepLog.runsHolding(document.id);
    for await (const batch of inBatches(repository.records, { limit: 100 })) {
      const runs = batch.filter((run) => logged.includes(run.id) || mentions(run));
      if (runs.length) await note({ marks: runs.map(({ id }) => id) });
      for (const run of runs) {
        await repository.change(run, emptied);
        await stepLog.clear(run.id);
      }
    }
  };
}
