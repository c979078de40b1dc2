/** The only place that picks adapters. A driver is loaded only when its server is configured. */
import { join } from 'node:path';
import { upgrade } from '../src/migrations.ts';
import { openSqliteEvents } from '../src/platform/events/sqlite.ts';
import { openFolderFiles } from '../src/platform/files/folder.ts';
import { openSqliteGraph } from '../src/platform/graph/sqlite.ts';
import { openSqliteJobs } from '../src/platform/jobs/sqlite.ts';
import { openSqliteLimiter } from '../src/platform/limiter/sqlite.ts';
import { createLog, type Log } from '../src/platform/log.ts';
import { openLlm } from '../src/platform/models/llm.ts';
import type { Platform } from '../src/platform/platform.ts';
import type { Settings } from '../src/platform/settings.ts';
import { openDatabase } from '../src/platform/sqlite/database.ts';
import { openSqliteStore } from '../src/platform/store/sqlite.ts';
import type { Store } from '../src/platform/store/store.ts';
import {
  checkBeforeCreating,
  checkBeforeOpening,
  databaseFile,
  type IfMissing,
  openFile,
  storeMayExist,
} from './install.ts';

/** The ports that one setting moves together. */
type Part<Ports extends keyof Platform> = Pick<Platform, Ports> & { close(): Promise<void> };

async function closeAll(parts: { close(): unknown }[]): Promise<void> {
  for (const part of parts) await part.close();
}

async function openDatabaseAndFiles(settings: Settings): Promise<Part<'store' | 'files'>> {
  const { MONGODB_URL, ARSIP_DATA } = settings;
  if (!MONGODB_URL) {
    const store = openFile(databaseFile(settings), openSqliteStore);
    return { store, files: openFolderFiles(join(ARSIP_DATA, 'files')), close: store.close };
  }
  const { connectMongo } = await import('../src/platform/mongodb/connection.ts');
  const { openMongoStore } = await import('../src/platform/store/mongodb.ts');
  const { openGridFiles } = await import('../src/platform/files/gridfs.ts');
  const db = await connectMongo(MONGODB_URL, settings);
  const store = openMongoStore(db);
  return { store, files: openGridFiles(db), close: store.close };
}

export async function openRecords(settings: Settings): Promise<Part<'store' | 'files'>> {
  const records = await openDatabaseAndFiles(settings);
  if (!settings.S3_URL) return records;
  const { openBucket } = await import('../src/platform/files/s3-bucket.ts');
  const { openS3Files } = await import('../src/platform/files/s3.ts');
  return { ...records, files: openS3Files(openBucket(settings.S3_URL, settings), records.files) };
}

/** For a command that only looks. Where there is no data yet it gets an empty store, and no folder is made. */
export async function openStoreToRead(settings: Settings): Promise<Store> {
  return storeMayExist(settings) ? (await openRecords(settings)).store : openSqliteStore(':memory:');
}

/** The records and files in today's format. A backup needs no more, so it works while the graph or the queue is down. */
export async function openInstall(settings: Settings, ifMissing: IfMissing): Promise<Part<'store' | 'files'>> {
  checkBeforeOpening(settings, ifMissing);
  const records = await openRecords(settings);
  try {
    await checkBeforeCreating({ ...records, settings }, ifMissing);
    await upgrade(records.store);
    return records;
  } catch (error) {
    await records.close();
    throw error;
  }
}

export async function openGraph(settings: Settings): Promise<Part<'graph'>> {
  const graph = settings.NEO4J_URL
    ? await (await import('../src/platform/graph/neo4j.ts')).openNeo4jGraph(settings.NEO4J_URL, settings)
    : openFile(join(settings.ARSIP_DATA, 'graph.db'), openSqliteGraph);
  return { graph, close: graph.close };
}

export async function openRuntime(settings: Settings, log: Log): Promise<Part<'jobs' | 'events' | 'limiter'>> {
  if (!settings.REDIS_URL) {
    const db = openFile(join(settings.ARSIP_DATA, 'runtime.db'), (file) => openDatabase(file, { durable: false }));
    const [jobs, events] = [openSqliteJobs(db, log), openSqliteEvents(db, log)];
    return { jobs, events, limiter: openSqliteLimiter(db), close: () => closeAll([jobs, events, db]) };
  }
  const { connectRedis } = await import('../src/platform/redis/connection.ts');
  const { openBullJobs } = await import('../src/platform/jobs/bullmq.ts');
  const { openRedisEvents } = await import('../src/platform/events/redis.ts');
  const { openRedisLimiter } = await import('../src/platform/limiter/redis.ts');
  const redis = await connectRedis(settings.REDIS_URL, settings, log);
  const [jobs, events] = [openBullJobs(redis, log), await openRedisEvents(redis, log)];
  return { jobs, events, limiter: openRedisLimiter(redis), close: () => closeAll([jobs, events, redis]) };
}

export async function openPlatform(
  settings: Settings,
  ifMissing: IfMissing = 'create',
): Promise<{ platform: Platform; close(): Promise<void> }> {
  const log = createLog(settings);
  const opened: Part<never>[] = [];
  const close = (): Promise<void> => closeAll(opened.splice(0).reverse());
  function keep<Opened extends Part<never>>(part: Opened): Opened {
    opened.push(part);
    return part;
  }

  try {
    const { store, files } = keep(await openInstall(settings, ifMissing));
    const { graph } = keep(await openGraph(settings));
    const { jobs, events, limiter } = keep(await openRuntime(settings, log));
    const llm = openLlm(settings, limiter);
    return { platform: { settings, log, store, files, graph, jobs, events, limiter, llm }, close };
  } catch (error) {
    await close();
    throw error;
  }
}
