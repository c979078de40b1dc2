import { DAY_MS, fromNow, HOUR_MS, type Instant, MINUTE_MS, now } from '../lib/dates.ts';
import { type Task, tryEnqueue } from '../platform/jobs/tasks.ts';
import type { Platform } from '../platform/platform.ts';
import { upkeepNote } from '../upkeep/notes.ts';
import { failedJobRule } from './failed-jobs.ts';
import { holdsIn, UPGRADE_HOLD } from './hold.ts';
import { type PrunedCount, RETAINED_KINDS, type RetainedKind, type RetentionRule, type RetentionView } from './rule.ts';

const QUEUE = 'pruning';
/** A command that runs for a moment does no pruning, and a server first catches up on its real work. */
const AFTER_START_MS = 5 * MINUTE_MS;
/** An hourly pass reads only what has lately become old enough. What had to stay is looked at again once a week. */
const LATELY_MS = DAY_MS;
const WHOLE_PASS_EVERY_MS = 7 * DAY_MS;

/** Removes working records that have served. Documents, their history and the books have no rule, and so stay. */
export interface Retention {
  describe(): Promise<RetentionView>;
  /** What would go, with what an upgrade holds back. */
  preview(): Promise<PrunedCount[]>;
  /** The operator's word that what was stored before an upgrade may go too. */
  agree(): Promise<void>;
  /** Removes what is too old at that time. */
  prune(at?: Instant): Promise<PrunedCount[]>;
  pruneSoon(): Promise<void>;
  tasks: Task[];
}

interface Pass {
  at: Instant;
  notBefore?: Instant;
  onlyLately?: boolean;
  removes: boolean;
}

export function createRetention(
  parts: Pick<Platform, 'settings' | 'store' | 'jobs' | 'log'> & { rules(): RetentionRule[] },
): Retention {
  const { settings, store, jobs, log } = parts;
  const holds = holdsIn(store);
  const lastPasses = upkeepNote(store, 'pruning', { anyAt: '', wholeAt: '' });
  const firstPassAt = fromNow(AFTER_START_MS);

  const daysOf = (kind: RetainedKind): number =>
    settings[`ARSIP_KEEP_${kind.toUpperCase() as Uppercase<RetainedKind>}_DAYS`];
  const heldBefore = async (): Promise<Instant | undefined> => (await holds.get(UPGRADE_HOLD))?.before;
  const isDue = async (): Promise<boolean> => (await lastPasses.read()).anyAt < fromNow(-HOUR_MS);

  async function passOver(kind: RetainedKind, { at, notBefore = '', onlyLately, removes }: Pass): Promise<number> {
    const endMs = Date.parse(at) - daysOf(kind) * DAY_MS;
    if (endMs <= 0) return 0;
    const lately = onlyLately ? new Date(endMs - LATELY_MS).toISOString() : '';
    const range = { gte: lately > notBefore ? lately : notBefore, lt: new Date(endMs).toISOString() };
    let count = 0;
    for (const rule of [...parts.rules(), failedJobRule(jobs)].filter((one) => one.kind === kind)) {
      for await (const batch of rule.expired(range)) {
        if (removes) await batch.remove();
        count += batch.count;
      }
    }
    return count;
  }

  async function pass(order: Pass): Promise<PrunedCount[]> {
    const counts: PrunedCount[] = [];
    for (const kind of RETAINED_KINDS) counts.push({ kind, count: await passOver(kind, order) });
    return counts;
  }

  async function run(): Promise<void> {
    if (!(await isDue())) return;
    const at = now();
    const onlyLately = (await lastPasses.read()).wholeAt > fromNow(-WHOLE_PASS_EVERY_MS);
    // Noted first, so that a pass which fails is not begun again by every sweep.
    await lastPasses.change({ anyAt: at });
    const counts = await pass({ at, notBefore: await heldBefore(), onlyLately, removes: true });
    if (!onlyLately) await lastPasses.change({ wholeAt: at });
    if (counts.some(({ count }) => count)) log.info({ counts }, 'Pruned old records');
  }

  return {
    describe: async () => ({
      periods: RETAINED_KINDS.map((kind) => ({ kind, days: Number.isFinite(daysOf(kind)) ? daysOf(kind) : null })),
      keptBefore: (await heldBefore()) ?? null,
    }),
    preview: () => pass({ at: now(), removes: false }),
    agree: async () => void (await holds.remove({ id: UPGRADE_HOLD })),
    prune: async (at = now()) => pass({ at, notBefore: await heldBefore(), removes: true }),
    async pruneSoon() {
      await lastPasses.change({ anyAt: '', wholeAt: '' });
      await tryEnqueue(parts, QUEUE, 'all');
    },
    tasks: [
      {
        queue: QUEUE,
        concurrency: 1,
        attempts: 1,
        run,
        unfinished: async () => (now() > firstPassAt && (await isDue()) ? ['all'] : []),
      },
    ],
  };
}
