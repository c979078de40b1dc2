import {
  type Db,
  MongoClient,
  MongoError,
  MongoNetworkError,
  MongoServerSelectionError,
  MongoWriteConcernError,
} from 'mongodb';
import { diskFull } from '../../lib/errors.ts';
import { MEGABYTE, tooLarge } from '../../lib/limits.ts';
import { phrase } from '../../lib/localizer.ts';
import { cannotConnect, installName, PATIENCE_MS, serviceDown } from '../servers.ts';
import type { Settings } from '../settings.ts';

const DUPLICATE_KEY = 11_000;
const OUT_OF_DISK = 14_031;
/** The server is shutting down, or is no longer the primary. */
const GOING_AWAY = new Set<unknown>([91, 189, 10_107, 11_600, 11_602, 13_435, 13_436]);
const TOO_LARGE = new Set<unknown>([10_334, 17_419, 17_420, 'ERR_OUT_OF_RANGE', 'ERR_BUFFER_OUT_OF_BOUNDS']);

export const codeOf = (error: unknown): unknown => (error as { code?: unknown } | null)?.code;
export const isDuplicateKey = (error: unknown): boolean => codeOf(error) === DUPLICATE_KEY;

/** A write is acknowledged only once it is in the journal, on a replica set in that of a majority. */
export async function connectMongo(url: string, settings: Settings): Promise<Db> {
  let client: MongoClient | undefined;
  try {
    client = new MongoClient(url, {
      appName: 'arsip',
      writeConcern: { w: 'majority', journal: true },
      readPreference: 'primary',
      serverSelectionTimeoutMS: PATIENCE_MS,
      // These two also end the requests in flight to a server that has gone silent.
      connectTimeoutMS: PATIENCE_MS,
      heartbeatFrequencyMS: 2000,
    });
    const db = client.db(installName(settings));
    // Unlike a ping, this needs the right to read.
    await db.listCollections({}, { nameOnly: true }).toArray();
    return db;
  } catch (error) {
    await client?.close();
    throw cannotConnect('MongoDB', settings, error);
  }
}

export function isUnreachable(error: unknown): boolean {
  if (!(error instanceof MongoError)) return false;
  const kinds = [MongoNetworkError, MongoServerSelectionError, MongoWriteConcernError];
  // A bulk write wraps whatever cut it short.
  const { errorResponse } = error as { errorResponse?: unknown };
  return kinds.some((kind) => error instanceof kind) || GOING_AWAY.has(error.code) || isUnreachable(errorResponse);
}

/** Throws the driver's error again, as one of Arsip's own where it has one. */
export function explain(error: unknown): never {
  if (isUnreachable(error)) throw serviceDown('MongoDB');
  if (codeOf(error) === OUT_OF_DISK) throw diskFull();
  if (TOO_LARGE.has(codeOf(error))) throw tooLarge(phrase('system.large.record'), 16 * MEGABYTE);
  throw error;
}
