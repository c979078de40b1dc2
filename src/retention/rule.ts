import { z } from 'zod';
import type { Instant } from '../lib/dates.ts';
import { inBatches } from '../platform/store/records.ts';
import type { Collection, Identified, Query } from '../platform/store/store.ts';

export const RETAINED_KINDS = ['messages', 'notifications', 'runs', 'uploads', 'imports', 'exports', 'jobs'] as const;
export type RetainedKind = (typeof RETAINED_KINDS)[number];

const BATCH_SIZE = 100;

/** From its start, which is empty for "since ever", up to but without its end. */
export interface AgeRange {
  gte: Instant;
  lt: Instant;
}

export interface ExpiredBatch {
  count: number;
  remove(): Promise<unknown>;
}

/** A feature's part in pruning. */
export interface RetentionRule {
  kind: RetainedKind;
  /** What was stored in this range and has served. Looking changes nothing. */
  expired(range: AgeRange): AsyncIterable<ExpiredBatch>;
}

export const retentionViewSchema = z.object({
  periods: z.array(z.object({ kind: z.enum(RETAINED_KINDS), days: z.number().nullable().describe('Null for ever') })),
  keptBefore: z.string().nullable().describe('What was stored before this upgrade stays until an admin agrees'),
});
export type RetentionView = z.infer<typeof retentionViewSchema>;

export const prunedCountSchema = z.object({ kind: z.enum(RETAINED_KINDS), count: z.number() });
export type PrunedCount = z.infer<typeof prunedCountSchema>;

export const isInRange = (at: Instant, { gte, lt }: AgeRange): boolean => at >= gte && at < lt;

export const withIdsOf = (records: Identified[]): { id: { in: string[] } } => ({
  id: { in: records.map(({ id }) => id) },
});

interface Expiry<T> extends Pick<Query<T>, 'where' | 'orderBy'> {
  hasServed(record: T): boolean | Promise<boolean>;
  /** When there is more to do than to remove the records. */
  remove?(records: T[]): Promise<unknown>;
}

/** `where` should be just a range of an index. Any other condition belongs in `hasServed`, so that each read is short. */
export async function* expiredIn<T extends Identified>(
  collection: Collection<T>,
  { hasServed, remove = (records) => collection.remove(withIdsOf(records)), ...query }: NoInfer<Expiry<T>>,
): AsyncGenerator<ExpiredBatch> {
  for await (const batch of inBatches(collection, { ...query, limit: BATCH_SIZE })) {
    const served: T[] = [];
    for (const record of batch) if (await hasServed(record)) served.push(record);
    if (served.length) yield { count: served.length, remove: () => remove(served) };
  }
}
