import type { ErasureStep } from '../erasure/traces.ts';
import { createKeyedMutex } from '../lib/async.ts';
import { now } from '../lib/dates.ts';
import { ArsipError } from '../lib/errors.ts';
import type { MailOutbox } from '../mail/outbox/outbox.ts';
import type { People } from '../people/people.ts';
import { type Task, tryEnqueue } from '../platform/jobs/tasks.ts';
import type { Platform } from '../platform/platform.ts';
import {
  findOne,
  findPage,
  inBatches,
  MAX_WRITE_ATTEMPTS,
  type Page,
  update,
  writeKeptFailing,
} from '../platform/store/records.ts';
import type { RetentionRule } from '../retention/rule.ts';
import { createChoices, type NoticePreferences } from './choices.ts';
import { forgetNotices } from './erasing.ts';
import { createForwarding, FORWARD_QUEUE } from './forwarding.ts';
import {
  type ChatNotifier,
  type Notice,
  type Notification,
  type NotificationView,
  notificationCollection,
  notificationId,
  notificationsChanged,
  notificationViewOf,
} from './notice.ts';
import { createPresence, type Presence } from './presence.ts';
import { notificationRule } from './retention.ts';

export interface Notifications {
  /** Stores the notice, tells open pages, and has it passed on to the person's chats. */
  send(personId: string, notice: Notice): Promise<void>;
  /** Newest first. */
  list(personId: string, page: { limit: number; cursor?: string }): Promise<Page<NotificationView>>;
  /** The place after the person's newest notification: where a listener without a `Last-Event-ID` starts. */
  latestId(personId: string): Promise<string>;
  /** The next ones after that id, oldest first. */
  after(personId: string, id: string, limit: number): Promise<NotificationView[]>;
  unreadCount(personId: string): Promise<number>;
  markRead(personId: string, id: string): Promise<void>;
  markAllRead(personId: string): Promise<void>;
  choices: NoticePreferences;
  presence: Presence;
  forget: ErasureStep;
  retentionRules: RetentionRule[];
  tasks: Task[];
  close(): void;
}

export function createNotifications(
  parts: Pick<Platform, 'store' | 'events' | 'jobs' | 'log'> &
    ChatNotifier & { people: People; mailOutbox: MailOutbox; isStillAtWork(cause: string): Promise<boolean> },
): Notifications {
  const { store, events } = parts;
  const notifications = store.collection(notificationCollection);
  const choices = createChoices(parts);
  const presence = createPresence(parts);
  const withLock = createKeyedMutex();

  const lastSequence = async (personId: string): Promise<number> =>
    (await findOne(notifications, { personId }, { orderBy: 'sequence', descending: true }))?.sequence ?? 0;

  /** The insert claims the next number, so a listener that reads on from the last one it saw misses none. */
  async function append(personId: string, notice: Notice): Promise<Notification | null> {
    for (let attempt = 0; attempt < MAX_WRITE_ATTEMPTS; attempt++) {
      if (await findOne(notifications, { personId, cause: notice.cause }, { orderBy: 'cause' })) return null;
      const sequence = (await lastSequence(personId)) + 1;
      const fresh = { id: notificationId(personId, sequence), personId, sequence, createdAt: now(), readAt: null };
      const stored = await notifications.insert({ ...notice, ...fresh, unforwarded: !notice.webOnly });
      if (stored) return stored;
    }
    throw writeKeptFailing();
  }

  return {
    choices,
    presence,
    forget: forgetNotices(notifications, parts.people),
    retentionRules: [notificationRule({ ...parts, notifications, lastSequence })],
    tasks: [createForwarding({ ...parts, notifications, choices, presence })],
    close: presence.close,
    async send(personId, notice) {
      if ((await choices.get(personId)).mutedKinds.some((kind) => kind === notice.kind)) return;
      const created = await withLock(personId, () => append(personId, notice));
      if (!created) return;
      events.publish(notificationsChanged, { personId, created: notificationViewOf(created) });
      if (created.unforwarded) await tryEnqueue(parts, FORWARD_QUEUE, personId);
    },
    async list(personId, page) {
      const { records, next } = await findPage(notifications, {
        where: { personId },
        orderBy: 'sequence',
        descending: true,
        ...page,
      });
      return { records: records.map(notificationViewOf), next };
    },
    latestId: async (personId) => notificationId(personId, await lastSequence(personId)),
    async after(personId, id, limit) {
      const sequence = { gt: Number(/-(\d+)$/.exec(id)?.[1] ?? 0) };
      return (await notifications.find({ where: { personId, sequence }, orderBy: 'sequence', limit })).map(
        notificationViewOf,
      );
    },
    unreadCount: (personId) => notifications.count({ personId, readAt: null }),
    async markRead(personId, id) {
      const found = await update(notifications, id, (own) =>
        own.personId === personId && !own.readAt ? { readAt: now() } : null,
      );
      if (found?.personId !== personId) throw ArsipError.of('missing', 'notification.unknown');
      events.publish(notificationsChanged, { personId, created: null });
    },
    async markAllRead(personId) {
      const unread = { personId, readAt: null, sequence: { lte: await lastSequence(personId) } };
      // Again while any are left: one that was being forwarded just then has lost its compare-and-set.
      for (let attempt = 0; await notifications.count(unread); attempt++) {
        if (attempt === MAX_WRITE_ATTEMPTS) throw writeKeptFailing();
        for await (const batch of inBatches(notifications, { where: unread, orderBy: 'sequence' })) {
          await notifications.replaceMany(batch.map((notification) => ({ ...notification, readAt: now() })));
        }
      }
      events.publish(notificationsChanged, { personId, created: null });
    },
  };
}
