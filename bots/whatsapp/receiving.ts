import { type AuthenticationCreds, isLidUser, jidNormalizedUser, type WAMessage } from '@whiskeysockets/baileys';
import { pause } from '../../src/lib/pause.ts';
import { backOffMs } from '../../src/platform/jobs/jobs.ts';
import type { Arrival, ChannelHost } from '../channel.ts';
import { arrivalOf, senderIdsOf } from './messages.ts';
import type { Socket } from './socket.ts';

/** Stores whatever comes over a socket, in order. Returns a function that waits until all of it so far is stored. */
export function receiveFrom(
  socket: Socket,
  creds: AuthenticationCreds,
  { accept, log }: ChannelHost,
  signal: AbortSignal,
): () => Promise<void> {
  let storing = Promise.resolve();

  /** One person has a phone id and an opaque one, and a message may name either. */
  async function withOtherId(ids: string[]): Promise<string[]> {
    const [only, other] = ids;
    if (!only || other) return ids;
    const { lidMapping } = socket.signalRepository;
    // Only this direction is answered from stored keys. The other would ask WhatsApp about every stranger.
    const phoneId = isLidUser(only) ? await lidMapping.getPNForLID(only).catch(() => null) : null;
    return phoneId ? [only, jidNormalizedUser(phoneId)] : ids;
  }

  /** WhatsApp was told "delivered" before Arsip saw the message, so this is the only copy: hold on until it is stored. */
  async function store(arrival: Arrival): Promise<void> {
    for (let failures = 1; ; failures++) {
      try {
        return await accept(arrival);
      } catch (err) {
        if (signal.aborted) throw err;
        log.error({ err }, 'Could not store a WhatsApp message. Trying again');
        await pause(backOffMs(failures), signal);
      }
    }
  }

  function take(message: WAMessage, edited: boolean): void {
    storing = storing
      .then(async () => {
        const ownIds = [creds.me?.id, creds.me?.lid].flatMap((id) => (id ? jidNormalizedUser(id) : []));
        const arrival = arrivalOf(message, { edited, ownIds, senderIds: await withOtherId(senderIdsOf(message)) });
        if (arrival) await store(arrival);
      })
      .catch((err: unknown) => log.error({ err, id: message.key.id }, 'A WhatsApp message was not stored'));
  }

  // Of either type: `append` also brings what was sent while Arsip was offline.
  socket.ev.on('messages.upsert', ({ messages }) => {
    for (const message of messages) take(message, false);
  });
  socket.ev.on('messages.update', (updates) => {
    for (const { key, update } of updates) if (update.message?.editedMessage) take({ ...update, key }, true);
  });
  return () => storing;
}
