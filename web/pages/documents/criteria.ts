import { computed, reactive } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import type { QueryOf } from '../../kit/endpoints.ts';

export type SearchQuery = QueryOf<'get', '/api/documents/search'>;
export type CriterionName = Exclude<keyof SearchQuery, 'limit'>;

/** The question (`q`) and the filters, under the API's names. They live in the address, so a view can be linked to. */
export interface Criteria {
  values: Partial<Record<CriterionName, string>>;
  set(name: CriterionName, value: string | number | null | undefined): void;
  clear(): void;
}

export function useCriteria(): Criteria {
  const [route, router] = [useRoute(), useRouter()];
  const values = computed(() =>
    Object.fromEntries(Object.entries(route.query).flatMap(([name, value]) => (value ? [[name, String(value)]] : []))),
  );
  const set: Criteria['set'] = (name, value) =>
    router.replace({ query: { ...values.value, [name]: value || undefined } });
  return reactive({
    values,
    set,
    clear: () => router.replace({ query: {} }),
  });
}
