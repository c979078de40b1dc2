import { type AuthenticationCreds, isLidUser, jidNormalizedUser, type WAMessage } from '@whiskeysockets/baileys';
import { pause } from '../../src/lib/pause.ts';
import { backOffMs } from '../../src/platform/jobs/jobs.ts';
import type { AcceptOptions, Arrival, ChannelHost } from '../channel.ts';
import { editSecretOf, openEdit, sealedEditIn } from './edits.ts';
import { joinHdPhoto } from './hd-photos.ts';
import type { Keys } from './keys.ts';
import { arrivalOf, senderIdsOf } from './messages.ts';
import type { Socket } from './socket.ts';

interface Parts {
  socket: Socket;
  creds: AuthenticationCreds;
  keys: Keys;
  host: ChannelHost;
  signal: AbortSignal;
}

/** Stores whatever comes over a socket, in order. Returns a function that waits until all of it so far is stored. */
export function receiveFrom({ socket, creds, keys, host: { accept, log }, signal }: Parts): () => Promise<void> {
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
  async function store(arrival: Arrival, options?: AcceptOptions): Promise<void> {
    for (let failures = 1; ; failures++) {
      try {
        return await accept(arrival, options);
      } catch (err) {
        if (signal.aborted) throw err;
        log.error({ err }, 'Could not store a WhatsApp message. Trying again');
        await pause(backOffMs(failures), signal);
      }
    }
  }

  async function read(message: WAMessage, edited: boolean): Promise<Arrival | null> {
    const ownIds = [creds.me?.id, creds.me?.lid].flatMap((id) => (id ? jidNormalizedUser(id) : []));
    const senderIds = await withOtherId(senderIdsOf(message));
    const sealed = sealedEditIn(message);
    const id = sealed?.targetMessageKey?.id;
    const secret = id && (await keys.findEditSecret(id).catch(() => undefined));
    const content = sealed && secret && openEdit(sealed, secret, senderIds);
    if (content) {
      return arrivalOf(
        { ...message, key: { ...message.key, id }, message: content },
        { edited: true, ownIds, senderIds },
      );
    }
    const arrival = arrivalOf(message, { edited, ownIds, senderIds });
    return arrival && sealed ? { ...arrival, withheld: 'edit' } : arrival;
  }

  function take(message: WAMessage, edited: boolean): void {
    storing = storing
      .then(async () => {
        const arrival = await read(message, edited);
        if (!arrival) return;
        await store(...joinHdPhoto(message, arrival));
        const secret = arrival.group?.addressed !== false && editSecretOf(message);
        if (secret)
          await keys
            .keepEditSecret(arrival.ref, secret)
            .catch((err) => log.warn({ err }, 'Edits of a message will not open'));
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
