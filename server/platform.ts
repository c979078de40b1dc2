import { join } from 'node:path';
import { openSqliteEvents } from '../src/platform/events/sqlite.ts';
import { openFolderFiles } from '../src/platform/files/folder.ts';
import { openSqliteGraph } from '../src/platform/graph/sqlite.ts';
import { openSqliteJobs } from '../src/platform/jobs/sqlite.ts';
import { openSqliteLimiter } from '../src/platform/limiter/sqlite.ts';
import { createLog } from '../src/platform/log.ts';
import { openLanguage } from '../src/platform/models/language.ts';
import type { Platform } from '../src/platform/platform.ts';
import type { Settings } from '../src/platform/settings.ts';
import { openDatabase } from '../src/platform/sqlite/database.ts';
import { migrate } from '../src/platform/store/format.ts';
import { openSqliteStore } from '../src/platform/store/sqlite.ts';

/** The only place that picks adapters. */
export async function openPlatform(settings: Settings): Promise<{ platform: Platform; close(): Promise<void> }> {
  const log = createLog(settings);
  const inData = (name: string): string => join(settings.ARSIP_DATA, name);
  const store = openSqliteStore(inData('arsip.db'));
  await migrate(store);
  const runtime = openDatabase(inData('runtime.db'), { durable: false });
  const limiter = openSqliteLimiter(runtime);
  const platform: Platform = {
    settings,
    log,
    store,
    limiter,
    files: openFolderFiles(inData('files')),
    graph: openSqliteGraph(inData('graph.db')),
    jobs: openSqliteJobs(runtime, log),
    events: openSqliteEvents(runtime, log),
    language: openLanguage(settings, limiter),
  };
  return {
    platform,
    async close() {
      for (const port of [platform.jobs, platform.events, platform.graph, store, runtime]) await port.close();
    },
  };
}
