/** What `arsip doctor` tries for each channel. */
import type { ChannelDefinition } from '../bots/channel.ts';
import { loadChannelDefinitions } from '../bots/definitions.ts';
import type { Settings } from '../src/platform/settings.ts';
import { storeMayExist } from './install.ts';

type Check = (settings: Settings) => Promise<string | null>;

const ANSWER_LIMIT_MS = 30_000;

/** A second connection could evict the server's, so this only reads what that one last reported. */
async function lastReport(name: string, settings: Settings): Promise<string> {
  if (!storeMayExist(settings)) return 'not connected yet';
  const { openApp } = await import('./app.ts');
  const app = await openApp(settings);
  try {
    const channel = (await app.bots.states()).find((state) => state.name === name);
    if (channel?.state === 'failing') throw new Error(channel.detail);
    return `${channel?.state}. ${channel?.detail}`;
  } finally {
    await app.close();
  }
}

function checkOf({ name, isOn, check }: ChannelDefinition): Check {
  return async (settings) => {
    if (!isOn(settings)) return null;
    return (await check?.(settings, AbortSignal.timeout(ANSWER_LIMIT_MS))) ?? lastReport(name, settings);
  };
}

export const CHANNEL_CHECKS: Record<string, Check> = Object.fromEntries(
  (await loadChannelDefinitions()).map((definition) => [definition.name, checkOf(definition)]),
);
