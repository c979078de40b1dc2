import { channelFiles } from '../src/lib/channel-files.ts';
import { MODULE_ENDING } from '../src/lib/modules.ts';
import type { ChannelDefinition } from './channel.ts';

export function loadChannelDefinitions(): Promise<ChannelDefinition[]> {
  return Promise.all(channelFiles(`index${MODULE_ENDING}`).map(async ({ href }) => (await import(href)).default));
}
