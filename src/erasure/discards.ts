import type { Documents } from '../documents/documents.ts';
import { DAY_MS, fromNow, HOUR_MS, type Instant, now } from '../lib/dates.ts';
import { newId } from '../lib/ids.ts';
import type { Files } from '../platform/files/files.ts';
import { type Task, tryEnqueue } from '../platform/jobs/tasks.ts';
import type { Platform } from '../platform/platform.ts';
import type { Collection, Store } from '../platform/store/store.ts';
import { upkeepNote } from '../upkeep/notes.ts';
import { filesIn, usedFiles } from '../upkeep/verify-files.ts';

const QUEUE = 'discards';
/** A file is stored a moment before the record that points at it. */
const GRACE_MS = 3000;
/** A pass reads every record. From this many documents on, removals wait for each other and share a pass. */
const LARGE_ARCHIVE = 1000;
const DOCUMENTS_READ_AN_HOUR = 10_000;
const LONGEST_REST_MS = 7 * DAY_MS;
const MOST_IN_A_PASS = 20_000;

/** A larger archive rests longer between passes, so that a day's reading does not grow with it. */
const restAfterPassMs = (documents: number): number =>
  Math.min(Math.max(1, documents / DOCUMENTS_READ_AN_HOUR) * HOUR_MS, LONGEST_REST_MS);

const waitingIn = (store: Store): Collection<{ id: string; hash: string; at: Instant }> =>
  store.collection({ name: 'discards', indexes: { hash: { fields: ['hash'] }, age: { fields: ['at'] } } });

/** The files, such that storing the same bytes again calls off their removal. */
export function cancellingDiscards(files: Files, store: Store): Files {
  const waiting = waitingIn(store);
  return {
    ...files,
    async put(content) {
      const stored = await files.put(content);
      if (await waiting.count({ hash: stored.sha256 })) await waiting.remove({ hash: stored.sha256 });
      return stored;
    },
  };
}

/** Removes stored files that their records have let go of. Content is shared, so one that any record points at stays. */
export interface Discards {
  /** In the background: each removal reads every record, so many share one pass. */
  soon(hashes: string[]): Promise<void>;
  now(hashes: string[]): Promise<void>;
  /** At once while the archive is small, and else with the next pass. */
  nowOrSoon(hashes: string[]): Promise<void>;
  tasks: Task[];
}

export function createDiscards(
  parts: Pick<Platform, 'store' | 'files' | 'jobs' | 'log'> & { documents: Documents },
): Discards {
  const waiting = waitingIn(parts.store);
  const due = () => ({ at: { lte: fromNow(-GRACE_MS) } });
  const rest = upkeepNote(parts.store, 'discards', { until: '' });
  const archiveSize = (): Promise<number> => parts.documents.repository.records.count();
  const isDue = async (): Promise<boolean> => (await rest.read()).until < now() && (await waiting.count(due())) > 0;

  async function unusedAmong(hashes: string[]): Promise<string[]> {
    if (!hashes.length) return [];
    const since = now();
    const used = await usedFiles(parts);
    // The same bytes may have been filed while the records were being read.
    const fresh = await parts.documents.repository.records.find({ where: { changedAt: { gte: since } } });
    const filed = new Set([...filesIn(fresh)].map(({ sha256 }) => sha256));
    return hashes.filter((hash) => !used.has(hash) && !filed.has(hash));
  }

  async function run(): Promise<void> {
    if (!(await isDue())) return;
    const size = await archiveSize();
    if (size >= LARGE_ARCHIVE) await rest.change({ until: fromNow(restAfterPassMs(size)) });
    const batch = await waiting.find({ where: due(), orderBy: 'at', limit: MOST_IN_A_PASS });
    const unused = new Set(await unusedAmong(batch.map(({ hash }) => hash)));
    for (const { id, hash } of batch) {
      if (unused.has(hash) && (await waiting.get(id))) await parts.files.remove(hash);
    }
    await waiting.remove({ id: { in: batch.map(({ id }) => id) } });
  }

  async function removeNow(hashes: string[]): Promise<void> {
    for (const hash of await unusedAmong(hashes)) await parts.files.remove(hash);
  }

  async function soon(hashes: string[]): Promise<void> {
    if (!hashes.length) return;
    await waiting.insertMany(hashes.map((hash) => ({ id: newId(), hash, at: now() })));
    await tryEnqueue(parts, QUEUE, 'all', { delayMs: GRACE_MS });
  }

  return {
    now: removeNow,
    soon,
    nowOrSoon: async (hashes) => ((await archiveSize()) >= LARGE_ARCHIVE ? soon(hashes) : removeNow(hashes)),
    tasks: [{ queue: QUEUE, concurrency: 1, run, unfinished: async () => ((await isDue()) ? ['all'] : []) }],
  };
}
