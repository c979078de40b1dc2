import { createHash } from 'node:crypto';
import { rename, rm } from 'node:fs/promises';
import { now } from '../lib/dates.ts';
import { ArsipError, messageOf } from '../lib/errors.ts';
import { ARSIP_VERSION } from '../lib/modules.ts';
import { writeZip, type ZipEntry } from '../lib/zip.ts';
import type { Platform } from '../platform/platform.ts';
import { FORMAT_VERSION } from '../platform/store/format.ts';
import { inBatches } from '../platform/store/records.ts';
import type { Store } from '../platform/store/store.ts';
import { fileEntry, LOCAL_COLLECTIONS, MANIFEST, type Manifest, recordsEntry, sha256Of } from './archive.ts';

// Work goes on during a backup, so causes are copied before their effects, and what is pointed at comes last. A message
// copied as done then has its document in the archive, and one copied as waiting is simply handled again.
const FIRST = ['arrivals', 'messages', 'uploads', 'workflow_runs', 'imports'];
const LAST = ['documents', 'texts', 'vendors', 'people', 'departments'];

async function collectionsInOrder(store: Store): Promise<string[]> {
  const names = (await store.collectionNames()).filter((name) => !LOCAL_COLLECTIONS.has(name)).sort();
  const between = names.filter((name) => !FIRST.includes(name) && !LAST.includes(name));
  return [...FIRST, ...between, ...LAST].filter((name) => names.includes(name));
}

async function* linesOf(store: Store, name: string, manifest: Manifest): AsyncGenerator<string> {
  const hash = createHash('sha256');
  let count = 0;
  // Newest first: whoever has seen number 6 of a sequence goes on to find number 5, so the copy has no gap.
  const order = { orderBy: name === 'documents' ? 'order' : 'id', descending: true, limit: 100 } as const;
  for await (const batch of inBatches(store.collection<{ id: string; order?: string }>({ name }), order)) {
    const lines = batch.map(({ rev: _, ...record }) => `${JSON.stringify(record)}\n`).join('');
    hash.update(lines);
    count += batch.length;
    yield lines;
  }
  manifest.collections.push({ name, count, sha256: hash.digest('hex') });
}

export interface Backup {
  manifest: Manifest;
  /** Stored files that no longer match their SHA-256. They are left out, so that one bad file stops no backup. */
  altered: string[];
}

/** Writes one archive of every record and file. It appears under its name only when it is whole. */
export async function backUp({ store, files }: Pick<Platform, 'store' | 'files'>, path: string): Promise<Backup> {
  const manifest: Manifest = {
    application: 'arsip',
    format: FORMAT_VERSION,
    release: ARSIP_VERSION,
    createdAt: now(),
    collections: [],
    files: [],
  };
  const altered: string[] = [];

  async function* entries(): AsyncGenerator<ZipEntry> {
    for (const name of await collectionsInOrder(store)) {
      yield { name: recordsEntry(name), compress: true, open: async () => linesOf(store, name, manifest) };
    }
    const stored: string[] = [];
    for await (const sha256 of files.list()) stored.push(sha256);
    for (const sha256 of stored) {
      const isWhole = (await sha256Of(await files.open(sha256))) === sha256;
      (isWhole ? manifest.files : altered).push(sha256);
      if (isWhole) yield { name: fileEntry(sha256), open: () => files.open(sha256) };
    }
    yield { name: MANIFEST, compress: true, open: async () => [JSON.stringify(manifest)] };
  }

  const draft = `${path}.partial`;
  try {
    await writeZip(draft, entries());
    await rename(draft, path);
    return { manifest, altered };
  } catch (error) {
    await rm(draft, { force: true });
    throw new ArsipError('unavailable', 'backup.failed', `No backup was written to ${path}: ${messageOf(error)}.`);
  }
}
