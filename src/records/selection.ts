import { setImmediate as yieldToOthers } from 'node:timers/promises';
import type { Listing } from '../platform/store/listing.ts';
import type { Page } from '../platform/store/records.ts';
import type { RecordCondition } from './clauses.ts';
import type { RecordData } from './schema.ts';

const SCAN_BATCH = 500;

/** The records that match a filter. */
export interface Selection {
  page(page: { limit: number; cursor?: string }): Promise<Page<RecordData>>;
  count(): Promise<number>;
  all(): AsyncIterable<RecordData[]>;
}

/** What the store lists, narrowed by the conditions that it cannot check itself. */
export function select<T>(
  listing: Listing<T> & Pick<Selection, 'count'>,
  conditions: RecordCondition[],
  dataOf: (stored: T) => RecordData,
): Selection {
  const matches = (stored: T): boolean => conditions.every(({ holds }) => holds(dataOf(stored)));

  async function* batches(limit: number, from?: string): AsyncGenerator<T[]> {
    let cursor = from;
    do {
      const { records, next } = await listing.page({ limit, cursor });
      if (records.length) yield records.filter(matches);
      cursor = next ?? undefined;
      await yieldToOthers();
    } while (cursor);
  }

  return {
    async *all() {
      for await (const batch of batches(SCAN_BATCH)) yield batch.map(dataOf);
    },
    async page({ limit, cursor }) {
      const found: T[] = [];
      for await (const batch of batches(conditions.length ? SCAN_BATCH : limit + 1, cursor)) {
        if (found.push(...batch) > limit) break;
      }
      const last = found.length > limit && found[limit - 1];
      return { records: found.slice(0, limit).map(dataOf), next: last ? listing.cursorAfter(last) : null };
    },
    async count() {
      if (!conditions.length) return listing.count();
      let count = 0;
      for await (const batch of batches(SCAN_BATCH)) count += batch.length;
      return count;
    },
  };
}
