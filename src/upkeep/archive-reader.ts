import { once } from 'node:events';
import type { Readable } from 'node:stream';
import { json } from 'node:stream/consumers';
import { promisify } from 'node:util';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { refuseNewerFormat } from '../platform/store/format.ts';
import { fileEntry, MANIFEST, type Manifest, manifestSchema, recordsEntry, sha256Of } from './archive.ts';

export interface BackupArchive {
  manifest: Manifest;
  open(name: string): Promise<Readable>;
  close(): void;
}

/** With `check`, every entry is read once and held to the manifest. */
export async function openArchive(path: string, { check }: { check: boolean }): Promise<BackupArchive> {
  const zip = await promisify<string, yauzl.Options, ZipFile>(yauzl.open)(path, { autoClose: false });
  const entries = new Map<string, Entry>();
  async function open(name: string): Promise<Readable> {
    const entry = entries.get(name);
    if (!entry) throw new Error(`${name} is missing`);
    return promisify<Entry, Readable>(zip.openReadStream.bind(zip))(entry);
  }

  try {
    await once(
      zip.on('entry', (entry: Entry) => entries.set(entry.fileName, entry)),
      'end',
    );
    const stated = await json(await open(MANIFEST));
    refuseNewerFormat(manifestSchema.pick({ format: true }).safeParse(stated).data?.format ?? 0);
    const manifest = manifestSchema.safeParse(stated).data;
    if (!manifest) throw new Error(`its ${MANIFEST} is not Arsip's`);
    for (const { entry, sha256 } of check ? checksumsOf(manifest) : []) {
      if ((await sha256Of(await open(entry))) !== sha256) throw new Error(`${entry} is altered`);
    }
    return { manifest, open, close: () => zip.close() };
  } catch (error) {
    zip.close();
    throw error;
  }
}

const checksumsOf = ({ collections, files }: Manifest): { entry: string; sha256: string }[] => [
  ...collections.map(({ name, sha256 }) => ({ entry: recordsEntry(name), sha256 })),
  ...files.map((sha256) => ({ entry: fileEntry(sha256), sha256 })),
];
