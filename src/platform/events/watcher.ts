import { ArsipError } from '../../lib/errors.ts';
import type { EventName, Events } from './events.ts';

const RECHECK_MS = 2000;

/** Waits until `check` gives a value. */
export type Watcher = <T>(
  id: string,
  check: () => Promise<T | null | undefined | false>,
  options?: { timeoutMs?: number; signal?: AbortSignal },
) => Promise<T>;

/**
 * Waits on records that another job or process is working on. `check` reads the store: at once, after each event
 * about that id, and now and then in case an event was lost.
 */
export function createWatcher<Payload>(
  events: Events,
  name: EventName<Payload>,
  idOf: (payload: Payload) => string,
): Watcher {
  const watching = new Map<string, Set<() => void>>();
  events.subscribe(name, (payload) => {
    for (const wake of watching.get(idOf(payload)) ?? []) wake();
  });

  return async (id, check, { timeoutMs = 15 * 60_000, signal } = {}) => {
    const deadline = Date.now() + timeoutMs;
    const wakers = watching.get(id) ?? new Set();
    let resume = (): void => {};
    const wake = (): void => resume();
    const recheck = setInterval(wake, RECHECK_MS).unref();
    watching.set(id, wakers.add(wake));
    try {
      while (Date.now() < deadline && !signal?.aborted) {
        const changed = new Promise<void>((resolve) => {
          resume = resolve;
        });
        const result = await check();
        if (result) return result;
        await changed;
      }
      throw ArsipError.of('unavailable', 'wait.timeout');
    } finally {
      clearInterval(recheck);
      wakers.delete(wake);
      if (!wakers.size) watching.delete(id);
    }
  };
}
