import { createHash } from 'node:crypto';
import { rename, rm } from 'node:fs/promises';
import { isDeepStrictEqual } from 'node:util';
import { now } from '../lib/dates.ts';
import { ArsipError, messageOf } from '../lib/errors.ts';
import { ARSIP_VERSION } from '../lib/modules.ts';
import { writeZip, type ZipEntry } from '../lib/zip.ts';
import type { Platform } from '../platform/platform.ts';
import { FORMAT_VERSION } from '../platform/store/format.ts';
import { inBatches } from '../platform/store/records.ts';
import type { Store } from '../platform/store/store.ts';
import { fileEntry, LOCAL_COLLECTIONS, MANIFEST, type Manifest, recordsEntry } from './archive.ts';
import { openArchive } from './archive-reader.ts';
import { pathBeside, reasonToKeep, targetFor } from './backup-target.ts';
import { recall, UNFINISHED_CONVERSION } from './definitions/definitions.ts';
import type { Finding } from './finding.ts';
import { refuseUnfinishedRestore } from './restoring.ts';
import { filesIn, stillNeeded, storedSha256 } from './verify-files.ts';

// Work goes on during a backup, so causes are copied before their effects, and what is pointed at comes last. A message
// copied as done then has its document in the archive, and one copied as waiting is simply handled again.
const FIRST = ['arrivals', 'messages', 'uploads', 'workflow_runs', 'imports'];
const LAST = ['documents', 'texts', 'vendors', 'people', 'departments'];

async function collectionsInOrder(store: Store): Promise<string[]> {
  const names = (await store.collectionNames()).filter((name) => !LOCAL_COLLECTIONS.has(name)).sort();
  const between = names.filter((name) => !FIRST.includes(name) && !LAST.includes(name));
  return [...FIRST, ...between, ...LAST].filter((name) => names.includes(name));
}

async function* linesOf(store: Store, name: string, manifest: Manifest, used: Set<string>): AsyncGenerator<string> {
  const hash = createHash('sha256');
  let count = 0;
  // Newest first: whoever has seen number 6 of a sequence goes on to find number 5, so the copy has no gap.
  const order = { orderBy: name === 'documents' ? 'order' : 'id', descending: true, limit: 100 } as const;
  for await (const batch of inBatches(store.collection<{ id: string; order?: string }>({ name }), order)) {
    const lines = batch.map(({ rev: _, ...record }) => `${JSON.stringify(record)}\n`).join('');
    for (const { sha256 } of filesIn(batch)) used.add(sha256);
    hash.update(lines);
    count += batch.length;
    yield lines;
  }
  manifest.collections.push({ name, count, sha256: hash.digest('hex') });
}

export interface Backup {
  path: string;
  manifest: Manifest;
  /** The files that are gone or altered. They are left out, so that one bad file stops no backup. */
  lost: Finding[];
  /** Why an earlier archive was kept, and this one was written beside it. */
  keptEarlier: string | null;
}

async function writeArchive(
  { store, files }: Pick<Platform, 'store' | 'files'>,
  path: string,
): Promise<Pick<Backup, 'manifest' | 'lost'>> {
  const manifest: Manifest = {
    application: 'arsip',
    format: FORMAT_VERSION,
    release: ARSIP_VERSION,
    createdAt: now(),
    collections: [],
    files: [],
  };
  const used = new Set<string>();
  const altered = new Set<string>();

  async function* entries(): AsyncGenerator<ZipEntry> {
    for (const name of await collectionsInOrder(store)) {
      yield { name: recordsEntry(name), compress: true, open: async () => linesOf(store, name, manifest, used) };
    }
    const stored: string[] = [];
    for await (const sha256 of files.list()) stored.push(sha256);
    for (const sha256 of stored) {
      const actual = await storedSha256(files, sha256);
      if (actual === sha256) {
        manifest.files.push(sha256);
        used.delete(sha256);
        yield { name: fileEntry(sha256), open: () => files.open(sha256) };
      } else if (actual) altered.add(sha256);
    }
    yield { name: MANIFEST, compress: true, open: async () => [JSON.stringify(manifest)] };
  }

  await writeZip(path, entries());
  // A file that went away meanwhile, together with what pointed at it, is no loss.
  const absent = await stillNeeded({ store }, [...used]);
  return {
    manifest,
    lost: absent.map((file) => (altered.has(file.subject) ? { ...file, kind: 'altered file' } : file)),
  };
}

/** Writes one archive of every record and file, to a file or into a folder. It gets its name once it is read back whole. */
export async function backUp(platform: Pick<Platform, 'store' | 'files'>, path: string): Promise<Backup> {
  let draft: string | undefined;
  try {
    await refuseUnfinishedRestore(platform.store);
    const before = await recall(platform.store);
    if (before?.conversion) throw new Error(`a conversion is not finished. ${UNFINISHED_CONVERSION}`);
    const { target, isTaken } = await targetFor(path);
    draft = `${target}.${process.pid}.partial`;
    const { manifest, lost } = await writeArchive(platform, draft);
    // A conversion meanwhile may have left half of a table in the copy.
    if (before && !isDeepStrictEqual(before, await recall(platform.store)))
      throw new Error('the data changed to edited YAML meanwhile. Run it again');
    (await openArchive(draft, { check: true })).close();
    const keptEarlier = !isTaken
      ? null
      : lost.length
        ? 'the new one lacks files'
        : await reasonToKeep(target, manifest);
    const final = keptEarlier ? pathBeside(target) : target;
    await rename(draft, final);
    return { path: final, manifest, lost, keptEarlier };
  } catch (error) {
    if (draft) await rm(draft, { force: true }).catch(() => {});
    const reason = messageOf(error).replace(/\.$/, '');
    throw new ArsipError('unavailable', 'backup.failed', `No backup was written to ${path}: ${reason}.`);
  }
}
