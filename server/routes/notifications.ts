import { z } from 'zod';
import { newId } from '../../src/lib/ids.ts';
import { choicesSchema } from '../../src/notifications/choices.ts';
import { customNoticeSchema } from '../../src/notifications/custom.ts';
import { notificationViewSchema } from '../../src/notifications/notice.ts';
import { pageQuery } from '../http/input.ts';
import { route } from '../http/route.ts';
import { eventStream } from '../http/sse.ts';
import { feedNotifications, startingPlace } from '../live/notification-feed.ts';

const unreadSchema = z.object({ unread_count: z.number() });

export default [
  route({
    method: 'get',
    path: '/api/notifications',
    summary: "The caller's notifications, newest first",
    query: z.object(pageQuery()),
    returns: unreadSchema.extend({ notifications: z.array(notificationViewSchema), next: z.string().nullable() }),
    async handle({ app, viewer, query }) {
      const { records, next } = await app.notifications.list(viewer.id, query);
      return { notifications: records, unread_count: await app.notifications.unreadCount(viewer.id), next };
    },
  }),
  route({
    method: 'post',
    path: '/api/notifications',
    summary: 'Notify a person',
    access: 'admin',
    body: customNoticeSchema.extend({ email: z.string() }),
    status: 201,
    async handle({ app, body: { email, ...notice } }) {
      await app.notifications.send((await app.people.byEmail(email)).id, {
        ...notice,
        cause: newId(),
        kind: 'general',
      });
      return {};
    },
  }),
  route({
    method: 'post',
    path: '/api/notifications/:id/read',
    summary: 'Mark one notification as read',
    returns: unreadSchema,
    async handle({ app: { notifications }, viewer, params }) {
      await notifications.markRead(viewer.id, params.id);
      return { unread_count: await notifications.unreadCount(viewer.id) };
    },
  }),
  route({
    method: 'post',
    path: '/api/notifications/mark-all-read',
    summary: 'Mark every notification as read',
    returns: unreadSchema,
    async handle({ app: { notifications }, viewer }) {
      await notifications.markAllRead(viewer.id);
      return { unread_count: await notifications.unreadCount(viewer.id) };
    },
  }),
  route({
    method: 'get',
    path: '/api/notifications/stream',
    summary: 'The events `new-notification` and `unread`, replayed from `Last-Event-ID`',
    returns: 'text/event-stream',
    async handle(call) {
      const place = await startingPlace(call);
      return eventStream(call, (stream) => feedNotifications(call, stream, place));
    },
  }),
  route({
    method: 'get',
    path: '/api/me/notification-choices',
    summary: 'What the caller is notified of, and where',
    returns: choicesSchema,
    handle: ({ app, viewer }) => app.notifications.choices.get(viewer.id),
  }),
  route({
    method: 'put',
    path: '/api/me/notification-choices',
    summary: 'Choose what to be notified of, and where',
    body: choicesSchema,
    returns: choicesSchema,
    async handle({ app, viewer, body }) {
      await app.notifications.choices.set(viewer.id, body);
      return body;
    },
  }),
];
