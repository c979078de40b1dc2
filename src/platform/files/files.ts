/** The files port: immutable content, named by its SHA-256. */
import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { z } from 'zod';
import { ArsipError } from '../../lib/errors.ts';

/** How a record points at a file. */
export const fileRefSchema = z.object({
  sha256: z.string(),
  size: z.number(),
  name: z.string(),
  mediaType: z.string(),
});
export type FileRef = z.infer<typeof fileRefSchema>;

export interface Files {
  /** Resolves once the content is durable. Storing the same content again keeps one copy. */
  put(content: Uint8Array | AsyncIterable<Uint8Array>): Promise<{ sha256: string; size: number }>;
  /** Throws `fileMissing` when there is none. */
  open(sha256: string): Promise<Readable>;
  list(): AsyncIterable<string>;
  /** Content is shared: remove only what no record can point at, such as an export that holds its own id. */
  remove(sha256: string): Promise<void>;
}

export async function readFileBytes(files: Files, sha256: string): Promise<Buffer> {
  return buffer(await files.open(sha256));
}

export function fileMissing(sha256: string): ArsipError {
  return new ArsipError('gone', 'file.missing', `The stored file ${sha256} is missing. Run \`arsip verify\`.`);
}
