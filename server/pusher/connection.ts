import { randomInt } from 'node:crypto';
import type { RawData, WebSocket } from 'ws';
import type { z } from 'zod';
import { ON_THE_WEB } from '../../src/notifications/presence.ts';
import type { Viewer } from '../../src/people/person.ts';
import { uploadViewSchema } from '../../src/uploads/upload.ts';
import type { App } from '../app.ts';
import { type Grants, isPresence, isPublic, memberInfo } from './grants.ts';
import {
  ACTIVITY_TIMEOUT_S,
  CODES,
  frameOf,
  frameSchema,
  SOCKET_LIMITS,
  SocketError,
  subscriptionSchema,
} from './protocol.ts';
import type { Rooms } from './rooms.ts';

const AS_TEXT = { binary: false };
const MAX_ID_PART = 2 ** 47;

interface Subscription {
  viewer: Viewer | null;
  leave(): void;
}

export function sendError(socket: WebSocket, { code, message }: SocketError): void {
  socket.send(frameOf('pusher:error', { code, message }), AS_TEXT);
}

/** Says whether one more fits into the current second. */
function perSecond(limit: number): () => boolean {
  let windowStart = 0;
  let count = 0;
  return () => {
    if (Date.now() - windowStart >= 1000) [windowStart, count] = [Date.now(), 0];
    return ++count <= limit;
  };
}

function parse<Schema extends z.ZodType>(schema: Schema, value: unknown): z.output<Schema> {
  try {
    return schema.parse(typeof value === 'string' ? JSON.parse(value) : value);
  } catch {
    throw new SocketError(CODES.malformed, 'Invalid message format. Send JSON with `event` and `data`.');
  }
}

/** Serves one socket. Whatever it does wrong is answered on it alone. */
export function serveSocket(
  socket: WebSocket,
  { app, rooms, grants }: { app: App; rooms: Rooms; grants: Grants },
): void {
  const { presence } = app.notifications;
  const socketId = `${randomInt(MAX_ID_PART)}.${randomInt(MAX_ID_PART)}`;
  const subscriptions = new Map<string, Subscription>();
  const mayWhisper = perSecond(SOCKET_LIMITS.whispersPerSecond);
  const maySpeak = perSecond(SOCKET_LIMITS.framesPerSecond);

  function send(frame: Buffer): void {
    if (socket.bufferedAmount > SOCKET_LIMITS.backlogBytes) socket.terminate();
    else socket.send(frame, AS_TEXT);
  }

  async function closeFor({ id }: Viewer): Promise<void> {
    unsubscribeAll();
    const isStillIn = await app.people.viewer(id).catch(() => true);
    socket.close(isStillIn ? CODES.reconnect : CODES.unauthorised, 'Your access has changed.');
  }

  function join(channel: string, viewer: Viewer | null): Subscription {
    const leaves = [rooms.join(channel, { socketId, personId: viewer?.id, send })];
    if (viewer)
      leaves.push(
        presence.enter(ON_THE_WEB, viewer.id),
        app.hub.listen(viewer, { accessChanged: () => closeFor(viewer) }),
      );
    if (viewer && isPresence(channel)) leaves.push(presence.enter(channel, viewer.id));
    return {
      viewer,
      leave() {
        for (const leave of leaves) leave();
      },
    };
  }

  async function rosterOf(channel: string, self: Viewer): Promise<object> {
    const members = await Promise.all([...new Set([...presence.members(channel), self.id])].map(app.people.get));
    const hash = Object.fromEntries(members.flatMap((person) => (person ? [[person.id, memberInfo(person)]] : [])));
    return { presence: { ids: Object.keys(hash), hash, count: Object.keys(hash).length } };
  }

  async function subscribe({ channel, ...grant }: z.output<typeof subscriptionSchema>): Promise<void> {
    if (subscriptions.size >= SOCKET_LIMITS.channels) {
      throw new SocketError(CODES.overQuota, `A socket holds up to ${SOCKET_LIMITS.channels} channels.`);
    }
    const viewer = isPublic(channel) ? null : await grants.verify(socketId, channel, grant);
    if (!viewer && !isPublic(channel)) {
      throw new SocketError(
        CODES.unauthorised,
        `The signature for ${channel} is not valid. Get one from /broadcasting/auth.`,
      );
    }
    if (socket.readyState !== socket.OPEN) return;
    if (!subscriptions.has(channel)) subscriptions.set(channel, join(channel, viewer));
    const roster = viewer && isPresence(channel) ? await rosterOf(channel, viewer) : {};
    send(frameOf('pusher_internal:subscription_succeeded', roster, { channel }));

    // An upload may well be finished before its sender has subscribed.
    const uploadId = /^private-upload-status\.(.+)$/.exec(channel)?.[1];
    const upload = viewer && uploadId && (await app.uploads.find(viewer, uploadId));
    if (upload) send(frameOf('upload.status', uploadViewSchema.parse(upload), { channel }));
  }

  function unsubscribe(channel: string): void {
    subscriptions.get(channel)?.leave();
    subscriptions.delete(channel);
  }

  function unsubscribeAll(): void {
    for (const channel of subscriptions.keys()) unsubscribe(channel);
  }

  function whisper({ event, channel = '', data }: z.output<typeof frameSchema>): void {
    const viewer = subscriptions.get(channel)?.viewer;
    if (!viewer)
      throw new SocketError(CODES.unauthorised, 'Client events need a subscribed private or presence channel.');
    if (!mayWhisper())
      throw new SocketError(CODES.whisperRefused, `At most ${SOCKET_LIMITS.whispersPerSecond} client events a second.`);
    rooms.whisper({ channel, event, data, socketId, userId: isPresence(channel) ? viewer.id : undefined });
  }

  async function hear(raw: RawData): Promise<void> {
    const text = String(raw);
    if (Buffer.byteLength(text) > SOCKET_LIMITS.eventBytes)
      throw new SocketError(CODES.malformed, 'An event holds up to 10 KB.');
    const frame = parse(frameSchema, text);
    if (frame.event === 'pusher:ping') send(frameOf('pusher:pong', {}));
    else if (frame.event === 'pusher:subscribe') await subscribe(parse(subscriptionSchema, frame.data));
    else if (frame.event === 'pusher:unsubscribe') unsubscribe(parse(subscriptionSchema, frame.data).channel);
    else if (frame.event.startsWith('client-')) whisper(frame);
    else if (frame.event !== 'pusher:pong')
      throw new SocketError(CODES.malformed, "A client's own events start with client-.");
  }

  function complain(err: unknown): void {
    if (err instanceof SocketError) {
      sendError(socket, err);
      return;
    }
    app.log.warn({ err }, 'A socket failed');
    socket.close(CODES.overCapacity, 'Try again shortly.');
  }

  let hearing = Promise.resolve();
  socket.on('message', (raw) => {
    if (maySpeak()) hearing = hearing.then(() => hear(raw)).catch(complain);
    else socket.close(CODES.overCapacity, 'Too many frames.');
  });
  socket.on('close', unsubscribeAll);
  send(frameOf('pusher:connection_established', { socket_id: socketId, activity_timeout: ACTIVITY_TIMEOUT_S }));
}
