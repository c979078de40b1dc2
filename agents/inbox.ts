import type { Card } from '../src/cards/card.ts';
import { now } from '../src/lib/dates.ts';
import { ArsipError } from '../src/lib/errors.ts';
import { idFrom, newId } from '../src/lib/ids.ts';
import { LIMITS } from '../src/lib/limits.ts';
import { createWatcher } from '../src/platform/events/watcher.ts';
import { tryEnqueue } from '../src/platform/jobs/tasks.ts';
import type { Platform } from '../src/platform/platform.ts';
import { findPage, insertOnce, type Page } from '../src/platform/store/records.ts';
import type { Collection } from '../src/platform/store/store.ts';
import {
  conversationOf,
  type Incoming,
  type Message,
  type MessageOrigin,
  messageCollection,
  readsOwnReplies,
  type TurnStep,
  turnProgressed,
} from './message.ts';

export const TURN_QUEUE = 'turns';
/** Each bot works its own queue, keyed by conversation. */
export const outboxQueue = (channel: string): string => `outbox-${channel}`;

type Address = MessageOrigin & { personId: string };

export interface Inbox {
  messages: Collection<Message>;
  /** Stores the message and queues its turn. Only after this may a channel acknowledge it. */
  receive(incoming: Incoming): Promise<Message>;
  /** Puts a card into a conversation unasked. The same cause tells once. */
  tell(address: Address, cause: string, card: Card): Promise<Message>;
  /** Waits for the message's turn to end. */
  answered(id: string, signal?: AbortSignal): Promise<Message>;
  /** Newest first. */
  history(address: Address, page: { limit: number; cursor?: string }): Promise<Page<Message>>;
  announce(message: Message, step: TurnStep): void;
  /** Tells listeners and the outbox that the reply is stored. */
  dispatch(message: Message): Promise<void>;
}

export function messageIdOf(incoming: Address & { externalId: string }): string {
  return idFrom(conversationOf(incoming), incoming.externalId);
}

export function createInbox(platform: Platform): Inbox {
  const { store, events } = platform;
  const messages = store.collection(messageCollection);
  const watch = createWatcher(events, turnProgressed, (step) => (step.type === 'done' ? step.messageId : ''));

  function announce({ id, personId, channel, chatId }: Message, step: TurnStep): void {
    events.publish(turnProgressed, { ...step, messageId: id, personId, channel, chatId });
  }

  async function dispatch(message: Message): Promise<void> {
    announce(message, { type: 'done' });
    if (message.undelivered) await tryEnqueue(platform, outboxQueue(message.channel), message.conversation);
  }

  return {
    messages,
    announce,
    dispatch,
    async receive(incoming) {
      refuseOversized(incoming);
      const message = await insertOnce(messages, messageFrom(incoming));
      if (message.status === 'waiting') {
        announce(message, { type: 'received' });
        await tryEnqueue(platform, TURN_QUEUE, message.conversation);
      }
      return message;
    },
    async tell(address, cause, card) {
      const message = await insertOnce(messages, {
        ...messageFrom({ ...address, externalId: `tell:${cause}` }),
        unprompted: true,
        status: 'done',
        cards: [card],
        undelivered: !readsOwnReplies(address.channel),
      });
      await dispatch(message);
      return message;
    },
    answered: (id, signal) =>
      watch(id, () => messages.get(id).then((message) => message?.status === 'done' && message), { signal }),
    history: (address, page) =>
      findPage(messages, {
        where: { conversation: conversationOf(address) },
        orderBy: 'order',
        descending: true,
        ...page,
      }),
  };
}

function messageFrom(incoming: Incoming): Message {
  const { channel, chatId, personId, externalId, text = '', attachments = [], sentAt = now() } = incoming;
  return {
    id: messageIdOf(incoming),
    conversation: conversationOf(incoming),
    order: newId(),
    channel,
    chatId,
    personId,
    externalId,
    text,
    attachments,
    sentAt,
    replyTo: incoming.replyTo ?? null,
    editOf: incoming.editOf ?? null,
    press: incoming.press ?? null,
    unprompted: false,
    status: 'waiting',
    cards: [],
    calls: [],
    awaiting: null,
    pressedBy: {},
    undelivered: false,
  };
}

/** A route asks this before it stores a message's files, so that a refused message leaves none behind. */
export function refuseOversized({ text = '', attachments = [] }: { text?: string; attachments?: unknown[] }): void {
  if (text.length > LIMITS.messageCharacters) {
    throw ArsipError.of('tooLarge', 'message.too_long', { most: LIMITS.messageCharacters });
  }
  if (attachments.length > LIMITS.filesPerMessage) {
    throw ArsipError.of('tooLarge', 'message.too_many_files', { most: LIMITS.filesPerMessage });
  }
}
