import { onLive } from './live.ts';
import type { Load } from './load.ts';

const TITLES: Record<string, string> = { telegram: 'Telegram', whatsapp: 'WhatsApp' };

export const channelTitle = (name: string): string => TITLES[name] ?? name;

/** Reloads whenever a chat is linked or unlinked, or a bot has a new state or pairing code. */
export function followChannels(load: Load<unknown>): void {
  onLive('progress', ({ kind }) => kind === 'channel' && load.reload());
}
