/** The files port: immutable content, named by its SHA-256. */
import { createHash } from 'node:crypto';
import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { z } from 'zod';
import { ArsipError } from '../../lib/errors.ts';

const storedFileSchema = z.object({
  sha256: z.string(),
  size: z.number(),
  name: z.string(),
  mediaType: z.string(),
  discarded: z.literal(true).optional().describe('It was refused or unpacked, and its content is not kept'),
});

/** How a record points at a file. */
export const fileRefSchema = storedFileSchema.extend({
  sources: z
    .array(storedFileSchema)
    .optional()
    .describe('What it was made from: a mail, a PDF of several papers, or the photos that were joined'),
});
export type FileRef = z.infer<typeof fileRefSchema>;

type Content = Uint8Array | AsyncIterable<Uint8Array>;
type Measure = Pick<FileRef, 'sha256' | 'size'>;

/** A write that a crash cut short is cleared away once it is this old. */
export const ABANDONED_AFTER_MS = 24 * 60 * 60_000;

export interface Files {
  /** Resolves once the content is durable. Storing the same content again keeps one copy. */
  put(content: Content): Promise<Measure>;
  /** Throws `fileMissing` when there is none. */
  open(sha256: string): Promise<Readable>;
  list(): AsyncIterable<string>;
  /** Content is shared: remove only what no record can point at, such as an export that holds its own id. */
  remove(sha256: string): Promise<void>;
}

export const isSha256 = (name: string): boolean => /^[0-9a-f]{64}$/.test(name);

/** Passes the content through `write`, and measures it on the way. */
export async function measure(
  content: Content,
  write: (chunks: AsyncIterable<Uint8Array>) => Promise<void>,
): Promise<Measure> {
  const hash = createHash('sha256');
  let size = 0;
  async function* chunks(): AsyncGenerator<Uint8Array> {
    for await (const chunk of content instanceof Uint8Array ? [content] : content) {
      hash.update(chunk);
      size += chunk.length;
      yield chunk;
    }
  }
  await write(chunks());
  return { sha256: hash.digest('hex'), size };
}

export async function readFileBytes(files: Files, sha256: string): Promise<Buffer> {
  return buffer(await files.open(sha256));
}

export function fileMissing(sha256: string): ArsipError {
  return ArsipError.of('gone', 'file.missing', { sha256 });
}
