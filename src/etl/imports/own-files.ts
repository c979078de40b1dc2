/**
 * An import's files. Stored content is shared by its hash, so each begins with a line that names its import: then no
 * other record can point at it, and it can be removed.
 */
import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import type { FileRef, Files } from '../../platform/files/files.ts';

export async function putOwn(
  files: Files,
  importId: string,
  name: string,
  content: AsyncIterable<Uint8Array>,
): Promise<FileRef> {
  async function* marked(): AsyncGenerator<Uint8Array> {
    yield Buffer.from(`${importId} ${name}\n`);
    yield* content;
  }
  return { ...(await files.put(marked())), name, mediaType: 'application/octet-stream' };
}

export async function* openOwn(files: Files, { sha256 }: FileRef): AsyncGenerator<Buffer> {
  let isPastMark = false;
  for await (const chunk of (await files.open(sha256)) as AsyncIterable<Buffer>) {
    const start: number = isPastMark ? 0 : chunk.indexOf('\n') + 1;
    isPastMark ||= start > 0;
    if (isPastMark) yield chunk.subarray(start);
  }
}

/** A worker reads from the disk, wherever the files are stored. */
export async function copyOwn(files: Files, file: FileRef, path: string): Promise<string> {
  await pipeline(openOwn(files, file), createWriteStream(path));
  return path;
}
