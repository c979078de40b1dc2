import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { DatabaseSync, type DatabaseSyncInstance, type StatementSyncInstance } from '@photostructure/sqlite';
import { diskFull } from '../../lib/errors.ts';

export type SqlValue = string | number | bigint | Uint8Array | null;

export interface Database {
  raw: DatabaseSyncInstance;
  /** For statements that define tables: any number of them, with no values. */
  exec(sql: string): void;
  all<Row>(sql: string, ...values: SqlValue[]): Row[];
  /** Returns how many rows changed. */
  run(sql: string, ...values: SqlValue[]): number;
  transaction<T>(work: () => T): T;
  /** Loads an extension, unless it is loaded. */
  load(extension: string): void;
  /** Writes the file anew and empties its log, so that neither holds the bytes of deleted rows. */
  scrub(): void;
  close(): void;
}

/** SQLITE_FULL, and the I/O errors of a write and of a WAL index that cannot grow. */
const NO_ROOM = new Set<unknown>([13, 778, 4874]);
const MAX_CACHED_STATEMENTS = 500;
const CACHE_KB = 8000;
/** Eight times the default: filings touch the same index pages over and over, and a checkpoint copies each only once. */
const CHECKPOINT_PAGES = 8000;

export const sqliteErrorCode = (error: unknown): unknown => (error as { errcode?: number } | null)?.errcode;

/** With a bare parameter as its limit, SQLite would plan a statement anew on every run. */
export const limitTo = (rows: number): string => `LIMIT ${Math.trunc(rows)}`;

function explained<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw NO_ROOM.has(sqliteErrorCode(error)) ? diskFull() : error;
  }
}

/** SQLite would do this on closing, but the driver keeps its statements open. People copy the main file alone. */
function moveLogIntoFile(raw: DatabaseSyncInstance): void {
  try {
    raw.exec('PRAGMA wal_checkpoint(PASSIVE)');
  } catch {
    // On a full disk the log stays, and the next start reads it.
  }
}

/** `durable` syncs every commit to disk. Data that can be made again from the store does without. */
export function openDatabase(file: string, { durable }: { durable: boolean }): Database {
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  const db = connect(file, { readOnly: false });
  db.exec(`PRAGMA journal_mode = WAL; PRAGMA synchronous = ${durable ? 'FULL' : 'NORMAL'}`);
  db.exec(`PRAGMA wal_autocheckpoint = ${CHECKPOINT_PAGES}`);
  return db;
}

export const openForReading = (file: string): Database => connect(file, { readOnly: true });

function connect(file: string, { readOnly }: { readOnly: boolean }): Database {
  const raw = new DatabaseSync(file, { timeout: 30_000, allowExtension: true, readOnly });
  const exec: Database['exec'] = (sql) => explained(() => raw.exec(sql));
  exec(`PRAGMA cache_size = -${CACHE_KB}`);
  const loaded = new Set<string>();
  const statements = new Map<string, StatementSyncInstance>();

  function execute<T>(sql: string, use: (statement: StatementSyncInstance) => T): T {
    if (statements.size > MAX_CACHED_STATEMENTS) statements.clear();
    const statement = statements.get(sql) ?? explained(() => raw.prepare(sql));
    statements.set(sql, statement);
    return explained(() => use(statement));
  }

  const run: Database['run'] = (sql, ...values) =>
    execute(sql, (statement) => Number(statement.run(...values).changes));

  return {
    raw,
    exec,
    run,
    all: <Row>(sql: string, ...values: SqlValue[]) => execute(sql, (statement) => statement.all(...values) as Row[]),
    transaction(work) {
      run('BEGIN IMMEDIATE');
      try {
        const result = work();
        run('COMMIT');
        return result;
      } catch (error) {
        if (raw.isTransaction) raw.exec('ROLLBACK');
        throw error;
      }
    },
    load(extension) {
      if (loaded.has(extension)) return;
      raw.enableLoadExtension(true);
      raw.loadExtension(extension);
      loaded.add(extension);
    },
    scrub() {
      exec('VACUUM');
      const { busy } = execute('PRAGMA wal_checkpoint(TRUNCATE)', (statement) => statement.get());
      if (busy) throw new Error(`Another program keeps reading ${file}, so its log could not be emptied.`);
    },
    close() {
      moveLogIntoFile(raw);
      raw.close();
    },
  };
}
