import { setTimeout as sleep } from 'node:timers/promises';

/** Waits that long, or less if the signal aborts first. Never throws. */
export async function pause(ms: number, signal?: AbortSignal): Promise<void> {
  await sleep(ms, null, { signal }).catch(() => {});
}
