import { mkdirSync, readdirSync, rmSync, statSync } from 'node:fs';
import { mkdir, open, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { diskFull } from '../../lib/errors.ts';
import { newId } from '../../lib/ids.ts';
import { ABANDONED_AFTER_MS, type Files, fileMissing, isSha256, measure } from './files.ts';

const NO_ROOM = new Set<unknown>(['ENOSPC', 'EDQUOT', 'EFBIG']);
const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/** Each file is written aside, synced and then renamed, so that a crash leaves it whole or absent. */
export function openFolderFiles(root: string): Files {
  const incoming = join(root, 'incoming');
  mkdirSync(incoming, { recursive: true, mode: 0o700 });
  clearAbandoned(incoming);

  function pathOf(sha256: string): string {
    if (!isSha256(sha256)) throw fileMissing(sha256);
    return join(root, sha256.slice(0, 2), sha256);
  }

  return {
    async put(content) {
      const draft = join(incoming, newId());
      try {
        const { sha256, size } = await measure(content, (chunks) => writeFile(draft, chunks));
        await sync(draft, 'r+');
        const repository = dirname(pathOf(sha256));
        if (await mkdir(repository, { recursive: true })) await syncFolder(root);
        await rename(draft, pathOf(sha256));
        await syncFolder(repository);
        return { sha256, size };
      } catch (error) {
        await rm(draft, { force: true });
        throw NO_ROOM.has(codeOf(error)) ? diskFull() : error;
      }
    },
    async open(sha256) {
      try {
        return (await open(pathOf(sha256))).createReadStream();
      } catch (error) {
        throw codeOf(error) === 'ENOENT' ? fileMissing(sha256) : error;
      }
    },
    async *list() {
      for (const repository of (await readdir(root)).filter((name) => name.length === 2)) {
        yield* (await readdir(join(root, repository))).filter(isSha256);
      }
    },
    remove: (sha256) => rm(pathOf(sha256), { force: true }),
  };
}

function clearAbandoned(incoming: string): void {
  for (const draft of readdirSync(incoming).map((name) => join(incoming, name))) {
    const writtenAt = statSync(draft, { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
    if (writtenAt < Date.now() - ABANDONED_AFTER_MS) rmSync(draft, { force: true });
  }
}

async function sync(path: string, flags: string): Promise<void> {
  const handle = await open(path, flags);
  await handle.sync().finally(() => handle.close());
}

async function syncFolder(path: string): Promise<void> {
  // Windows cannot open a folder to sync it.
  if (process.platform !== 'win32') await sync(path, 'r');
}
