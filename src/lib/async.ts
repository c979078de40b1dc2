import { setTimeout as sleep } from 'node:timers/promises';

/** Runs work with the same key one after another, and work with different keys side by side. */
export function createKeyedMutex(): <T>(key: string, work: () => Promise<T>) => Promise<T> {
  const tails = new Map<string, Promise<unknown>>();
  return (key, work) => {
    const result = (tails.get(key) ?? Promise.resolve()).then(work);
    const tail = result
      .catch(() => {})
      .then(() => {
        if (tails.get(key) === tail) tails.delete(key);
      });
    tails.set(key, tail);
    return result;
  };
}

/** Loads on first use and keeps the result. A failed load is tried again on the next use. */
export function lazy<T>(load: () => Promise<T>): () => Promise<T> {
  let loading: Promise<T> | undefined;
  return () => {
    loading ??= load().catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
    return loading;
  };
}

/** Returns a trigger for `work`. Runs never overlap, and all the triggers that come before a run starts share it. */
export function coalesce(
  work: () => Promise<void>,
  options: { delayMs?: number; onError(error: unknown): void },
): () => void {
  let wanted = false;
  let running = false;
  async function loop(): Promise<void> {
    running = true;
    while (wanted) {
      await sleep(options.delayMs ?? 0, null, { ref: false });
      wanted = false;
      await work().catch(options.onError);
    }
    running = false;
  }
  return () => {
    wanted = true;
    if (!running) void loop();
  };
}
