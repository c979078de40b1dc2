import { DisconnectReason } from '@whiskeysockets/baileys';
import { type Phrase, phrase } from '../../src/lib/localizer.ts';
import type { ClientVersion } from './version.ts';

const TEMPORARY_BAN = 402;
const CLIENT_OUTDATED = 405;

/** What to do once the socket has closed. Nothing in Baileys reconnects by itself. */
export interface Reaction {
  next: 'reconnect' | 'backOff' | 'pairAgain' | 'stop';
  detail: Phrase;
  /** It is no passing fault, so the channel shows as failing at once. */
  isRefused?: boolean;
}

interface SocketSession {
  paired: boolean;
  offeredPairing: boolean;
  client: ClientVersion;
}

export function reactionTo(error: unknown, { paired, offeredPairing, client }: SocketSession): Reaction {
  const code = (error as { output?: { statusCode?: number } } | undefined)?.output?.statusCode;
  // The usual end of a pairing that worked.
  if (code === DisconnectReason.restartRequired) return { next: 'reconnect', detail: phrase('whatsapp.restarting') };
  if (code === DisconnectReason.forbidden || code === TEMPORARY_BAN) {
    return { next: 'stop', detail: phrase('whatsapp.banned') };
  }
  // Reconnecting would make the two throw each other out for ever.
  if (code === DisconnectReason.connectionReplaced) return { next: 'stop', detail: phrase('whatsapp.takenOver') };
  if (code === CLIENT_OUTDATED) {
    const detail = phrase(`whatsapp.outdated.${client.source}`, { version: client.version.join('.') });
    return { next: client.source === 'setting' ? 'stop' : 'backOff', detail, isRefused: true };
  }
  if (!paired && offeredPairing) return { next: 'stop', detail: phrase('whatsapp.notPaired') };
  if (paired && (code === DisconnectReason.loggedOut || code === DisconnectReason.multideviceMismatch)) {
    return { next: 'pairAgain', detail: phrase('whatsapp.unlinked') };
  }
  // 500 is named `badSession`, but stands for any stream error without a code, so the keys are kept.
  return { next: 'backOff', detail: phrase('whatsapp.closed', { code: String(code ?? '?') }) };
}
