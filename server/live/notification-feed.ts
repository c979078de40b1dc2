import type { Context } from 'hono';
import { coalesce } from '../../src/lib/async.ts';
import { ON_THE_WEB } from '../../src/notifications/presence.ts';
import type { Viewer } from '../../src/people/person.ts';
import type { App } from '../app.ts';
import type { EventStream } from '../http/sse.ts';

const PAGE_SIZE = 100;
const RECHECK_MS = 30_000;

/**
 * Where a listener starts. It is settled before the stream opens, so that whatever is sent once the client has its
 * answer lies after it.
 */
export async function startingPlace({ app, c, viewer }: { app: App; c: Context; viewer: Viewer }): Promise<string> {
  const given = c.req.header('last-event-id') ?? c.req.query('lastEventId');
  const latest = await app.notifications.latestId(viewer.id);
  if (given === '0') return `${viewer.id}-0`;
  return given?.startsWith(`${viewer.id}-`) && given < latest ? given : latest;
}

/** Sends each notification after `place` once and in order. Events only say when to look; the store says what is there. */
export function feedNotifications(
  { app, viewer }: { app: App; viewer: Viewer },
  stream: EventStream,
  place: string,
): void {
  const { notifications, hub } = app;
  let unread: number | undefined;

  async function catchUp(): Promise<void> {
    while (!stream.closed) {
      const page = await notifications.after(viewer.id, place, PAGE_SIZE);
      for (const notification of page) stream.send(notification, { event: 'new-notification', id: notification.id });
      place = page.at(-1)?.id ?? place;
      await stream.drained();
      if (page.length < PAGE_SIZE) break;
    }
    const count = stream.closed ? unread : await notifications.unreadCount(viewer.id);
    if (count !== unread) stream.send({ unread_count: count }, { event: 'unread' });
    unread = count;
  }

  const look = coalesce(catchUp, { onError: stream.close });
  const recheck = setInterval(look, RECHECK_MS);
  stream.onClose(() => clearInterval(recheck));
  stream.onClose(hub.listen(viewer, { notificationsChanged: look }));
  stream.onClose(notifications.presence.enter(ON_THE_WEB, viewer.id));
  stream.mark(place);
  look();
}
