import { turnProgressed } from '../../agents/message.ts';
import { replyOf } from '../../agents/reply.ts';
import { threadChannel } from '../../src/comments/channel.ts';
import { commentAdded } from '../../src/comments/comment.ts';
import { notificationsChanged } from '../../src/notifications/notice.ts';
import { workProgressed } from '../../src/notifications/progress.ts';
import { uploadChanged } from '../../src/uploads/upload.ts';
import type { App } from '../app.ts';
import { ADMINS_CHANNEL, memberInfo } from './grants.ts';
import type { Rooms } from './rooms.ts';

/** The channel and the event that Echo's `.notification()` listens to. */
const laravelChannel = (personId: string): string => `private-App.Models.User.${personId}`;
const LARAVEL_NOTIFICATION = 'Illuminate\\Notifications\\Events\\BroadcastNotificationCreated';

/** Says Arsip's events on the channels where Echo front ends listen for them. */
export function broadcastEvents(app: App, rooms: Rooms): void {
  const { events, people, inbox, log } = app;
  const { inOrder } = rooms;

  function toPerson(personId: string, event: string, data: object): void {
    for (const channel of [`private-user.${personId}`, laravelChannel(personId)]) rooms.broadcast(channel, event, data);
  }

  events.subscribe(notificationsChanged, ({ personId, created }) => {
    toPerson(personId, created ? 'notification.created' : 'notification.read', created ?? {});
    if (created) rooms.broadcast(laravelChannel(personId), LARAVEL_NOTIFICATION, created);
  });

  events.subscribe(workProgressed, ({ personId, detail, ...progress }) => {
    const [event, data] = [`${progress.kind}.status`, { ...detail, ...progress }];
    if (personId) toPerson(personId, event, data);
    else rooms.broadcast(ADMINS_CHANNEL, event, data);
  });

  events.subscribe(commentAdded, ({ subject, comment }) => {
    rooms.broadcast(threadChannel(subject), 'comment.created', comment);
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
