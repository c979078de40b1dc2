import { coalesce } from '../../lib/async.ts';
import { defineEvent, type Events } from '../events/events.ts';
import type { Log } from '../log.ts';
import type { Jobs, Worker } from './jobs.ts';

/** A worker that can also name the work its records still carry. Schedules and clean-ups are tasks too. */
export interface Task extends Worker {
  /** The keys that are due now, according to the store. */
  unfinished(): Promise<string[]>;
}

const SWEEP_EVERY_MS = 5000;
const GATHER_CHANGES_MS = 2000;

/** Jobs have started or ended. It is for the admins, so it names nobody. */
export const jobsChanged = defineEvent<{ personId: null }>('jobs.changed');

/** Works the tasks, and sweeps: whatever is unfinished is queued again. Returns a function that stops both. */
export function runTasks(
  { jobs, events, log }: { jobs: Jobs; events: Events; log: Log },
  tasks: readonly Task[],
): () => Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  let stopped = false;
  const announce = coalesce(
    async () => {
      if (!stopped) events.publish(jobsChanged, { personId: null });
    },
    { delayMs: GATHER_CHANGES_MS, onError: (err) => log.warn({ err }, 'Could not tell of jobs') },
  );
  const stops = tasks.map((task) =>
    jobs.work({
      ...task,
      run(key, attempt) {
        announce();
        return task.run(key, attempt).finally(announce);
      },
    }),
  );

  async function sweep(): Promise<void> {
    for (const task of tasks) {
      try {
        for (const key of await task.unfinished()) await jobs.add(task.queue, key);
      } catch (err) {
        log.warn({ err, queue: task.queue }, 'Could not look for unfinished work');
      }
    }
    if (stopped) return;
    timer = setTimeout(() => {
      sweeping = sweep();
    }, SWEEP_EVERY_MS);
  }
  let sweeping = sweep();

  return async () => {
    stopped = true;
    clearTimeout(timer);
    await Promise.all([sweeping, ...stops.map((stop) => stop())]);
  };
}

/** Queues work that is already stored. If the queue is down the next sweep finds it, so this never fails. */
export async function tryEnqueue(
  { jobs, log }: { jobs: Jobs; log: Log },
  ...job: Parameters<Jobs['add']>
): Promise<void> {
  await jobs.add(...job).catch((err: unknown) => log.warn({ err, queue: job[0] }, 'Could not queue a job'));
}
