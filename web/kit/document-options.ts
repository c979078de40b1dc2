import type { Ref } from 'vue';
import type { DocumentView } from '../../src/documents/view.ts';
import { api } from './api.ts';
import { useDebounced } from './debounced.ts';
import { nameOf, totalOf } from './documents.ts';
import { day } from './format.ts';
import { type Load, useLoad } from './load.ts';

const CALL_CODE = /^(\w+-){4}\d+(:\d+)?$/;

const labelOf = (document: DocumentView): string =>
  [nameOf(document), document.number, document.date && day(document.date), document.total && totalOf(document)]
    .filter(Boolean)
    .join(' · ');

/** The documents that typed words or a call code may mean, for a select. */
export function useDocumentOptions(
  search: Ref<string>,
  isShown: () => boolean = () => true,
): Load<{ value: string; label: string }[]> {
  const words = useDebounced(search);
  return useLoad(
    async () => {
      if (!isShown()) return [];
      if (CALL_CODE.test(words.value)) return [{ value: words.value, label: words.value.toUpperCase() }];
      const { documents } = await api.get('/api/documents', { query: { words: words.value, limit: 20 } });
      return documents.map((document) => ({ value: document.callCode, label: labelOf(document) }));
    },
    { watch: [isShown, words] },
  );
}
