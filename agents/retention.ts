/** The chat's part in pruning. */
import { firstIdAt } from '../src/lib/ids.ts';
import type { FileRef } from '../src/platform/files/files.ts';
import { findOne } from '../src/platform/store/records.ts';
import { expiredIn, type RetentionRule, withIdsOf } from '../src/retention/rule.ts';
import type { Services } from '../src/services.ts';
import { filesIn } from '../src/upkeep/verify-files.ts';
import type { Inbox } from './inbox.ts';
import type { Message } from './message.ts';
import { buttonsOf, pressKeyOf } from './reply.ts';

const hashesIn = (value: unknown): string[] => [...filesIn(value)].map(({ sha256 }) => sha256);
const filedIn = ({ cards }: Message): string[] => hashesIn(cards.map(({ documents }) => documents));

export function chatRules(parts: {
  services: Services;
  inbox: Inbox;
  removePosts(messageIds: string[]): Promise<unknown>;
}): RetentionRule[] {
  const { documents, discards, workflows } = parts.services;
  const { messages } = parts.inbox;

  /** Each step is one look at an index, so that a message needs no index of its age. */
  async function* conversations(): AsyncGenerator<string> {
    const after = async (gt: string): Promise<string | undefined> =>
      (await findOne(messages, { conversation: { gt } }, { orderBy: 'conversation' }))?.conversation;
    for (let next = await after(''); next; next = await after(next)) yield next;
  }

  async function awaitsAnswer(message: Message): Promise<boolean> {
    const { conversation, order, awaiting, pressedBy } = message;
    for (const [position, button] of buttonsOf(message).entries()) {
      if (!('tool' in button) || !button.choice || pressKeyOf(button, position) in pressedBy) continue;
      // Someone else may have decided.
      if (button.tool !== 'decide_approval' || (await workflows.runs.isStillAtWork(button.choice))) return true;
    }
    const later = { conversation, order: { gt: order }, unprompted: false };
    return awaiting !== null && !(await findOne(messages, later, { orderBy: 'order' }));
  }

  async function isOnlyCopy({ sha256, mediaType, discarded }: FileRef, message: Message): Promise<boolean> {
    if (discarded || (mediaType.startsWith('audio/') && message.heard) || filedIn(message).includes(sha256))
      return false;
    const filedSince = { liveFile: sha256, ownerId: message.personId };
    return !(await findOne(documents.repository.records, filedSince, { orderBy: 'liveFile' }));
  }

  async function hasServed(message: Message): Promise<boolean> {
    if (message.status !== 'done' || message.undelivered) return false;
    // A month's package stays as it was handed over.
    if (message.calls.some(({ tool }) => tool === 'send_package') && hashesIn(message.cards).length) return false;
    for (const file of message.attachments) if (await isOnlyCopy(file, message)) return false;
    return !(await awaitsAnswer(message));
  }

  async function remove(served: Message[]): Promise<void> {
    const filed = new Set(served.flatMap(filedIn));
    await parts.removePosts(served.map(({ id }) => id));
    await discards.soon(hashesIn(served).filter((hash) => !filed.has(hash)));
    await messages.remove({ ...withIdsOf(served), undelivered: false });
  }

  // A notification's copies in the chats go with it, since an erasure finds them by it.
  return (['messages', 'notifications'] as const).map((kind) => ({
    kind,
    async *expired({ gte, lt }) {
      for await (const conversation of conversations()) {
        yield* expiredIn(messages, {
          where: { conversation, order: { gte: gte && firstIdAt(gte), lt: firstIdAt(lt) } },
          orderBy: 'order',
          hasServed: (message) => message.unprompted === (kind === 'notifications') && hasServed(message),
          remove,
        });
      }
    },
  }));
}
