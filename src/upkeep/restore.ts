import type { Readable } from 'node:stream';
import { ArsipError, messageOf } from '../lib/errors.ts';
import { upgrade } from '../migrations.ts';
import type { Platform } from '../platform/platform.ts';
import type { Identified, Store } from '../platform/store/store.ts';
import { HOLDS } from '../retention/hold.ts';
import { fileEntry, LOCAL_COLLECTIONS, recordsEntry } from './archive.ts';
import { type BackupArchive, openArchive } from './archive-reader.ts';
import { DEFINITIONS } from './definitions/definitions.ts';
import type { Finding } from './finding.ts';
import { refuseUnfinishedRestore, restoringIn } from './restoring.ts';
import { filesIn, stillNeeded } from './verify-files.ts';

const BATCH_SIZE = 200;
/** What a first start writes by itself. */
const BOOKKEEPING = new Set([...LOCAL_COLLECTIONS, DEFINITIONS, HOLDS, 'meta', 'credentials', 'audit']);

function whyUnreadable(path: string, error: NodeJS.ErrnoException): string {
  if (error.code === 'ENOENT') return `There is no file ${path}`;
  if (error.code === 'EISDIR') return `${path} is a folder. Name one archive in it`;
  return `${path} is not a whole Arsip backup (${messageOf(error).replace(/\.$/, '')})`;
}

/** Reads the whole archive once, before anything is written. */
export function openBackup(path: string): Promise<BackupArchive> {
  return openArchive(path, { check: true }).catch((error: Error) => {
    if (error instanceof ArsipError) throw error;
    throw new ArsipError('invalid', 'restore.unreadable', `${whyUnreadable(path, error)}. Nothing was changed.`);
  });
}

async function refuseUnlessEmpty(store: Store): Promise<void> {
  await refuseUnfinishedRestore(store);
  for (const name of await store.collectionNames()) {
    if (BOOKKEEPING.has(name) || !(await store.collection({ name }).count())) continue;
    const advice = `This install already holds data (${name}), and nothing was changed. Restore into an empty ARSIP_DATA or database.`;
    throw new ArsipError('conflict', 'restore.not_empty', advice);
  }
}

async function restoreRecords(store: Store, name: string, input: Readable, used: Set<string>): Promise<void> {
  const collection = store.collection({ name });
  const batch: Identified[] = [];
  async function flush(): Promise<void> {
    for (const { sha256 } of filesIn(batch)) used.add(sha256);
    const [refused] = batch.length ? await collection.putMany(batch.splice(0)) : [];
    if (refused)
      throw new ArsipError('conflict', 'restore.refused', `${name} ${refused} repeats another record's unique key.`);
  }
  // JSON leaves U+2028 as it is, so only a line feed ends a record.
  let rest = '';
  for await (const text of input.setEncoding('utf8')) {
    const lines = (rest + text).split('\n');
    rest = lines.pop() ?? '';
    for (const line of lines) if (batch.push(JSON.parse(line)) === BATCH_SIZE) await flush();
  }
  await flush();
}

/**
 * Fills an empty install, and returns the files that the archive lacks. A restore that was cut short can be run again
 * with the same archive.
 */
export async function restore(
  { store, files }: Pick<Platform, 'store' | 'files'>,
  { manifest, open }: BackupArchive,
): Promise<Finding[]> {
  const restoring = restoringIn(store);
  if (!(await restoring.get(manifest.createdAt))) await refuseUnlessEmpty(store);
  await restoring.insert({ id: manifest.createdAt });
  await store.collection({ name: DEFINITIONS }).remove({});
  for (const sha256 of manifest.files) await files.put(await open(fileEntry(sha256)));
  const used = new Set<string>();
  for (const { name } of manifest.collections.toReversed())
    await restoreRecords(store, name, await open(recordsEntry(name)), used);
  await upgrade(store);
  await restoring.remove({});
  for await (const sha256 of files.list()) used.delete(sha256);
  return stillNeeded({ store }, [...used]);
}
