import { computed, type Ref, ref, watch } from 'vue';
import type { ImportView } from '../../../src/etl/imports/view.ts';
import { api } from '../../kit/api.ts';
import { onLive } from '../../kit/live.ts';
import { type Load, useLoad } from '../../kit/load.ts';
import { STATUSES } from './statuses.ts';

interface Progress {
  processed: number;
  total: number;
}

/** An import that keeps itself up to date for as long as the server is at work on it. */
export function useImport(importId: string): { load: Load<ImportView>; progress: Ref<Progress> } {
  const load: Load<ImportView> = useLoad(() => api.get('/api/etl/imports/:id', { params: { id: importId } }), {
    // An admin who looks at someone else's import gets none of its progress, but hears when its job ends.
    live: ['jobs'],
    liveUnless: () => !isWorking(),
  });
  const status = computed(() => load.data?.status);
  const isWorking = (): boolean => Boolean(status.value && STATUSES[status.value].isWorking);
  const progress = ref({ processed: 0, total: 0 });

  onLive('progress', (told) => {
    if (told.id !== importId) return;
    if (told.status === status.value) progress.value = { processed: told.processed ?? 0, total: told.total ?? 0 };
    else void load.reload();
  });
  watch(status, () => {
    progress.value = { processed: 0, total: 0 };
    // The answer that says "at work" may arrive after the event that says "done".
    if (isWorking()) void load.reload();
  });
  return { load, progress };
}
