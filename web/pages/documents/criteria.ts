import { computed, reactive } from 'vue';
import { useRoute, useRouter } from 'vue-router';

/** The question (`q`) and the filters, under the API's names. They live in the address, so a view can be linked to. */
export interface Criteria {
  values: Record<string, string>;
  set(name: string, value: string | number | null | undefined): void;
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
