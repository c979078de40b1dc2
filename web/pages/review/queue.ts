import { computed, reactive, ref, shallowRef, watch } from 'vue';
import type { DocumentView } from '../../../src/documents/view.ts';
import { api } from '../../kit/api.ts';
import { type DocumentChange, fullPictureOf, isPhotoOrPdf, revise, undo } from '../../kit/documents.ts';
import { type Load, useLoad } from '../../kit/load.ts';

/** The queue holds this many at a time, and fills up as they are settled. */
const BATCH = 200;

export interface Queue {
  load: Load<{ documents: DocumentView[]; count: number }>;
  current: DocumentView | undefined;
  position: number;
  /** What was settled on this visit, the latest last. */
  settled: DocumentView[];
  move(step: 1 | -1): void;
  settle(change: DocumentChange): Promise<void>;
  takeBack(): Promise<void>;
}

export function useQueue(): Queue {
  const load = useLoad(
    async () => {
      const [{ documents }, { count }] = await Promise.all([
        api.get('/api/documents', { query: { status: 'review', limit: BATCH } }),
        api.get('/api/documents/totals', { query: { status: 'review' } }),
      ]);
      return { documents, count };
    },
    { live: ['documents'] },
  );
  const waiting = computed(() => load.data?.documents ?? []);
  const current = shallowRef<DocumentView>();
  const settled = ref<DocumentView[]>([]);
  const positionIn = (documents: DocumentView[]): number =>
    documents.findIndex(({ callCode }) => callCode === current.value?.callCode);

  // The document on show changes only at the person's own key, or their next Enter would confirm one that they never saw.
  watch(waiting, (documents) => {
    current.value = documents[positionIn(documents)] ?? current.value ?? documents[0];
  });

  function neighbour(step: 1 | -1): DocumentView | undefined {
    return waiting.value.at((positionIn(waiting.value) + step) % waiting.value.length);
  }

  watch(current, function fetchAhead() {
    const next = neighbour(1);
    const picture = next && isPhotoOrPdf(next) && fullPictureOf(next);
    if (picture) new Image().src = picture;
  });

  return reactive({
    load,
    current,
    settled,
    position: computed(() => Math.max(0, positionIn(waiting.value))),
    move(step: 1 | -1): void {
      current.value = neighbour(step);
    },
    async settle(change: DocumentChange): Promise<void> {
      if (!current.value) return;
      const next = neighbour(1);
      const document = await revise(current.value.callCode, change);
      if (document.revision > current.value.revision) settled.value.push(document);
      await load.reload();
      const others = waiting.value.filter(({ callCode }) => callCode !== document.callCode);
      current.value = others.find(({ callCode }) => callCode === next?.callCode) ?? others[0];
    },
    async takeBack(): Promise<void> {
      const last = settled.value.at(-1);
      if (!last) return;
      current.value = await undo(last.callCode);
      settled.value.pop();
      await load.reload();
    },
  });
}
