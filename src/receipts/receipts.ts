import { ArsipError } from '../lib/errors.ts';
import type { Platform } from '../platform/platform.ts';
import { type Catalog, GENERAL_TOPIC } from '../topics/catalog.ts';
import type { Reading, Sender } from './reading.ts';

export interface Receipts {
  /** Throws an `ArsipError` that says why, for a file that is empty, cut off, too large, locked or unsupported. */
  read(bytes: Uint8Array, sender: Sender, onStage?: (stage: string) => void): Promise<Reading>;
  /** A JPEG of a photo or of a PDF's page, at most `maxPixels` on its longer side. Null when there is no such picture. */
  picture(bytes: Uint8Array, options: { maxPixels: number; page?: number }): Promise<Uint8Array | null>;
  /** Which reader is in use, and what would make it better. */
  describe(): { reader: string; advice: string | null };
  close(): void;
}

export function createReceipts(
  _parts: Pick<Platform, 'settings' | 'log' | 'language'> & { catalog: Catalog },
): Receipts {
  return {
    async read(bytes) {
      if (!bytes.length) throw new ArsipError('invalid', 'file.empty', 'This file is empty. Send it again.');
      const unknown = {
        vendor: null,
        date: null,
        total: null,
        currency: null,
        tax: null,
        number: null,
        category: null,
      };
      return { ...unknown, text: Buffer.from(bytes).toString(), topic: GENERAL_TOPIC, items: [], doubts: [] };
    },
    picture: async () => null,
    describe: () => ({ reader: 'plain text', advice: null }),
    close() {},
  };
}
