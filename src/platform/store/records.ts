/** What every feature does with a collection, written once on top of the port. */
import { setImmediate } from 'node:timers/promises';
import { z } from 'zod';
import { ArsipError } from '../../lib/errors.ts';
import { readPlace, writePlace } from './cursors.ts';
import type { Collection, FieldPath, Identified, Query, Stored, Where } from './store.ts';

/** Far more than writers who race for one record need. A write that loses this often can never succeed. */
export const MAX_WRITE_ATTEMPTS = 500;

export const writeKeptFailing = (): ArsipError =>
  ArsipError.of('unavailable', 'store.contended', { times: MAX_WRITE_ATTEMPTS });

export async function findOne<T extends Identified>(
  collection: Collection<T>,
  where: NoInfer<Where<T>>,
  order: NoInfer<Pick<Query<T>, 'orderBy' | 'descending'>> = {},
): Promise<Stored<T> | null> {
  return (await collection.find({ where, ...order, limit: 1 }))[0] ?? null;
}

/** Inserts a record whose id comes from its cause. On a second run, returns the record that the first run made. */
export async function insertOnce<T extends Identified>(
  collection: Collection<T>,
  record: NoInfer<T>,
): Promise<Stored<T>> {
  const stored = (await collection.insert(record)) ?? (await collection.get(record.id));
  if (!stored) throw ArsipError.of('conflict', 'record.taken');
  return stored;
}

/**
 * Applies `change` to the newest state of a record, again if someone else wrote in between.
 * `change` returns the fields to set, or null to leave the record alone. Null when there is no such record.
 */
export async function update<T extends Identified>(
  collection: Collection<T>,
  id: string,
  change: NoInfer<(current: Stored<T>) => Partial<T> | null | Promise<Partial<T> | null>>,
): Promise<Stored<T> | null> {
  for (let attempt = 0; attempt < MAX_WRITE_ATTEMPTS; attempt++) {
    const current = await collection.get(id);
    const fields = current && (await change(current));
    if (!current || !fields) return current;
    // Under another id, the write would land on another record.
    if (fields.id !== undefined && fields.id !== id) throw new Error(`An update of ${id} tried to change its id.`);
    const written = await collection.replace({ ...current, ...fields });
    if (written) return written;
  }
  throw writeKeptFailing();
}

/** A collection in which every record that is written first gets the fields that `derive` works out from it. */
export function deriving<T extends Identified>(
  collection: Collection<T>,
  derive: NoInfer<(record: T) => Partial<T>>,
): Collection<T> {
  const derived = <One extends T>(record: One): One => ({ ...record, ...derive(record) });
  return {
    ...collection,
    insert: (record) => collection.insert(derived(record)),
    insertMany: (records) => collection.insertMany(records.map(derived)),
    replace: (record) => collection.replace(derived(record)),
    replaceMany: (records) => collection.replaceMany(records.map(derived)),
    putMany: (records) => collection.putMany(records.map(derived)),
  };
}

export interface Page<T> {
  records: T[];
  next: string | null;
}

/** One page, with an opaque cursor for the next. */
export async function findPage<T extends Identified>(
  collection: Collection<T>,
  { cursor, ...query }: NoInfer<Omit<Query<T>, 'after'>> & { limit: number; cursor?: string },
): Promise<Page<Stored<T>>> {
  const found = await collection.find({
    ...query,
    limit: query.limit + 1,
    after: cursor ? readCursor(cursor) : undefined,
  });
  const records = found.slice(0, query.limit);
  const last = found.length > query.limit ? records.at(-1) : undefined;
  return { records, next: last ? cursorAfter(last, query.orderBy) : null };
}

export function cursorAfter<T extends Identified>(record: T, orderBy: NoInfer<FieldPath<T>> = 'id'): string {
  return writePlace([valueAt(record, orderBy), record.id]);
}

/** Every match, a batch at a time, so that memory stays flat. */
export async function* inBatches<T extends Identified>(
  collection: Collection<T>,
  query: NoInfer<Omit<Query<T>, 'after'>> = {},
): AsyncGenerator<Stored<T>[]> {
  let cursor: string | undefined;
  do {
    const page = await findPage(collection, { ...query, limit: query.limit ?? 500, cursor });
    if (page.records.length) yield page.records;
    cursor = page.next ?? undefined;
    // SQLite answers at once, so without this nobody else would be served until the end.
    if (cursor) await setImmediate();
  } while (cursor);
}

/** The ids of the matches: what a task's `unfinished` usually returns. */
export async function idsWhere<T extends Identified>(
  collection: Collection<T>,
  where: NoInfer<Where<T>>,
): Promise<string[]> {
  return (await collection.sum({ where, groupBy: ['id'] })).map(({ key }) => String(key[0]));
}

function valueAt<T>(record: T, field: FieldPath<T>): unknown {
  return field.split('.').reduce<unknown>((value, key) => (value as Record<string, unknown> | null)?.[key], record);
}

const placeSchema = z.tuple([z.union([z.string(), z.number()]), z.string()], z.unknown());

function readCursor(cursor: string): Query<Identified>['after'] {
  const [value, id] = readPlace(cursor, placeSchema);
  return { value, id };
}
