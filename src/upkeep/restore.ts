import { once } from 'node:events';
import type { Readable } from 'node:stream';
import { json } from 'node:stream/consumers';
import { promisify } from 'node:util';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { ArsipError, messageOf } from '../lib/errors.ts';
import type { Platform } from '../platform/platform.ts';
import { migrate, refuseNewerFormat } from '../platform/store/format.ts';
import type { Identified, Store } from '../platform/store/store.ts';
import {
  fileEntry,
  LOCAL_COLLECTIONS,
  MANIFEST,
  type Manifest,
  manifestSchema,
  recordsEntry,
  sha256Of,
} from './archive.ts';

const BATCH_SIZE = 200;
/** What a first start writes by itself. */
const BOOKKEEPING = new Set([...LOCAL_COLLECTIONS, 'meta', 'credentials', 'audit']);

interface Archive {
  open(name: string): Promise<Readable>;
  close(): void;
}

async function openArchive(path: string): Promise<Archive> {
  const zip = await promisify<string, yauzl.Options, ZipFile>(yauzl.open)(path, { autoClose: false });
  const entries = new Map<string, Entry>();
  await once(
    zip.on('entry', (entry: Entry) => entries.set(entry.fileName, entry)),
    'end',
  );
  return {
    async open(name) {
      const entry = entries.get(name);
      if (!entry) throw new Error(`${name} is missing`);
      return promisify<Entry, Readable>(zip.openReadStream.bind(zip))(entry);
    },
    close: () => zip.close(),
  };
}

/** Reads the whole archive once before anything is written. */
async function checkArchive(archive: Archive): Promise<Manifest> {
  const stated = await json(await archive.open(MANIFEST));
  refuseNewerFormat(manifestSchema.pick({ format: true }).parse(stated).format);
  const manifest = manifestSchema.parse(stated);
  const sums = [
    ...manifest.collections.map(({ name, sha256 }) => ({ entry: recordsEntry(name), sha256 })),
    ...manifest.files.map((sha256) => ({ entry: fileEntry(sha256), sha256 })),
  ];
  for (const { entry, sha256 } of sums) {
    if ((await sha256Of(await archive.open(entry))) !== sha256) throw new Error(`${entry} is altered`);
  }
  return manifest;
}

export const restoringIn = (store: Store) => store.collection<Identified>({ name: 'restoring' });

async function refuseUnlessEmpty(store: Store): Promise<void> {
  for (const name of await store.collectionNames()) {
    if (BOOKKEEPING.has(name) || !(await store.collection({ name }).count())) continue;
    const advice = `This install already holds data (${name}), and nothing was changed. Restore into an empty ARSIP_DATA or database.`;
    throw new ArsipError('conflict', 'restore.not_empty', advice);
  }
}

async function restoreRecords(store: Store, name: string, input: Readable): Promise<void> {
  const collection = store.collection({ name });
  const batch: Identified[] = [];
  async function flush(): Promise<void> {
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

/** Fills an empty install from an archive. One that was cut short can be run again with the same archive. */
export async function restore({ store, files }: Pick<Platform, 'store' | 'files'>, path: string): Promise<Manifest> {
  const unreadable = (error: unknown): never => {
    if (error instanceof ArsipError) throw error;
    throw new ArsipError(
      'invalid',
      'restore.unreadable',
      `${path} is not a whole Arsip backup (${messageOf(error)}). Nothing was changed.`,
    );
  };
  const archive = await openArchive(path).catch(unreadable);
  try {
    const manifest = await checkArchive(archive).catch(unreadable);
    const restoring = restoringIn(store);
    if (!(await restoring.get(manifest.createdAt))) await refuseUnlessEmpty(store);
    await restoring.insert({ id: manifest.createdAt });
    for (const sha256 of manifest.files) await files.put(await archive.open(fileEntry(sha256)));
    for (const { name } of manifest.collections.toReversed())
      await restoreRecords(store, name, await archive.open(recordsEntry(name)));
    await migrate(store);
    await restoring.remove({});
    return manifest;
  } finally {
    archive.close();
  }
}
