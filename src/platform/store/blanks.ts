import type { Blanks, Collection, CollectionSpec, Identified, Stored } from './store.ts';

type Fields = Record<string, unknown>;

interface Packing {
  slim<One extends object>(record: One): One;
  whole<One extends object>(slim: One): One;
}

const isBlank = (value: unknown): boolean => value === null || (Array.isArray(value) && !value.length);

function packingOf(blanks: Blanks): Packing {
  const blankFields = new Map(Object.entries(blanks).filter(([, value]) => isBlank(value)));
  const template = JSON.stringify(Object.fromEntries(blankFields));
  const lists = Object.entries(blanks).flatMap(([field, value]) =>
    Array.isArray(value) && value.length ? { field, items: packingOf(value[0]) } : [],
  );

  function withItems<One>(record: Fields, way: keyof Packing): One {
    for (const { field, items } of lists) {
      const list = record[field];
      if (Array.isArray(list)) record[field] = list.map(items[way]);
    }
    return record as One;
  }

  return {
    slim(record) {
      const kept: Fields = {};
      for (const field in record) if (!isBlank(record[field]) || !blankFields.has(field)) kept[field] = record[field];
      return withItems(kept, 'slim');
    },
    // Parsed each time, so that no two records share a list.
    whole: (slim) => withItems(Object.assign(JSON.parse(template), slim), 'whole'),
  };
}

/** Writes records without their `blanks`, and reads them with. A filter cannot tell the difference. */
export function sparingBlanks<T extends Identified>(
  collection: Collection<T>,
  { blanks }: CollectionSpec<T>,
): Collection<T> {
  if (!blanks) return collection;
  const { slim, whole } = packingOf(blanks);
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
