import { setImmediate as yieldToOthers } from 'node:timers/promises';
import { cursorAfter, findPage, inBatches, type Page } from '../platform/store/records.ts';
import type { Collection, Identified, Query } from '../platform/store/store.ts';
import type { RecordCondition } from './clauses.ts';
import type { RecordData } from './schema.ts';

const SCAN_BATCH = 500;

/** The records that match a filter. */
export interface Selection {
  page(page: { limit: number; cursor?: string }): Promise<Page<RecordData>>;
  count(): Promise<number>;
  all(): AsyncIterable<RecordData[]>;
}

/** What the store finds by `query`, narrowed by the conditions that it cannot check itself. */
export function select<T extends Identified>(
  collection: Collection<T>,
  query: NoInfer<Pick<Query<T>, 'where' | 'orderBy'>>,
  conditions: RecordCondition[],
  dataOf: (stored: T) => RecordData,
): Selection {
  const matches = (stored: T): boolean => conditions.every(({ holds }) => holds(dataOf(stored)));

  async function* all(): AsyncGenerator<RecordData[]> {
    for await (const batch of inBatches(collection, query)) {
      yield batch.filter(matches).map(dataOf);
      await yieldToOthers();
    }
  }

  return {
    all,
    async page({ limit, cursor }) {
      const batchSize = conditions.length ? SCAN_BATCH : limit + 1;
      const found: T[] = [];
      let from = cursor;
      do {
        const { records, next } = await findPage(collection, { ...query, limit: batchSize, cursor: from });
        found.push(...records.filter(matches));
        from = next ?? undefined;
        await yieldToOthers();
      } while (from && found.length <= limit);
      const last = found.length > limit && found[limit - 1];
      return { records: found.slice(0, limit).map(dataOf), next: last ? cursorAfter(last, query.orderBy) : null };
    },
    async count() {
      if (!conditions.length) return collection.count(query.where);
      let count = 0;
      for await (const batch of all()) count += batch.length;
      return count;
    },
  };
}
