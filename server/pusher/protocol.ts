/** Pusher protocol 7, as far as a server needs it. */
import { z } from 'zod';

/** Arsip is one app. The key only names it and is no secret. */
export const APP_KEY = 'arsip';
export const ACTIVITY_TIMEOUT_S = 30;

export const SOCKET_LIMITS = {
  eventBytes: 10 * 1024,
  /** A larger frame is not even read: the connection is closed with 1009. */
  frameBytes: 1024 * 1024,
  backlogBytes: 4 * 1024 * 1024,
  channels: 100,
  whispersPerSecond: 10,
  framesPerSecond: 200,
} as const;

// Clients give up after 4000-4099, back off after 4100-4199 and reconnect at once after 4200-4299.
export const CODES = {
  unknownApp: 4001,
  overQuota: 4004,
  badPath: 4005,
  badVersion: 4006,
  unsupportedProtocol: 4007,
  noProtocol: 4008,
  unauthorised: 4009,
  overCapacity: 4100,
  reconnect: 4200,
  malformed: 4200,
  noPong: 4201,
  whisperRefused: 4301,
} as const;

export class SocketError extends Error {
  constructor(
    readonly code: number,
    message: string,
  ) {
    super(message);
  }
}

export const channelNameSchema = z.string().regex(/^[\w\-=@,.;]{1,164}$/);
export const socketIdSchema = z.string().regex(/^\d{1,20}\.\d{1,20}$/);
export const frameSchema = z.object({
  event: z.string().max(200),
  channel: channelNameSchema.optional(),
  data: z.unknown().optional(),
});
export const subscriptionSchema = z.object({
  channel: channelNameSchema,
  auth: z.string().nullish(),
  channel_data: z.string().nullish(),
});

/** The server's `data` is JSON inside a JSON string. */
export function frameOf(event: string, data: unknown, more: { channel?: string; user_id?: string } = {}): Buffer {
  return Buffer.from(JSON.stringify({ event, ...more, data: JSON.stringify(data) }));
}

/** Throws the protocol's reason unless the address is `/app/KEY?protocol=7`. */
export function checkAddress({ pathname, searchParams }: URL): void {
  const key = /^\/app\/([^/]+)$/.exec(pathname)?.[1];
  const protocol = searchParams.get('protocol');
  if (!key) throw new SocketError(CODES.badPath, 'Connect to /app/KEY.');
  if (key !== APP_KEY) throw new SocketError(CODES.unknownApp, 'There is no such app. /api/realtime gives the key.');
  if (!protocol) throw new SocketError(CODES.noProtocol, 'Add ?protocol=7 to the address.');
  if (!/^\d+$/.test(protocol)) throw new SocketError(CODES.badVersion, 'The protocol is a number. Use 7.');
  if (protocol !== '7') throw new SocketError(CODES.unsupportedProtocol, 'Only protocol 7 is spoken here.');
}
