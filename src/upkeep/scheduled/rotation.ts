import { readdir, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { isWhole, type ScheduledArchive } from './status.ts';

/**
 * Removes what is older than the last of the whole archives to keep, and returns the rest. Those that were moved or
 * deleted, or lie in an earlier folder, neither count nor go.
 */
export async function rotate(archives: ScheduledArchive[], folder: string, keep: number): Promise<ScheduledArchive[]> {
  const paths = new Set((await readdir(folder)).map((name) => join(folder, name)));
  const present = archives.filter(({ path }) => paths.has(path));
  const oldestKept = present.filter(isWhole)[keep - 1];
  const surplus = oldestKept ? present.splice(present.indexOf(oldestKept) + 1) : [];
  for (const { path } of surplus) await rm(path, { force: true });
  return present;
}

/** Clears what a killed process had written of this archive. */
export async function removeDraftsOf(path: string): Promise<void> {
  for (const name of await readdir(dirname(path)).catch(() => [])) {
    if (name.startsWith(`${basename(path)}.`) && name.endsWith('.partial'))
      await rm(join(dirname(path), name), { force: true });
  }
}
