import { shallowRef } from 'vue';
import type { CatalogView } from '../../server/routes/catalog.ts';
import { api } from './api.ts';
import { say } from './localizer.ts';

const known = shallowRef<CatalogView>({ topics: [], categories: [] });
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

type Option = { value: string; label: string };

const topicOptions = (): Option[] => catalog().topics.map(({ code, name }) => ({ value: code, label: say(name) }));
export const categoryOptions = (): Option[] =>
  catalog().categories.map(({ name }) => ({ value: name.en, label: say(name) }));

const labelIn = (options: Option[], wanted: string): string =>
  options.find(({ value }) => value === wanted)?.label ?? wanted;

export const topicName = (code: string): string => labelIn(topicOptions(), code);
export const categoryName = (category: string): string => labelIn(categoryOptions(), category);
