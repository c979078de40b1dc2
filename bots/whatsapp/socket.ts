import { Browsers, makeWASocket, type UserFacingSocketConfig, type WASocket } from '@whiskeysockets/baileys';

/** The part of Baileys' socket that Arsip uses. */
export type Socket = Pick<
  WASocket,
  | 'ev'
  | 'ws'
  | 'sendNode'
  | 'signalRepository'
  | 'sendMessage'
  | 'sendPresenceUpdate'
  | 'updateMediaMessage'
  | 'requestPairingCode'
  | 'end'
>;

// libsignal prints whole sessions, private keys included, to the console and past every logger.
const SESSION_DUMP = /^(Closing session|Opening session|Removing old closed session|Session already closed)/;
for (const level of ['info', 'warn'] as const) {
  const print = console[level];
  console[level] = (...parts: unknown[]) => {
    if (typeof parts[0] !== 'string' || !SESSION_DUMP.test(parts[0])) print(...parts);
  };
}

/** WhatsApp has no server to test against, so a stand-in takes this one function's place. */
export const baileys: { makeWASocket(config: UserFacingSocketConfig): Socket } = { makeWASocket };

export function openSocket(config: UserFacingSocketConfig): Socket {
  return baileys.makeWASocket({ browser: Browsers.ubuntu('Chrome'), syncFullHistory: false, ...config });
}
