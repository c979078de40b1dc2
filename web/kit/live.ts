import { computed, onScopeDispose, ref, watch } from 'vue';
import type { LiveEvents } from '../../server/live/live-events.ts';
import { urlOf } from './api.ts';
import { readEvents } from './events.ts';
import { me } from './session.ts';

const FIRST_RETRY_MS = 500;
const LAST_RETRY_MS = 10_000;

const bus = new EventTarget();
let lastEventId = '';

/** True while the stream is down and trying again. */
export const reconnecting = ref(false);

/** Listens to the tab's one live stream for as long as the calling component lives. */
export function onLive<Name extends keyof LiveEvents>(name: Name, listener: (data: LiveEvents[Name]) => unknown): void {
  const relay = (event: Event): unknown => event instanceof CustomEvent && listener(event.detail);
  bus.addEventListener(name, relay);
  onScopeDispose(() => bus.removeEventListener(name, relay));
}

async function listen(signal: AbortSignal): Promise<void> {
  let failures = 0;
  while (!signal.aborted) {
    await readEvents(
      urlOf('/api/live'),
      ({ event = 'message', id, data }) => {
        failures = 0;
        reconnecting.value = false;
        lastEventId = id ?? lastEventId;
        bus.dispatchEvent(new CustomEvent(event, { detail: JSON.parse(data) }));
      },
      { signal, headers: lastEventId ? { 'last-event-id': lastEventId } : {} },
    ).catch(() => {});
    reconnecting.value = failures > 0 && !signal.aborted;
    const pauseMs = Math.min(FIRST_RETRY_MS * 2 ** failures++, LAST_RETRY_MS);
    await new Promise((resolve) => setTimeout(resolve, pauseMs * (0.5 + Math.random())));
  }
}

/**
 * Keeps the stream open while someone is signed in. A browser allows six connections to a host over HTTP/1.1, so of
 * the tabs in the background only one listens; the others catch up on `ready` when they are shown again.
 */
export function keepLive(): void {
  const visible = ref(!document.hidden);
  const holdsLock = ref(false);
  document.addEventListener('visibilitychange', () => {
    visible.value = !document.hidden;
  });
  const holdLock = (): Promise<never> =>
    new Promise(() => {
      holdsLock.value = true;
    });
  navigator.locks?.request('arsip-live', holdLock).catch(() => {});

  const listenerId = computed(() => (visible.value || holdsLock.value) && me.value?.id);
  watch(
    listenerId,
    (personId, _, onCleanup) => {
      const connection = new AbortController();
      onCleanup(() => connection.abort());
      if (personId) void listen(connection.signal);
    },
    { immediate: true },
  );
}
