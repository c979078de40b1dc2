import {
  type AnyBulkWriteOperation,
  type Db,
  type Decimal128,
  type Document,
  type IndexDescription,
  MongoBulkWriteError,
  type Collection as MongoCollection,
} from 'mongodb';
import { gather, lazy } from '../../lib/async.ts';
import { codeOf, explain, isDuplicateKey } from '../mongodb/connection.ts';
import { sparingBlanks } from './blanks.ts';
import { plain } from './conditions.ts';
import { filterOf } from './mongodb-filter.ts';
import { type MongoRecord, pathOf, toDocument, toRecord } from './mongodb-keys.ts';
import { shareTrips } from './mongodb-trips.ts';
import {
  type Collection,
  type CollectionSpec,
  DuplicateKeyError,
  exactSum,
  type Identified,
  type Query,
  type Scalar,
  type Store,
  type Stored,
} from './store.ts';

type Records = MongoCollection<MongoRecord>;
type MongoGroup = { _id: Record<string, Scalar>; count: number; sum: Decimal128 | number };

const SAME_INDEX_UNDER_ANOTHER_NAME = 85;
const INDEX_NOT_FOUND = 27;
const NOT_NULL = { $type: ['string', 'number', 'bool'] };

/** A MongoDB collection per collection. No call spans two records, so a standalone server serves. */
export function openMongoStore(db: Db): Store {
  return {
    collection: (spec) => sparingBlanks(openCollection(db.collection(spec.name), spec), spec),
    async collectionNames() {
      const all = await db.listCollections({}, { nameOnly: true }).toArray().catch(explain);
      return all.map(({ name }) => name).filter((name) => !/^(fs|system)\./.test(name));
    },
    ping: async () => void (await db.command({ ping: 1 }).catch(explain)),
    close: () => db.client.close(),
  };
}

const keyed = <Value>(fields: readonly string[], value: Value): Record<string, Value> =>
  Object.fromEntries(fields.map((field) => [pathOf(field), value]));

/** Only a partial index exempts nulls, and the planner will not read from one: a unique key takes two indexes. */
function indexesOf<T>({ indexes = {} }: CollectionSpec<T>): IndexDescription[] {
  return Object.entries(indexes).flatMap(([name, { fields, unique }]) => {
    const forReading = { name, key: keyed([...fields, 'id'], 1) };
    const partialFilterExpression = keyed(fields, NOT_NULL);
    return unique
      ? [forReading, { name: `${name}.unique`, key: keyed(fields, 1), unique, partialFilterExpression }]
      : [forReading];
  });
}

async function dropIndexes(records: Records, names: readonly string[] = []): Promise<void> {
  const present = names.length ? await records.indexes() : [];
  for (const name of names.filter((retired) => present.some((index) => index.name === retired))) {
    await records.dropIndex(name).catch((error) => {
      // Another process was quicker.
      if (codeOf(error) !== INDEX_NOT_FOUND) throw error;
    });
  }
}

async function createIndexes(records: Records, indexes: IndexDescription[]): Promise<void> {
  try {
    if (indexes.length) await records.createIndexes(indexes);
  } catch (error) {
    if (codeOf(error) !== SAME_INDEX_UNDER_ANOTHER_NAME) throw error;
    if (indexes.length > 1) for (const index of indexes) await createIndexes(records, [index]);
  }
}

function pastPlace<T>({ orderBy, thenBy, descending, after }: Query<T>): Document {
  if (!after) return {};
  const [past, from] = descending ? ['$lt', '$lte'] : ['$gt', '$gte'];
  const [path, value] = [pathOf(orderBy ?? 'id'), plain(after.value)];
  return {
    [path]: { [from]: value },
    $or: [{ [path]: { [past]: value } }, { [pathOf(thenBy ?? 'id')]: { [past]: plain(after.id) } }],
  };
}

/** Gives the positions of the writes that a unique index refused. The others are made. */
async function writeAll(
  records: Records,
  writes: AnyBulkWriteOperation<MongoRecord>[],
): Promise<{ refused: Set<number>; matched: number }> {
  try {
    const matched = writes.length && (await records.bulkWrite(writes, { ordered: false })).matchedCount;
    return { refused: new Set(), matched };
  } catch (error) {
    if (!(error instanceof MongoBulkWriteError) || error.err) throw error;
    const refused = [error.writeErrors].flat();
    if (!refused.length || !refused.every(isDuplicateKey)) throw error;
    return { refused: new Set(refused.map(({ index }) => index)), matched: error.matchedCount };
  }
}

const replacing = (record: Stored<Identified>): { filter: MongoRecord; replacement: MongoRecord } => ({
  filter: { _id: plain(record.id), rev: plain(record.rev) },
  replacement: toDocument(record, record.rev + 1),
});

/** Only a pipeline can both replace a document and count its `rev` up. */
function putting(record: Identified): AnyBulkWriteOperation<MongoRecord> {
  const rev = { $add: [{ $ifNull: ['$rev', -1] }, 1] };
  const update = [{ $replaceWith: { $mergeObjects: [{ $literal: toDocument(record, 0) }, { rev }] } }];
  return { updateOne: { filter: { _id: plain(record.id) }, update, upsert: true } };
}

function openCollection<T extends Identified>(records: Records, spec: CollectionSpec<T>): Collection<T> {
  const indexed = lazy(() =>
    createIndexes(records, indexesOf(spec)).then(() => dropIndexes(records, spec.retiredIndexes)),
  );
  const ask = <Result>(request: () => Promise<Result>): Promise<Result> => indexed().then(request).catch(explain);

  async function writeEach(
    given: readonly T[],
    writeOf: (record: T) => AnyBulkWriteOperation<MongoRecord>,
  ): Promise<string[]> {
    const { refused } = await ask(() => writeAll(records, given.map(writeOf)));
    return given.filter((_, position) => refused.has(position)).map(({ id }) => id);
  }

  const trips = shareTrips(records);
  // The look-ups of one moment share a round trip too.
  const lookUp = gather(async (ids: string[]) => {
    const found = await ask(() => records.find({ _id: { $in: ids } }, { batchSize: ids.length + 1 }).toArray());
    const byId = new Map(found.map((record) => [record._id, record]));
    return ids.map((id) => byId.get(id));
  });

  return {
    async get(id) {
      const found = await lookUp(plain(id));
      return found ? toRecord<T>(found) : null;
    },
    async find(query = {}) {
      const { where = {}, orderBy = 'id', thenBy = 'id', descending, limit } = query;
      // To MongoDB, a limit of 0 is no limit.
      if (limit === 0) return [];
      const filter = { $and: [filterOf<T>(where), pastPlace(query)] };
      const sort = Object.entries(keyed([orderBy, thenBy], descending ? (-1 as const) : (1 as const)));
      return (await ask(() => trips.find({ filter, sort, limit }, query.mayBeLong))).map(toRecord<T>);
    },
    count: (where) => ask(() => records.countDocuments(filterOf(where))),
    async sum({ where, groupBy, field }) {
      const _id = Object.fromEntries(groupBy.map((key, at) => [`key${at}`, { $ifNull: [`$${pathOf(key)}`, null] }]));
      // Large values are stored as doubles, whose sum would round. Straight to a decimal, they would keep only 15 digits.
      const summand = field ? { $toDecimal: { $toLong: `$${pathOf(field)}` } } : 0;
      const $group = { _id, count: { $sum: 1 }, sum: { $sum: summand } };
      const stages = [{ $match: filterOf(where) }, { $group }, { $sort: { _id: 1 } }];
      const groups = await ask(() => records.aggregate<MongoGroup>(stages, { allowDiskUse: true }).toArray());
      return groups.map(({ _id, count, sum }) => ({
        key: Object.values(_id).map((value) => (typeof value === 'boolean' ? Number(value) : value)),
        count,
        sum: exactSum(BigInt(String(sum))),
      }));
    },
    insert: (record) =>
      ask(() => trips.insert(toDocument(record, 0))).then(
        () => ({ ...record, rev: 0 }),
        (error: unknown) => (isDuplicateKey(error) ? null : Promise.reject(error)),
      ),
    async replace(record) {
      const { filter, replacement } = replacing(record);
      try {
        const { matchedCount } = await ask(() => records.replaceOne(filter, replacement));
        return matchedCount ? { ...record, rev: replacement.rev } : null;
      } catch (error) {
        throw isDuplicateKey(error) ? new DuplicateKeyError(spec.name) : error;
      }
    },
    async replaceMany(changed) {
      const writes = changed.map((record) => ({ replaceOne: replacing(record) }));
      const { refused, matched } = await ask(() => writeAll(records, writes));
      if (refused.size) throw new DuplicateKeyError(spec.name);
      return { lost: changed.length - matched };
    },
    insertMany: (given) => writeEach(given, (record) => ({ insertOne: { document: toDocument(record, 0) } })),
    putMany: (given) => writeEach(given, putting),
    remove: async (where) => (await ask(() => records.deleteMany(filterOf(where)))).deletedCount,
  };
}
