/** `ARSIP_RATES=ecb`: fetches the ECB's rates once a day. */
import { addDays, DAY_MS, dayIn, fromNow, HOUR_MS, type Instant, MINUTE_MS, now } from '../lib/dates.ts';
import { messageOf } from '../lib/errors.ts';
import type { Task } from '../platform/jobs/tasks.ts';
import type { Platform } from '../platform/platform.ts';
import { MAX_ECB_BYTES } from './ecb-file.ts';

const ID = 'ecb';
/** The ECB publishes near 16:00 in Frankfurt, which is 15:00 UTC in winter. */
const FETCH_TIME = 'T16:00:00.000Z';
/** Its short file reaches back 90 days. */
const SHORT_FILE_MS = 80 * DAY_MS;

export interface RateFetch {
  id: string;
  nextAt: Instant;
  fetchedAt: Instant | null;
  /** Why the last try failed. */
  error: string | null;
}

async function download(url: string): Promise<Uint8Array> {
  const response = await fetch(url, { signal: AbortSignal.timeout(2 * MINUTE_MS) });
  if (!response.ok || !response.body) throw new Error(`The server answered ${response.status}.`);
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body) {
    size += chunk.length;
    if (size > MAX_ECB_BYTES) throw new Error('The file is far larger than any of the ECB.');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function nextFetch(): Instant {
  const today = dayIn('UTC');
  return today + FETCH_TIME > now() ? today + FETCH_TIME : addDays(today, 1) + FETCH_TIME;
}

export function createRateFetching(
  { settings, store, log }: Pick<Platform, 'settings' | 'store' | 'log'>,
  keep: (bytes: Uint8Array) => Promise<unknown>,
): { tasks: Task[]; last(): Promise<RateFetch | null> } {
  const fetches = store.collection<RateFetch>({ name: 'rateFetches' });
  const last = (): Promise<RateFetch | null> => fetches.get(ID);
  const isDue = (state: RateFetch | null): boolean => !state || state.nextAt <= now();

  async function run(): Promise<void> {
    const state = await last();
    if (!isDue(state)) return;
    const fetchedAt = state?.fetchedAt ?? null;
    const file = fetchedAt && fetchedAt > fromNow(-SHORT_FILE_MS) ? 'eurofxref-hist-90d.xml' : 'eurofxref-hist.zip';
    try {
      await keep(await download(`${settings.ARSIP_RATES_URL}/${file}`));
      await fetches.putMany([{ id: ID, nextAt: nextFetch(), fetchedAt: now(), error: null }]);
    } catch (err) {
      log.warn({ err }, 'Could not fetch exchange rates. Trying again in an hour');
      await fetches.putMany([{ id: ID, nextAt: fromNow(HOUR_MS), fetchedAt, error: messageOf(err) }]);
    }
  }

  const unfinished = async (): Promise<string[]> => (isDue(await last()) ? [ID] : []);
  return { last, tasks: settings.ARSIP_RATES === 'ecb' ? [{ queue: 'rates', concurrency: 1, run, unfinished }] : [] };
}
