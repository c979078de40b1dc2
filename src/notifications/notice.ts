import { z } from 'zod';
import { actionSchema, type Card } from '../cards/card.ts';
import { defineEvent } from '../platform/events/events.ts';

export const NOTICE_TYPES = ['info', 'success', 'warning', 'danger'] as const;
/** What people can switch on and off. */
export const NOTICE_KINDS = ['general', 'review', 'import', 'export', 'workflow', 'approval'] as const;
export type NoticeKind = (typeof NOTICE_KINDS)[number];

/** Something to tell a person who did not just ask. */
export interface Notice {
  /** The same cause notifies a person once. */
  cause: string;
  kind: NoticeKind;
  type: (typeof NOTICE_TYPES)[number];
  title: string;
  message: string;
  /** A path in the web app. */
  link?: string;
  /** Documents, files and buttons that go with it. A notice with action buttons reaches the web chat and every linked chat. */
  card?: Omit<Card, 'text'>;
  /** Keeps it out of linked chats. */
  webOnly?: boolean;
}

export const notificationViewSchema = z.object({
  id: z.string(),
  title: z.string(),
  message: z.string(),
  type: z.enum(NOTICE_TYPES),
  kind: z.enum(NOTICE_KINDS),
  link: z.string().nullable(),
  read_at: z.string().nullable(),
  created_at: z.string(),
});
export type NotificationView = z.infer<typeof notificationViewSchema>;

export const notificationsChanged = defineEvent<{ personId: string; created: NotificationView | null }>(
  'notifications.changed',
);

export const asksForAction = (card: Notice['card']): boolean =>
  card?.buttons?.some((button) => actionSchema.safeParse(button).success) ?? false;

/** Puts a card into a person's chats. `channels` names which: `web`, or that of a bot. The same cause tells once. */
export type Tell = (
  personId: string,
  telling: { cause: string; card: Card; channels: readonly string[] },
) => Promise<void>;
