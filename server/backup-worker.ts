import { serveInPool } from '../src/lib/pool.ts';
import type { Settings } from '../src/platform/settings.ts';
import { backUp } from '../src/upkeep/backup.ts';
import { openRecords } from './platform.ts';

serveInPool(async ({ settings, path }: { settings: Settings; path: string }) => {
  const records = await openRecords(settings);
  const { lost } = await backUp(records, path).finally(records.close);
  return { missingFiles: lost.length };
});
