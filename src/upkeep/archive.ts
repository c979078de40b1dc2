/**
 * A backup is a ZIP that does not depend on the back end:
 * `records/NAME.jsonl` per collection, `files/SHA256` per stored file, and `manifest.json`.
 */

import { createHash } from 'node:crypto';
import { z } from 'zod';
import { plural } from '../lib/localizer.ts';
import { UPKEEP_NOTES } from './notes.ts';

export const MANIFEST = 'manifest.json';

export const manifestSchema = z.object({
  application: z.literal('arsip'),
  /** The stored format of the records, and with it the archive's own layout. */
  format: z.int().positive(),
  release: z.string(),
  createdAt: z.string(),
  collections: z.array(z.object({ name: z.string(), count: z.int(), sha256: z.string() })),
  files: z.array(z.string()),
});
export type Manifest = z.infer<typeof manifestSchema>;

export const recordsEntry = (collection: string): string => `records/${encodeURIComponent(collection)}.jsonl`;
export const fileEntry = (sha256: string): string => `files/${sha256}`;

/** Collections that belong to one running install and are neither backed up nor in a restore's way. */
export const LOCAL_COLLECTIONS = new Set([
  'channel_conditions',
  'channel_problems',
  'leases',
  'restoring',
  'socket_secret',
  UPKEEP_NOTES,
]);

export async function sha256Of(content: AsyncIterable<Uint8Array>): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of content) hash.update(chunk);
  return hash.digest('hex');
}

export function contentsOf({ collections, files }: Manifest): string {
  const records = collections.reduce((sum, { count }) => sum + count, 0);
  return `${plural(records, 'record')} and ${plural(files.length, 'file')}`;
}
