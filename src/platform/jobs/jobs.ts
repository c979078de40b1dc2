/** The jobs port. A job only points at a record that carries its own unfinished work, so losing a job loses nothing. */

export interface Worker {
  queue: string;
  /** How many keys run at once in one process. One key never runs twice at once, in any process. */
  concurrency: number;
  /** Runs before a job that keeps throwing is listed as failed. */
  attempts?: number;
  run(key: string, attempt: { isLast: boolean }): Promise<void>;
}

export interface FailedJob {
  queue: string;
  key: string;
  error: string;
}

export interface QueueCounts {
  queue: string;
  waiting: number;
  running: number;
  failed: number;
}

export interface Jobs {
  /**
   * Asks for one run of `key`. A key that waits already runs once, at the earlier time, unless it is backing off.
   * A key that is running runs again afterwards. A failed key starts afresh.
   */
  add(queue: string, key: string, options?: { delayMs?: number }): Promise<void>;
  /** Returns a function that takes no more jobs and waits for the running ones. */
  work(worker: Worker): () => Promise<void>;
  counts(): Promise<QueueCounts[]>;
  failed(): Promise<FailedJob[]>;
  /** When each failed job gave up. It is empty where an earlier release did not note that. */
  failureTimes(): Promise<{ queue: string; key: string; at: string }[]>;
  forgetFailure(queue: string, key: string): Promise<void>;
  ping(): Promise<void>;
  close(): Promise<void>;
}

export const DEFAULT_ATTEMPTS = 5;
export const MAX_FAILED_LISTED = 1000;

export const backOffMs = (failures: number): number => Math.min(500 * 2 ** (failures - 1), 60_000);
