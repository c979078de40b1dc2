import { phrase } from '../../src/lib/localizer.ts';
import type { ChannelStatus } from '../channel.ts';
import type { Socket } from './socket.ts';

const ACCOUNT_RESTRICTED = '463';

const RESTRICTED: ChannelStatus = {
  state: 'failing',
  detail: phrase('whatsapp.restricted'),
  alert: true,
};
/** WhatsApp also gives this error for a single chat of a number in good standing. */
const REPLY_REFUSED: ChannelStatus = {
  state: 'connected',
  detail: phrase('whatsapp.replyRefused', { code: ACCOUNT_RESTRICTED }),
  alert: true,
};

/**
 * A restricted number keeps its socket, and its sends seem to succeed: the refusal comes later, as an event. Sending
 * again would worsen the restriction, so all that can be done is to say so. `onChange` gets null when it is lifted.
 */
export function watchRestrictions({ ev }: Socket, onChange: (restriction: ChannelStatus | null) => void): void {
  let current: ChannelStatus | null = null;

  function change(next: ChannelStatus | null): void {
    if (next !== current) onChange(next);
    current = next;
  }

  ev.on('connection.update', ({ reachoutTimeLock }) => {
    if (reachoutTimeLock) change(reachoutTimeLock.isActive ? RESTRICTED : null);
  });
  ev.on('messages.update', (updates) => {
    const isRefused = updates.some(({ update }) => update.messageStubParameters?.[0] === ACCOUNT_RESTRICTED);
    if (isRefused) change(current ?? REPLY_REFUSED);
  });
}
