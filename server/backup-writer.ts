import { HOUR_MS } from '../src/lib/dates.ts';
import { createPool } from '../src/lib/pool.ts';
import type { Settings } from '../src/platform/settings.ts';
import type { ArchiveWriter } from '../src/upkeep/scheduled/backups.ts';

/** A child process that opens the store by itself, as `arsip backup` does, and ends after each archive. */
export function createArchiveWriter(settings: Settings): ArchiveWriter {
  const pool = createPool<{ settings: Settings; path: string }, { missingFiles: number }>({
    worker: new URL('backup-worker', import.meta.url),
    size: 1,
    timeoutMs: 20 * HOUR_MS,
    idleMs: 0,
  });
  return { write: (path) => pool.run({ settings, path }), close: pool.close };
}
