/** A round trip costs far more than a few records, so the short finds of one moment share one. */
import type { Document, Collection as MongoCollection } from 'mongodb';
import { gather } from '../../lib/async.ts';
import type { MongoRecord } from './mongodb-keys.ts';

export interface MongoFind {
  filter: Document;
  sort: [path: string, direction: 1 | -1][];
  limit?: number;
}

type Found = Promise<MongoRecord[]>;

/** Well within the number of stages that MongoDB allows a pipeline. */
const FINDS_PER_TRIP = 50;

export function createFinder(
  records: MongoCollection<MongoRecord>,
): Record<'alone' | 'shared', (find: MongoFind) => Found> {
  const alone = ({ filter, sort, limit }: MongoFind): Found =>
    records.find(filter, { sort, limit, allowDiskUse: true }).toArray();

  async function together(finds: MongoFind[]): Promise<MongoRecord[][]> {
    if (finds.length === 1) return Promise.all(finds.map(alone));
    // No record has a key that starts with an underscore, apart from its id.
    const [first = [], ...others] = finds.map(({ filter, sort, limit }, _asker) => [
      { $match: filter },
      { $sort: new Map(sort) },
      ...(limit ? [{ $limit: limit }] : []),
      { $set: { _asker } },
    ]);
    const stages = [
      ...first,
      ...others.map((pipeline) => ({ $unionWith: { coll: records.collectionName, pipeline } })),
    ];
    const options = { allowDiskUse: true, batchSize: 1000 };
    const answers = finds.map((): MongoRecord[] => []);
    for (const { _asker, ...record } of await records
      .aggregate<MongoRecord & { _asker: number }>(stages, options)
      .toArray())
      answers[_asker]?.push(record);
    return answers;
  }

  const shared = gather(async (finds: MongoFind[]) => {
    const trips = [];
    for (let at = 0; at < finds.length; at += FINDS_PER_TRIP)
      trips.push(together(finds.slice(at, at + FINDS_PER_TRIP)));
    return (await Promise.all(trips)).flat();
  });
  return { alone, shared };
}
