import type { Task } from '../src/platform/jobs/tasks.ts';
import { findOne, update } from '../src/platform/store/records.ts';
import { type Inbox, outboxQueue } from './inbox.ts';
import type { Message } from './message.ts';

/**
 * Hands one channel's stored replies to `deliver`, each conversation's in order. A reply stays in the outbox, and holds
 * back the ones behind it, for as long as `deliver` throws.
 */
export function createOutbox({ messages }: Inbox, channel: string, deliver: (message: Message) => Promise<void>): Task {
  return {
    queue: outboxQueue(channel),
    concurrency: 16,
    attempts: 8,
    async unfinished() {
      const groups = await messages.sum({ where: { undelivered: true, channel }, groupBy: ['conversation'] });
      return groups.map(({ key }) => String(key[0]));
    },
    async run(conversation) {
      for (;;) {
        const message = await findOne(messages, { undelivered: true, conversation }, { orderBy: 'order' });
        if (!message) return;
        await deliver(message);
        await update(messages, message.id, () => ({ undelivered: false }));
      }
    },
  };
}
