import { z } from 'zod';
import type { Card } from '../cards/card.ts';
import type { Instant } from '../lib/dates.ts';
import { defineEvent } from '../platform/events/events.ts';
import type { CollectionSpec } from '../platform/store/store.ts';

/** The types that have a colour. Any other, such as `task_assigned`, is shown like `info`. */
export const NOTICE_TYPES = ['info', 'success', 'warning', 'danger'] as const;
/** What people can switch on and off. */
export const NOTICE_KINDS = [
  'general',
  'review',
  'import',
  'export',
  'workflow',
  'approval',
  'due',
  'comment',
] as const;
export type NoticeKind = (typeof NOTICE_KINDS)[number];

/** Something to tell a person who did not just ask. */
export interface Notice {
  /** The same cause notifies a person once. */
  cause: string;
  kind: NoticeKind;
  type: string;
  title: string;
  message: string;
  /** A path in the web app, or a web address. */
  link?: string;
  /** Whatever the sender wants its own front end to have. */
  data?: Record<string, unknown>;
  /** Documents, files and buttons that go with it. A notice with action buttons reaches the web chat and every linked chat. */
  card?: Omit<Card, 'text'>;
  /** Keeps it out of linked chats. */
  webOnly?: boolean;
  /** Its cause can come again at any time, so it is never pruned. */
  lasting?: boolean;
}

export interface Notification extends Notice {
  id: string;
  personId: string;
  /** Counts from 1 per person. Only pruning leaves gaps. */
  sequence: number;
  createdAt: Instant;
  readAt: Instant | null;
  /** It has yet to be passed on to the person's chats. */
  unforwarded: boolean;
}

export const notificationCollection: CollectionSpec<Notification> = {
  name: 'notifications',
  indexes: {
    sequence: { fields: ['personId', 'sequence'] },
    cause: { fields: ['personId', 'cause'], unique: true },
    unread: { fields: ['personId', 'readAt', 'sequence'] },
    age: { fields: ['createdAt'] },
    unforwarded: { fields: ['unforwarded', 'personId', 'sequence'] },
  },
};

export const notificationId = (personId: string, sequence: number): string =>
  `${personId}-${String(sequence).padStart(8, '0')}`;

export const notificationViewSchema = z.object({
  id: z.string(),
  title: z.string(),
  message: z.string(),
  type: z.string().describe(`${NOTICE_TYPES.join(', ')}, or the sender's own`),
  kind: z.enum(NOTICE_KINDS),
  link: z.string().nullable(),
  data: z.record(z.string(), z.unknown()).nullable(),
  read: z.boolean(),
  read_at: z.string().nullable(),
  created_at: z.string(),
});
export type NotificationView = z.infer<typeof notificationViewSchema>;

export function notificationViewOf(notification: Notification): NotificationView {
  const { id, title, message, type, kind, link = null, data = null, readAt, createdAt } = notification;
  return { id, title, message, type, kind, link, data, read: readAt !== null, read_at: readAt, created_at: createdAt };
}

export const notificationsChanged = defineEvent<{ personId: string; created: NotificationView | null }>(
  'notifications.changed',
);

/** Puts a card into a person's chats. `channels` names which: `web`, or that of a bot. The same cause tells once. */
export type SendToChats = (
  personId: string,
  telling: { cause: string; card: Card; channels: readonly string[] },
) => Promise<void>;

/** How notifications get to chats, which lie on a higher layer. */
export interface ChatNotifier {
  tell: SendToChats;
  botNames(): string[];
  hasChat(personId: string): Promise<boolean>;
}
