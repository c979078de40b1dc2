import { onLive } from './live.ts';
import type { Load } from './load.ts';

/** Reloads whenever a chat is linked or unlinked, or a bot has a new state or pairing code. */
export function followChannels(load: Load<unknown>): void {
  onLive('progress', ({ kind }) => kind === 'channel' && load.reload());
}
