import { createWriteStream } from 'node:fs';
import { Readable } from 'node:stream';
import { finished, pipeline } from 'node:stream/promises';

type Content = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

export interface ZipEntry {
  name: string;
  compress?: boolean;
  /** Called only once the entries before it are written, so that one file is open at a time. */
  open(): Promise<Content>;
}

export async function writeZip(path: string, entries: Iterable<ZipEntry> | AsyncIterable<ZipEntry>): Promise<void> {
  const zip = new (await import('yazl')).ZipFile();
  const output = zip.outputStream as Readable;
  zip.on('error', (error: Error) => output.destroy(error));

  async function addAll(): Promise<void> {
    for await (const { name, compress = false, open } of entries) {
      const content = Readable.from(await open(), { objectMode: false });
      zip.addReadStream(content, name, { compress });
      await finished(content);
    }
    zip.end();
  }

  await Promise.all([
    pipeline(output, createWriteStream(path, { mode: 0o600, flush: true })),
    addAll().catch((error: Error) => output.destroy(error)),
  ]);
}
