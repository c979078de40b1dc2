import type { Collection, CollectionSpec, Identified, Stored } from './store.ts';

const isBlank = (value: unknown): boolean => value === null || (Array.isArray(value) && !value.length);

/** Writes records without their `blanks`, and reads them with. A filter cannot tell the difference. */
export function sparingBlanks<T extends Identified>(
  collection: Collection<T>,
  { blanks }: CollectionSpec<T>,
): Collection<T> {
  if (!blanks) return collection;
  const blankFields = new Map(Object.entries(blanks).filter(([, value]) => isBlank(value)));
  const template = JSON.stringify(Object.fromEntries(blankFields));

  function slim<One extends T>(record: One): One {
    const kept: Partial<One> = {};
    for (const field in record) if (!isBlank(record[field]) || !blankFields.has(field)) kept[field] = record[field];
    return kept as One;
  }
  // Parsed each time, so that no two records share a list.
  const whole = (record: Stored<T>): Stored<T> => Object.assign(JSON.parse(template), record);
  const asWritten = (record: T, written: Stored<T> | null): Stored<T> | null =>
    written && { ...record, rev: written.rev };

  return {
    ...collection,
    get: (id) => collection.get(id).then((record) => record && whole(record)),
    find: async (query) => (await collection.find(query)).map(whole),
    insert: async (record) => asWritten(record, await collection.insert(slim(record))),
    replace: async (record) => asWritten(record, await collection.replace(slim(record))),
    insertMany: (records) => collection.insertMany(records.map(slim)),
    replaceMany: (records) => collection.replaceMany(records.map(slim)),
    putMany: (records) => collection.putMany(records.map(slim)),
  };
}
