/** One process at a time does what must not be done twice, such as polling a bot or holding its socket. */
import { hostname } from 'node:os';
import { fromNow, type Instant, now } from '../lib/dates.ts';
import { newId } from '../lib/ids.ts';
import { pause } from '../lib/pause.ts';
import { isAlive } from '../lib/processes.ts';
import type { Platform } from './platform.ts';

interface Lease {
  id: string;
  holder: string;
  host: string;
  pid: number;
  until: Instant;
}

export interface Leases {
  /**
   * Runs `work` whenever this process holds the lease, and stands by while another does. The signal aborts when the
   * lease is lost. Returns the function that ends the work and gives the lease up.
   */
  hold(name: string, work: (signal: AbortSignal) => Promise<void>): () => Promise<void>;
  isHeld(name: string): Promise<boolean>;
}

/** A holder that died on this machine need not be waited out. */
const stands = ({ until, host, pid }: Lease): boolean => until > now() && (host !== hostname() || isAlive(pid));

/** How many leases with this in their name are held. Those that a killed process left behind are cleared away. */
export async function countLeases(store: Platform['store'], part: string): Promise<number> {
  const leases = store.collection<Lease>({ name: 'leases' });
  const all = await leases.find({ where: { id: { contains: part } } });
  const lapsed = all.filter((lease) => !stands(lease));
  for (const { id, until } of lapsed) await leases.remove({ id, until });
  return all.length - lapsed.length;
}

export function createLeases({ store, log }: Pick<Platform, 'store' | 'log'>, termMs = 20_000): Leases {
  const leases = store.collection<Lease>({ name: 'leases' });
  const holder = newId();

  /** Takes or renews the lease. Null when the store did not answer. */
  async function claim(id: string): Promise<boolean | null> {
    const mine = { id, holder, host: hostname(), pid: process.pid, until: fromNow(termMs) };
    try {
      const current = await leases.get(id);
      if (current && current.holder !== holder && stands(current)) return false;
      return Boolean(await (current ? leases.replace({ ...mine, rev: current.rev }) : leases.insert(mine)));
    } catch (err) {
      log.warn({ err, lease: id }, 'Could not claim a lease');
      return null;
    }
  }

  async function workWhileHeld(id: string, work: Parameters<Leases['hold']>[1], stop: AbortSignal): Promise<void> {
    const term = new AbortController();
    const end = (): void => term.abort();
    // Cut off from the store, the holder stops before anyone else may start.
    const lapse = setTimeout(end, termMs * 0.8);
    stop.addEventListener('abort', end, { signal: term.signal });
    const working = work(term.signal)
      .catch((err: unknown) => log.error({ err, lease: id }, 'The work under a lease failed'))
      .finally(end);
    for (;;) {
      await pause(termMs / 5, term.signal);
      const kept = !term.signal.aborted && (await claim(id));
      if (kept === false) break;
      if (kept) lapse.refresh();
    }
    end();
    clearTimeout(lapse);
    await working;
  }

  return {
    hold(id, work) {
      const stop = new AbortController();
      const holding = (async () => {
        while (!stop.signal.aborted) {
          if ((await claim(id)) && !stop.signal.aborted) await workWhileHeld(id, work, stop.signal);
          await pause(termMs / 20, stop.signal);
        }
      })();
      return async () => {
        stop.abort();
        await holding;
        await leases.remove({ id, holder }).catch((err: unknown) => log.warn({ err }, 'Could not give up a lease'));
      };
    },
    async isHeld(id) {
      const lease = await leases.get(id);
      return lease !== null && stands(lease);
    },
  };
}
