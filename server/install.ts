/** A mistyped or forgotten setting must not pass for an office with no data. */
import { existsSync } from 'node:fs';
import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { ArsipError, messageOf } from '../src/lib/errors.ts';
import type { Platform } from '../src/platform/platform.ts';
import type { Settings } from '../src/platform/settings.ts';
import { sqliteErrorCode } from '../src/platform/sqlite/database.ts';
import { storedFormat } from '../src/platform/store/format.ts';
import { openSqliteStore } from '../src/platform/store/sqlite.ts';

/** What to do where there is no install: refuse, make one, or make one that a backup will fill. */
export type IfMissing = 'refuse' | 'create' | 'restore';

export const databaseFile = ({ ARSIP_DATA }: Settings): string => join(ARSIP_DATA, 'arsip.db');
const mongoMarker = ({ ARSIP_DATA }: Settings): string => join(ARSIP_DATA, 'served-from-mongodb');

/** False where opening the store would make a file. */
export const storeMayExist = (settings: Settings): boolean =>
  Boolean(settings.MONGODB_URL) || existsSync(databaseFile(settings));

/** SQLITE_CORRUPT and SQLITE_NOTADB. */
const DAMAGED = new Set<unknown>([11, 26]);

/** Opens one of the embedded databases. A failure names the file and the way out. */
export function openFile<Opened>(file: string, open: (file: string) => Opened): Opened {
  try {
    return open(file);
  } catch (error) {
    if (error instanceof ArsipError) throw error;
    const ifDamaged = file.endsWith('arsip.db')
      ? 'Keep this folder, and restore a backup into a new ARSIP_DATA'
      : 'It can be made again: stop Arsip, delete it, and run `arsip reindex`';
    const advice = DAMAGED.has(sqliteErrorCode(error)) ? ifDamaged : 'Check ARSIP_DATA, and who may write there';
    throw new ArsipError('unavailable', 'install.unreadable', `Cannot open ${file} (${messageOf(error)}). ${advice}.`);
  }
}

function noInstall({ MONGODB_URL, ARSIP_DATA }: Settings): ArsipError {
  const where = MONGODB_URL
    ? 'in the database that MONGODB_URL names. Check that setting'
    : `in ${ARSIP_DATA}. Check ARSIP_DATA, MONGODB_URL and the working folder`;
  const message = `There is no Arsip data ${where}. \`arsip serve\` starts a new install.`;
  return new ArsipError('missing', 'install.missing', message);
}

export function checkBeforeOpening(settings: Settings, ifMissing: IfMissing): void {
  if (settings.MONGODB_URL || ifMissing === 'restore') return;
  if (existsSync(mongoMarker(settings))) {
    const message = `This install was last served from MongoDB, but MONGODB_URL is not set. Set it again. To use SQLite instead, restore a backup, or delete ${mongoMarker(settings)}.`;
    throw new ArsipError('conflict', 'install.on_mongodb', message);
  }
  if (ifMissing === 'refuse' && !storeMayExist(settings)) throw noInstall(settings);
}

async function hasPeopleInSqlite(settings: Settings): Promise<boolean> {
  if (!existsSync(databaseFile(settings))) return false;
  const store = openSqliteStore(databaseFile(settings));
  return (await store.collection({ name: 'people' }).count().finally(store.close)) > 0;
}

export async function checkBeforeCreating(
  { settings, store, files }: Pick<Platform, 'settings' | 'store' | 'files'>,
  ifMissing: IfMissing,
): Promise<void> {
  if (ifMissing === 'restore' || (await storedFormat(store))) return;
  if (settings.MONGODB_URL && (await hasPeopleInSqlite(settings))) {
    const message = `The MongoDB database is empty, and your data is in ${databaseFile(settings)}. To move it, run \`arsip backup\` without MONGODB_URL and \`arsip restore\` with it. To start empty, set another ARSIP_DATA.`;
    throw new ArsipError('conflict', 'install.on_sqlite', message);
  }
  if (ifMissing === 'refuse') throw noInstall(settings);
  for await (const _ of files.list()) {
    const message = `This install has stored files, but its records are gone${settings.MONGODB_URL ? '' : ` (${databaseFile(settings)})`}. Put them back or run \`arsip restore\`. To start empty, use another folder or database.`;
    throw new ArsipError('conflict', 'install.records_gone', message);
  }
}

/** Notes in the data folder, if there is one, which store is the office's own. */
export async function markStore(settings: Settings): Promise<void> {
  if (!settings.MONGODB_URL) return rm(mongoMarker(settings), { force: true });
  const note = 'While this file is here, Arsip does not start on this folder without MONGODB_URL.\n';
  // The folder may be absent or read-only, since MongoDB needs none.
  await writeFile(mongoMarker(settings), note).catch(() => {});
}
