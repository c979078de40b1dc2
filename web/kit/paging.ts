import { watch } from 'vue';
import { type Load, type LoadOptions, useLoad } from './load.ts';

export interface Slice<Item> {
  items: Item[];
  next: string | null;
}

/** Whatever else the first page brought, such as totals, stays in `data`. */
export interface Pages<Item, Page extends Slice<Item> = Slice<Item>> extends Load<Page> {
  more(): Promise<void>;
}

/** `useLoad` for a list that comes by cursor. A reload fetches as many pages as are shown; `watch` starts over. */
export function usePages<Item, Page extends Slice<Item> = Slice<Item>>(
  fetchPage: (cursor: string | null) => Promise<Page & Slice<Item>>,
  options: LoadOptions = {},
): Pages<Item, Page> {
  let shown = 1;
  const startOver = (): void => {
    shown = 1;
  };
  watch([options.watch ?? [], options.subject ?? []].flat(), startOver, { flush: 'sync' });

  async function extend(before: Page): Promise<Page> {
    const { items, next } = await fetchPage(before.next);
    return { ...before, items: [...before.items, ...items], next };
  }

  const load = useLoad(async () => {
    let slice: Page = await fetchPage(null);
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
