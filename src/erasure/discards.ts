import type { Documents } from '../documents/documents.ts';
import { now } from '../lib/dates.ts';
import { newId } from '../lib/ids.ts';
import { type Task, tryEnqueue } from '../platform/jobs/tasks.ts';
import type { Platform } from '../platform/platform.ts';
import { filesIn, usedFiles } from '../upkeep/verify-files.ts';

const QUEUE = 'discards';

/** Removes stored files that their records have let go of. Content is shared, so one that any record points at stays. */
export interface Discards {
  /** In the background: each removal reads every record, so many share one pass. */
  soon(hashes: string[]): Promise<void>;
  now(hashes: string[]): Promise<void>;
  tasks: Task[];
}

export function createDiscards(
  parts: Pick<Platform, 'store' | 'files' | 'jobs' | 'log'> & { documents: Documents },
): Discards {
  const waiting = parts.store.collection<{ id: string; hash: string }>({ name: 'discards' });

  async function removeUnused(hashes: string[]): Promise<void> {
    if (!hashes.length) return;
    const since = now();
    const used = await usedFiles(parts);
    // The same bytes may have been filed while the records were being read.
    const fresh = await parts.documents.repository.records.find({ where: { changedAt: { gte: since } } });
    const filed = new Set([...filesIn(fresh)].map(({ sha256 }) => sha256));
    for (const hash of hashes) if (!used.has(hash) && !filed.has(hash)) await parts.files.remove(hash);
  }

  async function run(): Promise<void> {
    const batch = await waiting.find({ limit: 1000 });
    await removeUnused(batch.map(({ hash }) => hash));
    await waiting.remove({ id: { in: batch.map(({ id }) => id) } });
  }

  return {
    now: removeUnused,
    async soon(hashes) {
      if (!hashes.length) return;
      await waiting.insertMany(hashes.map((hash) => ({ id: newId(), hash })));
      await tryEnqueue(parts, QUEUE, 'all');
    },
    tasks: [{ queue: QUEUE, concurrency: 1, run, unfinished: async () => ((await waiting.count()) ? ['all'] : []) }],
  };
}
