/** What lies at a backup's path may be the last good copy, so it gives way only to a better one. */
import { createReadStream, existsSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { dirname, join, parse } from 'node:path';
import { text } from 'node:stream/consumers';
import { now } from '../lib/dates.ts';
import type { Manifest } from './archive.ts';
import { openArchive } from './archive-reader.ts';

/** An install never loses any of these. An archive that has more is of another install, or of a later day. */
const ONLY_GROWING = ['documents', 'people'];
/** Where a ZIP has the name of its first entry. */
const FIRST_NAME = { start: 30, end: 37 };

export const timeStamp = (): string => now().replace(/[:.]/g, '-');
const countIn = ({ collections }: Manifest, name: string): number =>
  collections.find((collection) => collection.name === name)?.count ?? 0;

/** The archive's path, given a file or a folder. Throws on a file that is something else than a backup. */
export async function targetFor(path: string): Promise<{ target: string; isTaken: boolean }> {
  const found = await stat(path).catch(() => null);
  if (found?.isDirectory()) return { target: join(path, `arsip-${timeStamp()}.zip`), isTaken: false };
  const folder = /[/\\]$/.test(path) ? path : dirname(path);
  if (!existsSync(folder)) throw new Error(`there is no folder ${folder}`);
  if (!found || (found.isFile() && !found.size)) return { target: path, isTaken: false };
  if (found.isFile() && (await text(createReadStream(path, FIRST_NAME))) === 'records/')
    return { target: path, isTaken: true };
  throw new Error('that file is not an Arsip backup, and it was left as it is. Choose another name');
}

/** Why the archive at `path` is worth more than a whole new one, if it is. */
export async function reasonToKeep(path: string, next: Manifest): Promise<string | null> {
  const earlier = await openArchive(path, { check: false }).catch(() => null);
  earlier?.close();
  const more = earlier && ONLY_GROWING.find((name) => countIn(earlier.manifest, name) > countIn(next, name));
  return more ? `it holds more ${more} than this install does` : null;
}

export function pathBeside(path: string): string {
  const { dir, name, ext } = parse(path);
  return join(dir, `${name}-${timeStamp()}${ext}`);
}
