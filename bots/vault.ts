import { createCipheriv, createDecipheriv, randomBytes, scryptSync } from 'node:crypto';
import { existsSync } from 'node:fs';
import { link, mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { lazy } from '../src/lib/async.ts';
import { ArsipError } from '../src/lib/errors.ts';
import { newId, newSecret } from '../src/lib/ids.ts';
import type { Settings } from '../src/platform/settings.ts';

const CIPHER = 'aes-256-gcm';
const KEY_FILE = 'secret.key';

/** Encrypts what must be stored and read again, yet be of no use in a copy of the database. */
export interface Vault {
  seal(text: string): Promise<string>;
  /** Refuses what was sealed under another secret, or was altered. */
  open(sealed: string): Promise<string>;
}

export function createVault({ ARSIP_SECRET, ARSIP_DATA }: Pick<Settings, 'ARSIP_SECRET' | 'ARSIP_DATA'>): Vault {
  const key = lazy(async () => scryptSync(ARSIP_SECRET ?? (await secretIn(ARSIP_DATA)), 'arsip-vault', 32));
  return {
    async seal(text) {
      const iv = randomBytes(12);
      const cipher = createCipheriv(CIPHER, await key(), iv);
      const content = Buffer.concat([cipher.update(text, 'utf8'), cipher.final()]);
      return Buffer.concat([iv, cipher.getAuthTag(), content]).toString('base64');
    },
    async open(sealed) {
      const bytes = Buffer.from(sealed, 'base64');
      const decipher = createDecipheriv(CIPHER, await key(), bytes.subarray(0, 12)).setAuthTag(bytes.subarray(12, 28));
      try {
        return Buffer.concat([decipher.update(bytes.subarray(28)), decipher.final()]).toString();
      } catch {
        throw ArsipError.of('conflict', 'vault.locked', { file: KEY_FILE });
      }
    },
  };
}

async function secretIn(folder: string): Promise<string> {
  const path = join(folder, KEY_FILE);
  if (!existsSync(path)) {
    // Linked into place, so that of two processes which start together one wins, and neither reads half a file.
    const draft = `${path}.${newId()}`;
    await mkdir(folder, { recursive: true });
    await writeFile(draft, newSecret(), { mode: 0o600, flush: true });
    await link(draft, path).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'EEXIST') throw error;
    });
    await rm(draft);
  }
  return (await readFile(path, 'utf8')).trim();
}
