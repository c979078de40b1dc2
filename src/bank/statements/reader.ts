import { lazy } from '../../lib/async.ts';
import { MINUTE_MS } from '../../lib/dates.ts';
import { isRefusal } from '../../lib/errors.ts';
import { createPool } from '../../lib/pool.ts';
import { sniffMediaType } from '../../platform/files/media-type.ts';
import type { StatementFile, StatementHints, StatementResult } from './statement.ts';
import type { StatementOrder } from './worker.ts';

/** A text of this size is read sooner than a process starts. */
const SMALL_BYTES = 128 * 1024;

export interface StatementReader {
  read(file: StatementFile, hints?: StatementHints): Promise<StatementResult>;
  /**
   * Whether a file that came with no word is a bank's, rather than a paper or somebody's list of expenses. It never
   * opens a PDF: call `read` on one that the paper reader takes for a statement.
   */
  recognises(file: StatementFile): Promise<boolean>;
  close(): void;
}

const parsers = lazy(() => import('./read.ts'));

const isSmallText = (bytes: Uint8Array): boolean =>
  bytes.length < SMALL_BYTES && sniffMediaType(bytes) === 'text/plain';

/** Reads workbooks, PDFs and large files in another process, so that the server answers meanwhile. */
export function createStatementReader(): StatementReader {
  const worker = new URL('worker', import.meta.url);
  const pool = createPool<StatementOrder, never>({ worker, size: 2, timeoutMs: 2 * MINUTE_MS, idleMs: 10_000 });
  return {
    async read(given, hints) {
      const { bytesOf, readStatement } = await parsers();
      const file = { name: given.name, bytes: await bytesOf(given) };
      return isSmallText(file.bytes) ? readStatement(file, hints) : pool.run({ chore: 'read', file, hints });
    },
    async recognises(given) {
      const { bytesOf, looksLikeStatement } = await parsers();
      try {
        const file = { name: given.name, bytes: await bytesOf(given) };
        if (/^image\/|pdf$/.test(sniffMediaType(file.bytes))) return false;
        return await (isSmallText(file.bytes) ? looksLikeStatement(file) : pool.run({ chore: 'recognise', file }));
      } catch (error) {
        // Whoever takes the file instead says what is wrong with it.
        if (isRefusal(error)) return false;
        throw error;
      }
    },
    close: pool.close,
  };
}
