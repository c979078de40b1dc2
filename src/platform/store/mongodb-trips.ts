/**
 * A round trip costs far more than a few records, so the short finds and the inserts of one moment share one.
 * Whatever fails there is made again alone, so that nobody gets another's error.
 */
import { type Document, MongoBulkWriteError, type Collection as MongoCollection } from 'mongodb';
import { gather } from '../../lib/async.ts';
import { isUnreachable } from '../mongodb/connection.ts';
import type { MongoRecord } from './mongodb-keys.ts';

export interface MongoFind {
  filter: Document;
  sort: [path: string, direction: 1 | -1][];
  limit?: number;
}

export interface SharedTrips {
  find(find: MongoFind, mayBeLong?: boolean): Promise<MongoRecord[]>;
  /** Throws as `insertOne` does. */
  insert(record: MongoRecord): Promise<void>;
}

const SHORT_FIND = 10;
/** Well within the number of stages that MongoDB allows a pipeline. */
const FINDS_PER_TRIP = 50;

export function shareTrips(records: MongoCollection<MongoRecord>): SharedTrips {
  async function findTogether(finds: MongoFind[]): Promise<MongoRecord[][]> {
    // No record has a key that starts with an underscore, apart from its id.
    const [first = [], ...others] = finds.map(({ filter, sort, limit }, _asker) => [
      { $match: filter },
      { $sort: new Map(sort) },
      { $limit: limit },
      { $set: { _asker } },
    ]);
    const stages = [
      ...first,
      ...others.map((pipeline) => ({ $unionWith: { coll: records.collectionName, pipeline } })),
    ];
    const options = { allowDiskUse: true, batchSize: FINDS_PER_TRIP * SHORT_FIND + 1 };
    const found = await records.aggregate<MongoRecord & { _asker: number }>(stages, options).toArray();
    const answers = finds.map((): MongoRecord[] => []);
    for (const { _asker, ...record } of found) answers[_asker]?.push(record);
    return answers;
  }

  /** Null for each find that is to be made alone. */
  async function tryFinds(finds: MongoFind[]): Promise<(MongoRecord[] | null)[]> {
    if (finds.length === 1) return [null];
    return findTogether(finds).catch((error) => (isUnreachable(error) ? Promise.reject(error) : finds.map(() => null)));
  }

  const tryFind = gather(async (finds: MongoFind[]) => {
    const trips: ReturnType<typeof tryFinds>[] = [];
    for (let at = 0; at < finds.length; at += FINDS_PER_TRIP)
      trips.push(tryFinds(finds.slice(at, at + FINDS_PER_TRIP)));
    return (await Promise.all(trips)).flat();
  });

  /** False for each record that is to be inserted alone. */
  const tryInsert = gather(async (given: MongoRecord[]): Promise<boolean[]> => {
    if (given.length === 1) return [false];
    try {
      await records.insertMany(given, { ordered: false });
      return given.map(() => true);
    } catch (error) {
      const isOfBulk = error instanceof MongoBulkWriteError;
      if (isUnreachable(error) || (isOfBulk && error.err)) throw error;
      const refused = isOfBulk ? [error.writeErrors].flat().map(({ index }) => index) : [];
      // An error that names no record has stopped all of them, as the driver does for one that is too large.
      return given.map((_, position) => refused.length > 0 && !refused.includes(position));
    }
  });

  return {
    async find(find, mayBeLong = false) {
      const { filter, sort, limit } = find;
      const shared = limit && limit <= SHORT_FIND && !mayBeLong ? await tryFind(find) : null;
      return shared ?? records.find(filter, { sort, limit, allowDiskUse: true }).toArray();
    },
    async insert(record) {
      if (!(await tryInsert(record))) await records.insertOne(record);
    },
  };
}
