/** Which processes are at work on this data, for what must not happen behind their backs. */
import { once } from 'node:events';
import { newId } from '../lib/ids.ts';
import { countLeases, createLeases } from './leases.ts';
import type { Platform } from './platform.ts';
import type { Store } from './store/store.ts';

const PREFIX = 'running:';

export function markRunning(parts: Pick<Platform, 'store' | 'log'>): {
  marked: Promise<unknown>;
  stop(): Promise<void>;
} {
  const held = new EventTarget();
  const marked = once(held, 'held');
  const stop = createLeases(parts).hold(PREFIX + newId(), async (signal) => {
    held.dispatchEvent(new Event('held'));
    await once(signal, 'abort');
  });
  return { marked, stop };
}

export const countRunning = (store: Store): Promise<number> => countLeases(store, PREFIX);
