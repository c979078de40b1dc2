import { DisconnectReason } from '@whiskeysockets/baileys';

/** What to do once the socket has closed. Nothing in Baileys reconnects by itself. */
export interface Reaction {
  next: 'reconnect' | 'backOff' | 'pairAgain' | 'stop';
  detail: string;
}

const THEN_CONNECT = 'connect again from the admin page, or restart.';

export function reactionTo(error: unknown, session: { paired: boolean; offeredPairing: boolean }): Reaction {
  const code = (error as { output?: { statusCode?: number } } | undefined)?.output?.statusCode;
  // The usual end of a pairing that worked.
  if (code === DisconnectReason.restartRequired)
    return { next: 'reconnect', detail: 'Connecting again, as WhatsApp asked.' };
  if (code === DisconnectReason.forbidden) {
    return {
      next: 'stop',
      detail: `WhatsApp refuses this number, which may be banned. Check the phone, then ${THEN_CONNECT}`,
    };
  }
  // Reconnecting would make the two throw each other out for ever.
  if (code === DisconnectReason.connectionReplaced) {
    return { next: 'stop', detail: `Another program took over this session. Stop it, then ${THEN_CONNECT}` };
  }
  if (!session.paired && session.offeredPairing) {
    return { next: 'stop', detail: `No phone was paired in time. When it is at hand, ${THEN_CONNECT}` };
  }
  if (session.paired && (code === DisconnectReason.loggedOut || code === DisconnectReason.multideviceMismatch)) {
    return { next: 'pairAgain', detail: 'Arsip was unlinked from the phone. Pair it again on the admin page.' };
  }
  // 500 is named `badSession`, but stands for any stream error without a code, so the keys are kept.
  return { next: 'backOff', detail: `The connection to WhatsApp closed (${code ?? 'no code'}). Trying again.` };
}
