import { DAY_MS, fromNow, type Instant, now } from '../src/lib/dates.ts';
import { idFrom, newId } from '../src/lib/ids.ts';
import { LIMITS } from '../src/lib/limits.ts';
import { cleanUpTask } from '../src/platform/jobs/clean-up.ts';
import { type Task, tryEnqueue } from '../src/platform/jobs/tasks.ts';
import type { Platform } from '../src/platform/platform.ts';
import { update } from '../src/platform/store/records.ts';
import type { AcceptOptions, Arrival } from './channel.ts';

/** No platform marks the end of an album, so it ends when nothing has been added for this long. */
const ALBUM_QUIET_MS = 1500;
/** An arrival this close to its release may already be on its way, so nothing is merged into it any more. */
const MERGE_MARGIN_MS = 500;
/** Longer than any platform keeps delivering a message again. */
const REMEMBER_MS = 7 * DAY_MS;

interface StoredArrival {
  id: string;
  channel: string;
  /** The sender's private chat, also for what they said in a group. */
  chatId: string;
  order: string;
  receivedAt: Instant;
  heldUntil?: Instant;
  waiting: boolean;
  /** Dropped once handled: what is left only serves to know a redelivery. */
  arrival: Arrival | null;
}

/** One arrival, or those of one album. */
export type ArrivalBatch = [Arrival, ...Arrival[]];
export type BatchHandler = (batch: ArrivalBatch, attempt: { isLast: boolean }) => Promise<void>;

/** What a channel has received and Arsip has not looked at yet. Storing is quick; fetching files is left to a job. */
export interface Arrivals {
  accept(arrival: Arrival, options?: AcceptOptions): Promise<void>;
  /** Hands each sender's arrivals to `receive`, in order. */
  tasks(receive: BatchHandler): Task[];
}

export function createArrivals(platform: Platform, channel: string): Arrivals {
  const queue = `arrivals-${channel}`;
  const records = platform.store.collection<StoredArrival>({
    name: 'arrivals',
    indexes: { waiting: { fields: ['waiting', 'chatId', 'order'] }, age: { fields: ['receivedAt'] } },
  });
  const stale = () => ({ receivedAt: { lt: fromNow(-REMEMBER_MS) }, waiting: { ne: true } });

  /** Handles the oldest batch. False when there is none, or none that is ready. */
  async function receiveNext(chatId: string, receive: (batch: ArrivalBatch) => Promise<void>): Promise<boolean> {
    const where = { waiting: true, chatId, channel };
    const waiting = await records.find({ where, orderBy: 'order', limit: LIMITS.filesPerMessage });
    const first = waiting[0]?.arrival;
    if (!first) return false;
    const end = first.album ? waiting.findIndex(({ arrival }) => arrival?.album !== first.album) : 1;
    const batch = end < 0 ? waiting : waiting.slice(0, end);
    const delayMs = Math.max(...batch.map((record) => readyAtMs(record, end < 0))) - Date.now();
    if (delayMs > 0) {
      await platform.jobs.add(queue, chatId, { delayMs });
      return false;
    }
    await receive([first, ...batch.slice(1).flatMap(({ arrival }) => arrival ?? [])]);
    await records.replaceMany(batch.map((record) => ({ ...record, waiting: false, arrival: null })));
    return true;
  }

  return {
    async accept(arrival, { holdMs, orderBySentAt, merge } = {}) {
      // An album's caption is on one item only, so the others cannot be judged yet.
      if (arrival.group && !arrival.group.addressed && !arrival.album) return;
      const { chatId } = arrival.sender;
      const id = idFrom(channel, chatId, arrival.key);
      const isNew = await records.insert({
        id,
        channel,
        chatId,
        order: orderBySentAt ? `${arrival.sentAt} ${newId()}` : newId(),
        receivedAt: now(),
        heldUntil: holdMs ? fromNow(holdMs) : undefined,
        waiting: true,
        arrival,
      });
      if (!isNew && !merge) return;
      if (!isNew) {
        await update(records, id, ({ arrival: held, heldUntil = '' }) =>
          held && heldUntil > fromNow(MERGE_MARGIN_MS) ? { arrival: merge?.(held), heldUntil: now() } : null,
        );
      }
      await tryEnqueue(platform, queue, chatId);
    },
    tasks: (receive) => [
      {
        queue,
        concurrency: 16,
        attempts: 8,
        async unfinished() {
          const groups = await records.sum({ where: { waiting: true, channel }, groupBy: ['chatId'] });
          return groups.map(({ key }) => String(key[0]));
        },
        async run(chatId, attempt) {
          // One batch a run, so that each has all of the attempts to itself.
          if (await receiveNext(chatId, (batch) => receive(batch, attempt))) await platform.jobs.add(queue, chatId);
        },
      },
      cleanUpTask(`stale-${queue}`, records, stale),
    ],
  };
}

function readyAtMs({ receivedAt, heldUntil }: StoredArrival, albumMayGrow: boolean): number {
  return Math.max(heldUntil ? Date.parse(heldUntil) : 0, albumMayGrow ? Date.parse(receivedAt) + ALBUM_QUIET_MS : 0);
}
