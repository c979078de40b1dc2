import { MINUTE_MS } from '../src/lib/dates.ts';
import type { Task } from '../src/platform/jobs/tasks.ts';
import { findOne, update } from '../src/platform/store/records.ts';
import { type Inbox, outboxQueue } from './inbox.ts';
import type { Message } from './message.ts';

/** A conversation that cannot be reached is looked at this often, unless something happens in it. */
const WAIT_MS = MINUTE_MS;

/** False when the reply cannot leave yet, though nothing is at fault. */
export type Deliver = (message: Message) => Promise<boolean>;

/**
 * Hands one channel's stored replies to `deliver`, each conversation's in order. A reply stays in the outbox, and holds
 * back the ones behind it, for as long as `deliver` throws or declines it.
 */
export function createOutbox({ messages }: Inbox, channel: string, deliver: Deliver): Task {
  const waitingUntilMs = new Map<string, number>();
  return {
    queue: outboxQueue(channel),
    concurrency: 16,
    attempts: 8,
    async unfinished() {
      const groups = await messages.sum({ where: { undelivered: true, channel }, groupBy: ['conversation'] });
      return groups.map(({ key }) => String(key[0])).filter((key) => (waitingUntilMs.get(key) ?? 0) <= Date.now());
    },
    async run(conversation) {
      waitingUntilMs.delete(conversation);
      for (;;) {
        const message = await findOne(messages, { undelivered: true, conversation }, { orderBy: 'order' });
        if (!message) return;
        if (!(await deliver(message))) return void waitingUntilMs.set(conversation, Date.now() + WAIT_MS);
        await update(messages, message.id, () => ({ undelivered: false }));
      }
    },
  };
}
