import { shallowRef } from 'vue';
import type { CatalogView } from '../../server/routes/catalog.ts';
import { api } from './api.ts';
import type { SelectChoice } from './choices.ts';
import { say } from './localizer.ts';

const known = shallowRef<CatalogView>({ topics: [], categories: [], fields: [] });
let requested = false;

async function fetchCatalog(): Promise<void> {
  requested = true;
  try {
    known.value = await api.get('/api/catalog');
  } catch {
    requested = false;
  }
}

/** Fetched on first use. Until it arrives, codes stand in for names. */
function catalog(): CatalogView {
  if (!requested) void fetchCatalog();
  return known.value;
}

const topicOptions = (): SelectChoice[] =>
  catalog().topics.map(({ code, name }) => ({ value: code, label: say(name) }));
export const categoryOptions = (): SelectChoice[] =>
  catalog().categories.map(({ name }) => ({ value: name.en, label: say(name) }));

const labelIn = (options: SelectChoice[], wanted: string): string =>
  options.find(({ value }) => value === wanted)?.label ?? wanted;

export const topicName = (code: string): string => labelIn(topicOptions(), code);
export const categoryName = (category: string): string => labelIn(categoryOptions(), category);

export type ExtraFieldView = CatalogView['fields'][number];

/** The further fields of all topics. */
export const extraFields = (): ExtraFieldView[] => catalog().fields;

/** The one that a document's history calls `extra.KEY`. */
export const extraFieldAt = (path: string): ExtraFieldView | undefined =>
  extraFields().find(({ key }) => path === `extra.${key}`);

/** Those of a topic, and those whose values a document has kept from an earlier one. */
export function extraFieldsOf(topic: string, values: Record<string, string>): ExtraFieldView[] {
  const own = catalog().topics.find(({ code }) => code === topic)?.fields ?? [];
  return [
    ...own,
    ...extraFields().filter(({ key }) => Object.hasOwn(values, key) && !own.some((one) => one.key === key)),
  ];
}
