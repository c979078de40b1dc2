import { afterAll } from 'vitest';
import { openPlatform } from '../../server/platform.ts';
import { parseSettings } from '../../src/platform/settings.ts';
import { freshProfile } from './profile.ts';

/** The ports of one empty install, opened twice as two processes would. They close with the test file. */
export async function openTwice(settings: Record<string, string> = {}) {
  const profile = await freshProfile();
  const open = () => openPlatform(parseSettings({ ...profile.env, ...settings, LOG_LEVEL: 'silent' }));
  const both = [await open(), await open()];
  afterAll(async () => {
    for (const { close } of both) await close();
    await profile.dispose();
  });
  return both.map(({ platform }) => platform);
}
