import type { Option, OptionPage, OptionQuery } from '../../src/options/option.ts';
import { api } from './api.ts';

export type { Option };
export type OptionKey = Option['key'];

export function fetchOptions(source: string, query: Partial<OptionQuery>): Promise<OptionPage> {
  return api.post('/api/:source/get-option-tree', { params: { source }, body: query });
}

/** The items with these keys. A key that the source does not know is left out. */
export async function optionsWithKeys(source: string, keys: OptionKey[]): Promise<Option[]> {
  if (!keys.length) return [];
  const query = { keys: [...new Set(keys)].slice(0, 1000), perPage: 1000 };
  return (await api.post('/api/:source/get-option', { params: { source }, body: query })).options;
}
