import { MINUTE_MS } from '../lib/dates.ts';
import { createPool } from '../lib/pool.ts';
import type { ParseProgress } from './parsing/buffer.ts';
import type { WorkerTasks } from './worker.ts';

/** Reads or writes a sheet in another process, so that the server answers meanwhile. */
export type Offload = <Name extends keyof WorkerTasks>(
  task: Name,
  order: Parameters<WorkerTasks[Name]>[0],
  onProgress?: (progress: ParseProgress) => void,
) => Promise<Awaited<ReturnType<WorkerTasks[Name]>>>;

export function createOffload(): { offload: Offload; close(): void } {
  const pool = createPool<object, never, ParseProgress>({
    worker: new URL('worker', import.meta.url),
    size: 3,
    timeoutMs: 15 * MINUTE_MS,
    // A worker that has read a large sheet holds over 100 MB, which the commit that follows can use better.
    idleMs: 1000,
  });
  return { offload: (task, order, onProgress) => pool.run({ task, order }, onProgress), close: pool.close };
}
