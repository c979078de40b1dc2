import { existsSync, readdirSync } from 'node:fs';

const CHANNELS = new URL('../../bots/', import.meta.url);

/** The file of this name in each channel's folder. This is why a new channel is one new folder. */
export function channelFiles(fileName: string): URL[] {
  return readdirSync(CHANNELS)
    .sort()
    .map((folder) => new URL(`${folder}/${fileName}`, CHANNELS))
    .filter(existsSync);
}
