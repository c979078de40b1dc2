import { isRefusal } from '../lib/errors.ts';
import type { Files } from '../platform/files/files.ts';
import type { Platform } from '../platform/platform.ts';
import { inBatches } from '../platform/store/records.ts';
import { sha256Of } from './archive.ts';
import type { Finding } from './finding.ts';

/** Records point at files with a `FileRef`, at any depth. */
export function* filesIn(value: unknown): Generator<{ sha256: string; name?: string }> {
  if (typeof value !== 'object' || value === null || 'discarded' in value) return;
  if ('sha256' in value && 'size' in value && typeof value.sha256 === 'string')
    yield { ...value, sha256: value.sha256 };
  for (const child of Object.values(value)) yield* filesIn(child);
}

type FileUse = Pick<Finding, 'detail' | 'fileName'>;

/** Each file that a record points at, with its name and one such record: a document if there is one. */
export async function usedFiles({ store }: Pick<Platform, 'store'>): Promise<Map<string, FileUse>> {
  const used = new Map<string, FileUse>();
  for (const collection of await store.collectionNames()) {
    for await (const batch of inBatches(store.collection({ name: collection }), { limit: 100 })) {
      for (const record of batch) {
        for (const { sha256, name } of filesIn(record)) {
          if (collection === 'documents' || !used.has(sha256))
            used.set(sha256, { detail: `needed by ${collection} ${record.id}`, fileName: name });
        }
      }
    }
  }
  return used;
}

/** Those of these files that a record points at now. */
export async function stillNeeded(platform: Pick<Platform, 'store'>, absent: string[]): Promise<Finding[]> {
  const used = absent.length ? await usedFiles(platform) : new Map<string, FileUse>();
  return absent.flatMap((subject): Finding | [] => {
    const use = used.get(subject);
    return use ? { kind: 'missing file', subject, ...use } : [];
  });
}

/** The SHA-256 of what is stored under a name. Undefined when nothing is. */
export function storedSha256(files: Files, sha256: string): Promise<string | undefined> {
  return files.open(sha256).then(sha256Of, (error: unknown) => {
    if (!isRefusal(error)) throw error;
    return undefined;
  });
}

export async function* verifyFiles(platform: Pick<Platform, 'store' | 'files'>): AsyncGenerator<Finding> {
  const { files } = platform;
  // Listed before the records are read, so that a file which arrives meanwhile is not taken for an orphan.
  const stored: string[] = [];
  for await (const sha256 of files.list()) stored.push(sha256);
  const used = await usedFiles(platform);

  for (const [sha256, use] of used) {
    const actual = await storedSha256(files, sha256);
    if (actual !== sha256) yield { kind: actual ? 'altered file' : 'missing file', subject: sha256, ...use };
  }
  for (const sha256 of stored)
    if (!used.has(sha256)) yield { kind: 'orphaned file', subject: sha256, detail: 'no record points at it' };
}
