import { isRefusal } from '../lib/errors.ts';
import type { Platform } from '../platform/platform.ts';
import { inBatches } from '../platform/store/records.ts';
import { sha256Of } from './archive.ts';
import type { Finding } from './finding.ts';

/** Records point at files with a `FileRef`, at any depth. */
function* filesIn(value: unknown): Generator<string> {
  if (typeof value !== 'object' || value === null) return;
  if ('sha256' in value && 'size' in value && typeof value.sha256 === 'string') yield value.sha256;
  for (const child of Object.values(value)) yield* filesIn(child);
}

/** Each file that a record points at, with one such record: a document if there is one. */
async function usedFiles({ store }: Pick<Platform, 'store'>): Promise<Map<string, string>> {
  const used = new Map<string, string>();
  for (const name of await store.collectionNames()) {
    for await (const batch of inBatches(store.collection({ name }), { limit: 100 })) {
      for (const record of batch) {
        for (const sha256 of filesIn(record))
          if (name === 'documents' || !used.has(sha256)) used.set(sha256, `${name} ${record.id}`);
      }
    }
  }
  return used;
}

export async function* verifyFiles(platform: Pick<Platform, 'store' | 'files'>): AsyncGenerator<Finding> {
  const { files } = platform;
  // Listed before the records are read, so that a file which arrives meanwhile is not taken for an orphan.
  const stored: string[] = [];
  for await (const sha256 of files.list()) stored.push(sha256);
  const used = await usedFiles(platform);

  for (const [sha256, user] of used) {
    const actual = await files.open(sha256).then(sha256Of, (error: unknown) => {
      if (!isRefusal(error)) throw error;
    });
    if (!actual) yield { kind: 'missing file', subject: sha256, detail: `needed by ${user}` };
    else if (actual !== sha256) yield { kind: 'altered file', subject: sha256, detail: `needed by ${user}` };
  }
  for (const sha256 of stored)
    if (!used.has(sha256)) yield { kind: 'orphaned file', subject: sha256, detail: 'no record points at it' };
}
