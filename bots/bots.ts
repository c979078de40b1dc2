import type { Inbox } from '../agents/inbox.ts';
import type { Desk } from '../src/desk.ts';
import type { Tell } from '../src/notifications/notice.ts';

export interface ChannelState {
  name: string;
  state: 'off' | 'starting' | 'pairing' | 'connected' | 'failing';
  detail: string;
}

/** Every bot that is switched on. */
export interface Bots {
  /** Tells a person's linked chats on the named channels. Works in any process, started or not. */
  tell: Tell;
  states(): Promise<ChannelState[]>;
  /** Starts receiving and delivering. Returns the function that stops both. */
  start(): Promise<() => Promise<void>>;
}

export async function openBots(_parts: { desk: Desk; inbox: Inbox }): Promise<Bots> {
  return { tell: async () => {}, states: async () => [], start: async () => async () => {} };
}
