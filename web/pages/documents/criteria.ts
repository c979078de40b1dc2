import { computed, reactive } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import type { QueryOf } from '../../kit/endpoints.ts';
import { today } from '../../kit/format.ts';
import { daysOf, PERIODS } from './periods.ts';

export type SearchQuery = QueryOf<'get', '/api/documents/search'>;
export type CriterionName = Exclude<keyof SearchQuery, 'limit'>;
type Address = Partial<Record<CriterionName | 'period' | 'sort', string>>;

/** What the page shows. It lives in the address, so a view can be linked to and saved. */
export interface Criteria {
  address: Address;
  /** The question (`q`) and the filters, under the API's names. A `period` is here as `from` and `to`. */
  values: Partial<Record<CriterionName, string>>;
  set(name: keyof Address, value: string | number | null | undefined): void;
  clear(): void;
}

export function useCriteria(): Criteria {
  const [route, router] = [useRoute(), useRouter()];
  const address = computed<Address>(() =>
    Object.fromEntries(Object.entries(route.query).flatMap(([name, value]) => (value ? [[name, String(value)]] : []))),
  );
  const values = computed(() => {
    const { period, sort: _, ...filters } = address.value;
    const known = PERIODS.find((name) => name === period);
    return { ...filters, ...(known && daysOf(known, today())) };
  });

  const set: Criteria['set'] = (name, value) => {
    const query = { ...address.value };
    if (name === 'period') Object.assign(query, { from: undefined, to: undefined });
    if (name === 'from' || name === 'to') {
      if ((value || undefined) === values.value[name]) return;
      Object.assign(query, { period: undefined, from: values.value.from, to: values.value.to });
    }
    void router.replace({ query: { ...query, [name]: value || undefined } });
  };
  return reactive({ address, values, set, clear: () => router.replace({ query: {} }) });
}
