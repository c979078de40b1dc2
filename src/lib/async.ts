import { setImmediate, setTimeout as sleep } from 'node:timers/promises';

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

/** Gathers the calls of one turn of the event loop into one call of `work`, which answers them in their order. */
export function gather<In, Out>(work: (inputs: In[]) => Promise<Out[]>): (input: In) => Promise<Out> {
  let batch: { inputs: In[]; outputs: Promise<Out[]> } | undefined;
  function begin(): NonNullable<typeof batch> {
    const inputs: In[] = [];
    const outputs = setImmediate().then(() => {
      batch = undefined;
      return work(inputs);
    });
    return { inputs, outputs };
  }
  return async (input) => {
    batch ??= begin();
    const at = batch.inputs.push(input) - 1;
    return (await batch.outputs)[at] as Out;
  };
}

/** The calls of one turn of the event loop share one run of `read`, which starts after all of them. */
export function share<T>(read: () => Promise<T>): () => Promise<T> {
  const ask = gather(async (askers: null[]) => Array<T>(askers.length).fill(await read()));
  return () => ask(null);
}
