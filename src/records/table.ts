import type { Instant } from '../lib/dates.ts';
import { idFrom } from '../lib/ids.ts';
import { fold } from '../lib/text.ts';
import { inBatches } from '../platform/store/records.ts';
import type { Collection, Index, Store, Stored } from '../platform/store/store.ts';
import { uniqueColumns } from './constraints.ts';
import { createRowOrders, type RowOrders } from './orders.ts';
import { type Column, findColumn, type Plain, type RecordData, type RecordSchema, type Value } from './schema.ts';
import { own, valueAt, valuesIn } from './values.ts';

const INTEGER_DIGITS = 16;
const NOT_ASCII = /[^\0-\x7f]/;

/** Who wrote a record last, when and why. An import undoes only the records that still bear its cause. */
interface Stamp {
  cause: string;
  changedAt: Instant;
  changedBy: string;
}

/** A record as it is stored. The fields stay under `data`, so that no name in a schema can collide with Arsip's. */
export interface StoredRecord extends Stamp {
  id: string;
  data: RecordData;
  /** The cause of a workflow step that made it, so that the step can run again. */
  origin?: string;
  /** The text that `q` searches, folded. */
  words: string;
  /**
   * The values that must be unique, under an index. Only rows written under a rule hold its claim, so adding the rule
   * to a table with duplicates, or dropping it, never leaves an index that is wrong.
   */
  claims: Record<string, Value | undefined>;
}

/** The stored records of one schema, with no viewer and no validation: for imports and for `Records` itself. */
export interface RecordTable {
  rows: Collection<StoredRecord>;
  /** Cleared by each write. */
  orders: RowOrders;
  idOf(key: Value | undefined): string;
  rowOf(data: RecordData, stamp: Stamp): StoredRecord;
  /** The rows that hold one of these values in a field. The first use of a field indexes it. */
  lookUp(fieldKey: string, values: Plain[]): Promise<Stored<StoredRecord>[]>;
}

/** How the store names a column. It cannot look into arrays, nor past a name with a dot. */
export function storedPathOf({ array, path }: Column): `data.${string}` | null {
  return array || path.some((name) => name.includes('.')) ? null : `data.${path.join('.')}`;
}

/** Calls `onWrite` after each write, also after one that failed halfway. */
function watched(rows: Collection<StoredRecord>, onWrite: () => void): Collection<StoredRecord> {
  return {
    ...rows,
    insert: (row) => rows.insert(row).finally(onWrite),
    insertMany: (many) => rows.insertMany(many).finally(onWrite),
    replace: (row) => rows.replace(row).finally(onWrite),
    replaceMany: (many) => rows.replaceMany(many).finally(onWrite),
    putMany: (many) => rows.putMany(many).finally(onWrite),
    remove: (where) => rows.remove(where).finally(onWrite),
  };
}

export function openTable(store: Store, schema: RecordSchema, onWrite?: () => void): RecordTable {
  const name = `records_${schema.name}`;
  const claimed = uniqueColumns(schema)
    .filter(({ array }) => !array)
    .map(({ field, path }) => ({ claim: `u${idFrom(field.key).slice(0, 8)}`, path }));
  const uniqueIndexes = claimed.map(({ claim }): [string, Index<StoredRecord>] => [
    claim,
    { fields: [`claims.${claim}`], unique: true },
  ]);
  const orders = createRowOrders();
  const rows = watched(store.collection<StoredRecord>({ name, indexes: Object.fromEntries(uniqueIndexes) }), () => {
    orders.clear();
    onWrite?.();
  });
  const searched = schema.columns.filter(({ field }) => field.api && field.type === 'string');
  const isNumbered = findColumn(schema, schema.primaryKey)?.field.type === 'integer';
  const indexed = new Map<string, Collection<StoredRecord>>();

  // Padded, so that records come in the order of their numbers.
  const idOf: RecordTable['idOf'] = (key) => String(key).padStart(isNumbered ? INTEGER_DIGITS : 0, '0');

  function wordsOf(data: RecordData): string {
    let words = isNumbered ? `${own(data, schema.primaryKey)} ` : '';
    for (const column of searched) {
      for (const value of valuesIn(data, column)) if (value) words += `${value} `;
    }
    return NOT_ASCII.test(words) ? fold(words) : words.toLowerCase();
  }

  function indexedBy(path: `data.${string}`): Collection<StoredRecord> {
    const collection =
      indexed.get(path) ?? store.collection<StoredRecord>({ name, indexes: { [idFrom(path)]: { fields: [path] } } });
    indexed.set(path, collection);
    return collection;
  }

  async function scanFor(column: Column, wanted: Set<unknown>): Promise<Stored<StoredRecord>[]> {
    const found: Stored<StoredRecord>[] = [];
    for await (const batch of inBatches(rows)) {
      found.push(...batch.filter(({ data }) => valuesIn(data, column).some((value) => wanted.has(value))));
    }
    return found;
  }

  return {
    rows,
    orders,
    idOf,
    rowOf(data, { cause, changedAt, changedBy }) {
      const claims: StoredRecord['claims'] = {};
      for (const { claim, path } of claimed) claims[claim] = valueAt(data, path) ?? undefined;
      return {
        id: idOf(own(data, schema.primaryKey)),
        data,
        words: wordsOf(data),
        claims,
        cause,
        changedAt,
        changedBy,
      };
    },
    async lookUp(fieldKey, values) {
      const column = findColumn(schema, fieldKey);
      const given = values.filter((value) => value !== null);
      if (!column || !given.length) return [];
      if (fieldKey === schema.primaryKey) return rows.find({ where: { id: { in: given.map(idOf) } } });
      const path = storedPathOf(column);
      if (!path || column.field.type === 'boolean') return scanFor(column, new Set(given));
      // Ordering by the field is what makes the store take its index.
      return indexedBy(path).find({ where: { [path]: { in: given as string[] } }, orderBy: path });
    },
  };
}
