import { setImmediate } from 'node:timers/promises';
import { createKeyedMutex } from '../lib/async.ts';
import type { Task } from '../platform/jobs/tasks.ts';
import { findOne } from '../platform/store/records.ts';
import type { DocumentRecord, Follower } from './document.ts';
import { type DocumentRepository, followerQueue } from './repository.ts';

const BATCH_SIZE = 100;

export interface FollowerTask extends Task {
  /** Handles what is due right now, for a reader that must see its own writes. */
  catchUp(): Promise<void>;
}

/**
 * Hands every changed document to `handle` at least once, whatever crashes in between.
 * `document.unseen[follower]` is the first revision that is new to it.
 */
export function follow(
  repository: DocumentRepository,
  follower: Follower,
  handle: (documents: DocumentRecord[]) => Promise<void>,
): FollowerTask {
  const where = { [`unseen.${follower}`]: { gte: 0 } };
  const orderBy = `unseen.${follower}` as const;
  const withLock = createKeyedMutex();

  async function drain(): Promise<void> {
    for (;;) {
      const batch = await repository.records.find({ where, orderBy, limit: BATCH_SIZE });
      if (!batch.length) return;
      await handle(batch);
      await repository.markSeen(follower, batch);
      // What has come since is left to gather into the next batch.
      if (batch.length < BATCH_SIZE) return;
      await setImmediate();
    }
  }

  const catchUp = (): Promise<void> => withLock(follower, drain);
  const isBehind = async (): Promise<boolean> => Boolean(await findOne(repository.records, where, { orderBy }));
  return {
    queue: followerQueue(follower),
    concurrency: 1,
    async run() {
      await catchUp();
      if (await isBehind()) await repository.wake(follower);
    },
    catchUp,
    unfinished: async () => ((await isBehind()) ? ['all'] : []),
  };
}
