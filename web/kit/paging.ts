import { watch } from 'vue';
import { type Load, useLoad } from './load.ts';

export interface Slice<Item> {
  items: Item[];
  next: string | null;
}

export interface Pages<Item> extends Load<Slice<Item>> {
  more(): Promise<void>;
}

/** `useLoad` for a list that comes by cursor. A reload fetches as many pages as are shown; `watch` starts over. */
export function usePages<Item>(
  fetchPage: (cursor: string | null) => Promise<Slice<Item>>,
  options: Parameters<typeof useLoad>[1] = {},
): Pages<Item> {
  let shown = 1;
  const startOver = (): void => {
    shown = 1;
  };
  watch([options.watch ?? []].flat(), startOver, { flush: 'sync' });

  async function extend({ items, next }: Slice<Item>): Promise<Slice<Item>> {
    const page = await fetchPage(next);
    return { items: [...items, ...page.items], next: page.next };
  }

  const load = useLoad(async () => {
    let slice = await fetchPage(null);
    for (let pages = 1; pages < shown && slice.next; pages++) slice = await extend(slice);
    return slice;
  }, options);

  async function more(): Promise<void> {
    const before = load.data;
    if (!before?.next) return;
    const longer = await extend(before);
    shown++;
    // A reload that crossed this request knows nothing of the new page.
    if (load.data !== before || load.loading) return load.reload();
    load.data = longer;
  }

  return Object.assign(load, { more });
}
