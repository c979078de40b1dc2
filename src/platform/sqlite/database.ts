import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { DatabaseSync, type DatabaseSyncInstance, type StatementSyncInstance } from '@photostructure/sqlite';
import { diskFull } from '../../lib/errors.ts';

export type SqlValue = string | number | bigint | Uint8Array | null;

export interface Database {
  raw: DatabaseSyncInstance;
  all<Row>(sql: string, ...values: SqlValue[]): Row[];
  /** Returns how many rows changed. */
  run(sql: string, ...values: SqlValue[]): number;
  transaction<T>(work: () => T): T;
  close(): void;
}

const SQLITE_FULL = 13;
const SQLITE_IOERR_WRITE = 778;
const SQLITE_IOERR_SHMSIZE = 4874;
const MAX_CACHED_STATEMENTS = 500;

export const sqliteErrorCode = (error: unknown): unknown => (error as { errcode?: number } | null)?.errcode;

/** `durable` syncs every commit to disk. Data that can be made again from the store does without. */
export function openDatabase(file: string, { durable }: { durable: boolean }): Database {
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  const raw = new DatabaseSync(file, { timeout: 30_000, allowExtension: true });
  raw.exec(`PRAGMA journal_mode = WAL; PRAGMA synchronous = ${durable ? 'FULL' : 'NORMAL'}`);
  const statements = new Map<string, StatementSyncInstance>();

  function execute<T>(sql: string, use: (statement: StatementSyncInstance) => T): T {
    try {
      if (statements.size > MAX_CACHED_STATEMENTS) statements.clear();
      const statement = statements.get(sql) ?? raw.prepare(sql);
      statements.set(sql, statement);
      return use(statement);
    } catch (error) {
      const code = sqliteErrorCode(error);
      throw code === SQLITE_FULL || code === SQLITE_IOERR_WRITE || code === SQLITE_IOERR_SHMSIZE ? diskFull() : error;
    }
  }

  const run: Database['run'] = (sql, ...values) =>
    execute(sql, (statement) => Number(statement.run(...values).changes));

  return {
    raw,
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
    close: () => raw.close(),
  };
}
