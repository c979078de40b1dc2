import { MINUTE_MS } from '../../lib/dates.ts';
import { createPool } from '../../lib/pool.ts';
import type { Database, SqlValue } from './database.ts';

export interface LongRead {
  file: string;
  sql: string;
  values: SqlValue[];
  /** The path of an extension that the statement needs. */
  extension?: string;
}

export interface LongReads {
  /** Runs a statement that may have to look at every row of `table`. */
  all<Row>(table: string, statement: Omit<LongRead, 'file'>): Promise<Row[]>;
  close(): void;
}

/** Up to here, a scan is over before another process could have been asked. */
export const SMALL_TABLE_ROWS = 2000;
const READERS = 3;

/** SQLite holds its thread while it reads, so a large table is read by other processes, each with its own connection. */
export function openLongReads(db: Database, file: string): LongReads {
  const worker = new URL('reader', import.meta.url);
  const pool = createPool<LongRead, string>({ worker, size: READERS, timeoutMs: 5 * MINUTE_MS });
  return {
    async all<Row>(table: string, statement: Omit<LongRead, 'file'>) {
      const rows = db.all<{ last: number | null }>(`SELECT max(rowid) AS last FROM ${table}`)[0]?.last ?? 0;
      if (rows > SMALL_TABLE_ROWS) return JSON.parse(await pool.run({ file, ...statement })) as Row[];
      if (statement.extension) db.load(statement.extension);
      return db.all<Row>(statement.sql, ...statement.values);
    },
    close: pool.close,
  };
}
