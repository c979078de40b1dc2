import { turnProgressed } from '../../agents/message.ts';
import { replyOf } from '../../agents/reply.ts';
import { notificationsChanged } from '../../src/notifications/notice.ts';
import { workProgressed } from '../../src/notifications/progress.ts';
import { uploadChanged } from '../../src/uploads/upload.ts';
import type { App } from '../app.ts';
import { ADMINS_CHANNEL, memberInfo } from './grants.ts';
import type { Rooms } from './rooms.ts';

/** Says Arsip's events on the channels where Echo front ends listen for them. */
export function broadcastEvents(app: App, rooms: Rooms): void {
  const { events, people, inbox, log } = app;
  const { inOrder } = rooms;

  events.subscribe(notificationsChanged, ({ personId, created }) => {
    rooms.broadcast(`private-user.${personId}`, created ? 'notification.created' : 'notification.read', created ?? {});
  });

  events.subscribe(workProgressed, ({ personId, detail, ...progress }) => {
    rooms.broadcast(personId ? `private-user.${personId}` : ADMINS_CHANNEL, `${progress.kind}.status`, {
      ...detail,
      ...progress,
    });
  });

  events.subscribe(uploadChanged, ({ personId, ...upload }) => {
    for (const id of [upload.id, personId]) rooms.broadcast(`private-upload-status.${id}`, 'upload.status', upload);
  });

  events.subscribe(turnProgressed, async ({ type, personId, messageId, channel: via }) => {
    const channel = `private-chat.${personId}`;
    if (type !== 'done' || via !== 'web' || !rooms.has(channel)) return;
    await inOrder(channel, async () => {
      const [message, person] = await Promise.all([inbox.messages.get(messageId), people.get(personId)]);
      if (!message || !person) return;
      const { cards: _, ...reply } = replyOf(message, person.locale, app);
      rooms.broadcast(channel, 'message.sent', { messageId, message: message.text, reply });
    });
  });

  app.notifications.presence.onChange((channel, personId, present) => {
    if (!rooms.has(channel)) return;
    inOrder(channel, async () => {
      const person = present ? await people.get(personId) : null;
      const data = { user_id: personId, ...(person && { user_info: memberInfo(person) }) };
      rooms.broadcast(channel, `pusher_internal:member_${present ? 'added' : 'removed'}`, data, personId);
    }).catch((err: unknown) => log.warn({ err }, 'Could not tell of a member'));
  });
}
