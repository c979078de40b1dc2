/** Records in an order, a page at a time, also where no single query gives that order. */
import { cursorAfter, findPage, type Page } from './records.ts';
import type { Collection, Identified, Query } from './store.ts';

export interface Listing<T> {
  page(page: { limit: number; cursor?: string }): Promise<Page<T>>;
  cursorAfter(record: T): string;
}

export function listingOf<T extends Identified>(
  collection: Collection<T>,
  query: NoInfer<Pick<Query<T>, 'where' | 'orderBy'>>,
): Listing<T> {
  return {
    page: ({ limit, cursor }) => findPage(collection, { ...query, limit, cursor }),
    cursorAfter: (record) => cursorAfter(record, query.orderBy),
  };
}
