/** The orders that a table's rows were last put in, so that the next page or reader need not read every match again. */
import type { Scalar } from '../platform/store/store.ts';

export type SortPlace = [value: Scalar, id: string];

const MAX_ORDERS = 4;
/** In case the news of another process's write was lost. */
const KEPT_MS = 60_000;

export interface RowOrders {
  get(key: string, read: () => Promise<SortPlace[]>): Promise<SortPlace[]>;
  clear(): void;
}

export function createRowOrders(): RowOrders {
  const kept = new Map<string, Promise<SortPlace[]>>();
  let expiry: NodeJS.Timeout | undefined;

  function clear(): void {
    kept.clear();
    clearTimeout(expiry);
    expiry = undefined;
  }

  return {
    clear,
    get(key, read) {
      const known = kept.get(key);
      if (known) return known;
      const places = read();
      kept.set(key, places);
      for (const oldest of [...kept.keys()].slice(0, -MAX_ORDERS)) kept.delete(oldest);
      places.catch(clear);
      expiry ??= setTimeout(clear, KEPT_MS).unref();
      return places;
    },
  };
}
