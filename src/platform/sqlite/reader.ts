/** The other side of `long-reads.ts`. */
import { serveInPool } from '../../lib/pool.ts';
import { type Database, openForReading } from './database.ts';
import type { LongRead } from './long-reads.ts';

const RELOAD_EVERY_MS = 60_000;

let db: Database | undefined;

// A connection reads the planner's statistics with the schema, and would never hear of newer ones.
setInterval(() => db?.exec('PRAGMA writable_schema = RESET'), RELOAD_EVERY_MS).unref();

serveInPool<LongRead, string>(async ({ file, sql, values, extension }) => {
  db ??= openForReading(file);
  if (extension) db.load(extension);
  // As one text, many rows cost the asking thread far less than as objects.
  return JSON.stringify(db.all(sql, ...values));
});
