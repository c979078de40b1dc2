import type { Collection, Identified, Where } from '../store/store.ts';
import type { Task } from './tasks.ts';

/** A task that removes the records which have had their time. `expired` must be served by an index. */
export function cleanUpTask<T extends Identified>(
  queue: string,
  records: Collection<T>,
  expired: () => NoInfer<Where<T>>,
): Task {
  return {
    queue,
    concurrency: 1,
    unfinished: async () => ((await records.count(expired())) ? ['all'] : []),
    run: async () => void (await records.remove(expired())),
  };
}
