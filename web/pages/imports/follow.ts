import { type Ref, ref, watch } from 'vue';
import type { ImportView } from '../../../src/etl/imports/view.ts';
import { api } from '../../kit/api.ts';
import { readEvents } from '../../kit/events.ts';
import { type Load, useLoad } from '../../kit/load.ts';
import { STATUSES } from './statuses.ts';

const RETRY_MS = 1000;

interface Progress {
  processed: number;
  total: number;
}

/** An import that keeps itself up to date for as long as the server is at work on it. */
export function useImport(importId: string): { load: Load<ImportView>; progress: Ref<Progress> } {
  const load = useLoad(() => api.get<ImportView>(`/api/etl/imports/${encodeURIComponent(importId)}`));
  const progress = ref({ processed: 0, total: 0 });

  /** Runs until the status changes. A stream that breaks is opened again. */
  async function follow(stream: string, signal: AbortSignal): Promise<void> {
    progress.value = { processed: 0, total: 0 };
    const show = ({ data }: { data: string }): void => {
      progress.value = JSON.parse(data);
    };
    while (!signal.aborted) {
      await readEvents(`/api/etl/${stream}/${importId}`, show, { signal }).catch(() => {});
      if (!signal.aborted) await load.reload();
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }

  watch(
    () => load.data?.status,
    (status, _, onCleanup) => {
      const stream = status && STATUSES[status].stream;
      const listening = new AbortController();
      onCleanup(() => listening.abort());
      if (stream) void follow(stream, listening.signal);
    },
  );
  return { load, progress };
}
