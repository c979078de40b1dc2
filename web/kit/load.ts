import { onScopeDispose, shallowReactive, type WatchSource, watch } from 'vue';
import type { LiveEvents } from '../../server/live/live-events.ts';
import { onLive } from './live.ts';

/** A burst of live events, such as an import's, causes one reload in this long. */
const GATHER_MS = 400;

export interface Load<Data> {
  /** Stays while a reload is under way. Assign to it to show what a write returned. */
  data: Data | undefined;
  error: unknown;
  loading: boolean;
  reload(): Promise<void>;
}

export interface LoadOptions {
  watch?: WatchSource | WatchSource[];
  /** Watched too, and its change drops the data: one month's figures must not stand under another's name. */
  subject?: WatchSource;
  live?: (keyof LiveEvents)[];
  liveUnless?: () => boolean;
}

/**
 * Fetches now, again when a `watch` source changes, and again on the `live` events named or after a reconnection.
 * A slow answer never replaces a later one. `<LoadState>` draws the result.
 */
export function useLoad<Data>(fetchData: () => Promise<Data>, options: LoadOptions = {}): Load<Data> {
  const load = shallowReactive<Load<Data>>({ data: undefined, error: null, loading: true, reload });
  let latest = 0;
  let timer: number | undefined;

  async function reload(): Promise<void> {
    const turn = ++latest;
    load.loading = true;
    const outcome = await fetchData().then(
      (data) => ({ data, error: null }),
      (error: unknown) => ({ error }),
    );
    if (turn === latest) Object.assign(load, outcome, { loading: false });
  }

  function reloadSoon(): void {
    if (options.liveUnless?.()) return;
    timer ??= window.setTimeout(() => {
      timer = undefined;
      return load.loading ? reloadSoon() : reload();
    }, GATHER_MS);
  }

  if (options.subject) watch(options.subject, () => Object.assign(load, { data: undefined, error: null }));
  watch([options.watch ?? [], options.subject ?? []].flat(), reload, { immediate: true });
  if (options.live) for (const name of ['ready', ...options.live] as const) onLive(name, reloadSoon);
  onScopeDispose(() => clearTimeout(timer));
  return load;
}
