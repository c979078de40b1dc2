import { MINUTE_MS } from '../../lib/dates.ts';
import { workProgressed } from '../../notifications/progress.ts';
import { tryEnqueue } from '../../platform/jobs/tasks.ts';
import type { Platform } from '../../platform/platform.ts';
import { insertOnce, update } from '../../platform/store/records.ts';
import type { Collection } from '../../platform/store/store.ts';
import { isByHand, RUN_QUEUE, type Run, runCollection } from './run.ts';

/** The runs' storage, with no viewer. Every write is announced, and lights the path in an open editor. */
export interface RunRepository {
  records: Collection<Run>;
  add(run: Run): Promise<Run>;
  /** `change` returns the fields to set on the newest state of the run, or null to leave it alone. */
  change(run: Run, change: (current: Run) => Partial<Run> | null): Promise<Run>;
  /** Queues the run for its `dueAt`. */
  wake(run: Run): Promise<void>;
}

export function createRunRepository(parts: Pick<Platform, 'store' | 'events' | 'jobs' | 'log'>): RunRepository {
  const records = parts.store.collection(runCollection);

  function announce(run: Run): Run {
    const { id, status, stepsDone, workflowId, nodeId } = run;
    const progress = { kind: 'workflow', id, status, processed: stepsDone, detail: { workflowId, nodeId } } as const;
    for (const personId of isByHand(run) ? [null, run.actorId] : [null]) {
      parts.events.publish(workProgressed, { ...progress, personId });
    }
    return run;
  }

  return {
    records,
    add: async (run) => announce(await insertOnce(records, run)),
    change: async (run, change) => announce((await update(records, run.id, change)) ?? run),
    wake: (run) => enqueueAt(parts, RUN_QUEUE, run.id, run.dueAt),
  };
}

/** Queues a key for an instant that is near. One further off is left for the sweep to find when it is due. */
export async function enqueueAt(
  parts: Pick<Platform, 'store' | 'events' | 'jobs' | 'log'>,
  queue: string,
  key: string,
  at: string | null,
): Promise<void> {
  const delayMs = at ? Math.max(0, Date.parse(at) - Date.now()) : Number.POSITIVE_INFINITY;
  if (delayMs <= MINUTE_MS) await tryEnqueue(parts, queue, key, { delayMs });
}
