/** Sends again what a platform first took and later failed to deliver. */
import { fromNow, type Instant, MINUTE_MS, now } from '../src/lib/dates.ts';
import { idFrom } from '../src/lib/ids.ts';
import { type Phrase, phrase } from '../src/lib/localizer.ts';
import { type Task, tryEnqueue } from '../src/platform/jobs/tasks.ts';
import { idsWhere, update } from '../src/platform/store/records.ts';
import type { ChannelHost, MessageRef } from './channel.ts';
import type { ChannelContext } from './channel-context.ts';

/** The waits grow fourfold from one second, so the last try comes after about a day. */
const MAX_RESENDS = 9;
/** The news can overtake the record of the send. After this long there is none: the line went past the outbox. */
const AWAIT_POST_MS = MINUTE_MS;
const LOOK_AGAIN_MS = 1000;

interface Failure {
  id: string;
  channel: string;
  ref: MessageRef;
  isFinal: boolean;
  failedAt: Instant;
  dueAt: Instant;
}

export interface Redelivery extends Pick<ChannelHost, 'reportUndelivered'> {
  task: Task;
}

type Parts = Omit<ChannelContext, 'channel' | 'links'> & { reportProblem(detail: Phrase): Promise<void> };

export function createRedelivery({ name, services, inbox, posts, reportProblem }: Parts): Redelivery {
  const queue = `redelivery-${name}`;
  const failures = services.store.collection<Failure>({ name: 'delivery_failures' });

  /** Puts the reply back into the outbox. Returns how long to wait when it is too early for that. */
  async function resend({ ref, isFinal, failedAt }: Failure): Promise<number> {
    const post = await posts.withRef(ref);
    if (!post) return failedAt > fromNow(-AWAIT_POST_MS) ? LOOK_AGAIN_MS : 0;
    const message = await inbox.messages.get(post.messageId);
    if (!message || !('part' in post)) return 0;
    // The outbox is still at it, and would mark it as delivered afterwards.
    if (message.undelivered) return 5 * LOOK_AGAIN_MS;
    const { part } = post;
    const { length: count } = (await posts.of(message.id)).filter(
      (other) => other.role === 'undelivered' && other.part === part && other.ref !== ref,
    );
    if (count >= MAX_RESENDS) {
      await reportProblem(phrase('bots.replyGivenUp', { count: count + 1 }));
      return 0;
    }
    const waitMs = Date.parse(failedAt) + 1000 * 4 ** count - Date.now();
    if (waitMs > 0) return waitMs;
    await posts.note(message, ref, { role: 'undelivered', part, isFinal });
    const reopened = await update(inbox.messages, message.id, () => ({ undelivered: true }));
    if (reopened) await inbox.dispatch(reopened);
    return 0;
  }

  return {
    async reportUndelivered(ref, { isFinal }) {
      const id = idFrom(name, ref);
      await failures.insert({ id, channel: name, ref, isFinal, failedAt: now(), dueAt: now() });
      await tryEnqueue(services, queue, id);
    },
    task: {
      queue,
      concurrency: 4,
      unfinished: () => idsWhere(failures, { channel: name, dueAt: { lte: now() } }),
      async run(id) {
        const failure = await failures.get(id);
        const delayMs = failure && (await resend(failure));
        if (!delayMs) return void (await failures.remove({ id }));
        await update(failures, id, () => ({ dueAt: fromNow(delayMs) }));
        await services.jobs.add(queue, id, { delayMs });
      },
    },
  };
}
