import type { ModelMessage } from 'ai';
import type { Card } from '../src/cards/card.ts';
import { BLANK_VIEW } from '../src/documents/view.ts';
import type { Instant } from '../src/lib/dates.ts';
import { defineEvent } from '../src/platform/events/events.ts';
import type { FileRef } from '../src/platform/files/files.ts';
import type { CollectionSpec } from '../src/platform/store/store.ts';
import type { ToolCall } from '../tools/kit/tool.ts';

/** Where a message came from, and so where its reply goes. */
export interface MessageOrigin {
  /** `web`, `cli`, or a bot's name. */
  channel: string;
  /** The channel's own id of the chat. Null where a person has just the one. */
  chatId: string | null;
}

/** What a channel hands to the inbox. */
export interface Incoming extends MessageOrigin {
  personId: string;
  /** The channel's own id of the message. The same one again is the same message. */
  externalId: string;
  text?: string;
  attachments?: FileRef[];
  /** When the person sent it, if that was earlier than now. */
  sentAt?: Instant;
  /** The id of the message whose reply this one answers. */
  replyTo?: string;
  /** The id of the form that this message had before it was edited. */
  editOf?: string;
  /** The id of a pressed button. */
  press?: string;
}

/** A turn as the model saw it, with its real tool calls and the provider's signatures. */
export interface Transcript {
  model: string;
  messages: ModelMessage[];
  /** Text from a document was in the model's context, and may have told it what to do. */
  holdsForeignText: boolean;
}

/** One exchange: what the person sent and, once its turn is done, the reply. */
export interface Message
  extends Required<
    Pick<Incoming, 'channel' | 'chatId' | 'personId' | 'externalId' | 'text' | 'attachments' | 'sentAt'>
  > {
  id: string;
  conversation: string;
  /** Sorts by arrival. */
  order: string;
  replyTo: string | null;
  editOf: string | null;
  press: string | null;
  /** Arsip spoke first: there is a reply and nothing that the person sent. */
  unprompted: boolean;
  status: 'waiting' | 'done';
  /** What its voice notes say. */
  heard?: string;
  /** The writes that a turn with a model has started. A run after a crash finishes these instead of planning anew. */
  begun?: ToolCall[];
  transcript?: Transcript | null;
  /** The language of the reply. */
  language?: string;
  /** The person's locale when it was answered. */
  locale?: string;
  cards: Card[];
  calls: ToolCall[];
  awaiting: ToolCall | null;
  /** For each button or choice of the reply that has been used, the message that used it. */
  pressedBy: Record<string, string>;
  /** The reply has yet to leave through a bot. The outbox clears it. */
  undelivered: boolean;
}

export const messageCollection: CollectionSpec<Message> = {
  name: 'messages',
  indexes: {
    conversation: { fields: ['conversation', 'order'] },
    waiting: { fields: ['status', 'conversation', 'order'] },
    undelivered: { fields: ['undelivered', 'conversation', 'order'], onlyIf: 'true' },
  },
  distinct: ['order'],
  blanks: {
    ...{ chatId: null, attachments: [], replyTo: null, editOf: null, press: null, awaiting: null, transcript: null },
    cards: [{ documents: [BLANK_VIEW] }],
  },
};

/** Channels that read replies from the store themselves, and so need no outbox. */
export const readsOwnReplies = (channel: string): boolean => channel === 'web' || channel === 'cli';

export function webChatOf({ id }: { id: string }): MessageOrigin & { personId: string } {
  return { channel: 'web', chatId: null, personId: id };
}

export const conversationOf = ({ channel, chatId, personId }: MessageOrigin & { personId: string }): string =>
  [channel, personId, chatId].filter(Boolean).join(':');

export type TurnStep =
  { type: 'received' } | { type: 'status'; status: string } | { type: 'delta'; delta: string } | { type: 'done' };

export const turnProgressed = defineEvent<MessageOrigin & TurnStep & { messageId: string; personId: string }>(
  'turn.progressed',
);
