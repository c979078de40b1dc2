import { type Database, openDatabase, type SqlValue, sqliteErrorCode } from '../sqlite/database.ts';
import { type GroupCommit, groupCommits } from '../sqlite/group-commit.ts';
import { plain } from './conditions.ts';
import { column, filterSql, quoteName } from './sqlite-filter.ts';
import {
  type Collection,
  type CollectionSpec,
  DuplicateKeyError,
  exactSum,
  type Identified,
  type Scalar,
  type Store,
  type Stored,
} from './store.ts';

interface Row {
  rev: number;
  body: string;
}

const SQLITE_CONSTRAINT_UNIQUE = 2067;
const ANALYZE_EVERY_MS = 60_000;
/** Values are added in a high and a low half, each of which stays a safe integer over 67 million records. */
const HALF = 2n ** 26n;

/** A table of JSON bodies per collection, with expression indexes. */
export function openSqliteStore(file: string): Store {
  const db = openDatabase(file, { durable: true });
  const writing = groupCommits(db);
  // Without statistics SQLite picks among a table's indexes blindly. This is a no-op until a table has grown tenfold.
  const analyzing = setInterval(() => refreshStatistics(db), ANALYZE_EVERY_MS).unref();
  refreshStatistics(db);
  return {
    collection: (spec) => openCollection(db, writing, spec),
    collectionNames: async () =>
      db
        .all<{ name: string }>("SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT GLOB 'sqlite_*'")
        .map(({ name }) => name),
    scrub: async () => db.scrub(),
    ping: async () => void db.all('SELECT 1'),
    async close() {
      clearInterval(analyzing);
      writing.flush();
      db.close();
    },
  };
}

function refreshStatistics(db: Database): void {
  try {
    db.exec('PRAGMA optimize = 0x10012');
  } catch {
    // A full disk must not keep people from reading. The next round tries again.
  }
}

function createTable<T>(db: Database, { name, indexes = {}, retiredIndexes = [] }: CollectionSpec<T>): void {
  const table = quoteName(name);
  db.exec(
    `CREATE TABLE IF NOT EXISTS ${table} (id TEXT PRIMARY KEY NOT NULL, rev INTEGER NOT NULL, body TEXT NOT NULL)`,
  );
  for (const retired of retiredIndexes) db.exec(`DROP INDEX IF EXISTS ${quoteName(`${name}.${retired}`)}`);
  for (const [indexName, { fields, unique }] of Object.entries(indexes)) {
    const columns = [...fields.map(column), ...(unique ? [] : ['id'])];
    db.exec(
      `CREATE ${unique ? 'UNIQUE ' : ''}INDEX IF NOT EXISTS ${quoteName(`${name}.${indexName}`)} ON ${table} (${columns})`,
    );
  }
}

function openCollection<T extends Identified>(
  db: Database,
  { commit }: GroupCommit,
  spec: CollectionSpec<T>,
): Collection<T> {
  createTable(db, spec);
  const table = quoteName(spec.name);
  const toRecord = ({ rev, body }: Row): Stored<T> => Object.assign(JSON.parse(body), { rev });
  const toBody = (record: T): string => JSON.stringify('rev' in record ? { ...record, rev: undefined } : record);

  function replace(record: Stored<T>): Stored<T> | null {
    try {
      const sql = `UPDATE ${table} SET rev = rev + 1, body = ? WHERE id = ? AND rev = ?`;
      return db.run(sql, toBody(record), record.id, record.rev) ? { ...record, rev: record.rev + 1 } : null;
    } catch (error) {
      throw sqliteErrorCode(error) === SQLITE_CONSTRAINT_UNIQUE ? new DuplicateKeyError(spec.name) : error;
    }
  }

  const insertSql = `INSERT INTO ${table} VALUES (?, 0, ?) ON CONFLICT DO NOTHING`;
  const insert = (record: T): boolean => db.run(insertSql, record.id, toBody(record)) > 0;
  const writeAll = (records: readonly T[], write: (record: T) => boolean): Promise<string[]> =>
    commit(() => records.filter((record) => !write(record)).map(({ id }) => id));

  const putSql = `INSERT INTO ${table} VALUES (?, 0, ?) ON CONFLICT (id) DO UPDATE SET rev = rev + 1, body = excluded.body`;
  function put(record: T): boolean {
    try {
      return db.run(putSql, record.id, toBody(record)) > 0;
    } catch (error) {
      if (sqliteErrorCode(error) === SQLITE_CONSTRAINT_UNIQUE) return false;
      throw error;
    }
  }

  return {
    async get(id) {
      const [row] = db.all<Row>(`SELECT rev, body FROM ${table} WHERE id = ?`, plain(id));
      return row ? toRecord(row) : null;
    },
    async find({ where, orderBy = 'id', descending, limit = -1, after } = {}) {
      const values: SqlValue[] = [];
      const sortKey = column(orderBy);
      const [direction, past] = descending ? ['DESC', '<'] : ['ASC', '>'];
      let filter = filterSql(where, values);
      if (after) {
        filter += ` AND ${sortKey} ${past}= ? AND (${sortKey} ${past} ? OR id ${past} ?)`;
        values.push(after.value, after.value, after.id);
      }
      const order = [...new Set([sortKey, 'id'])].map((key) => `${key} ${direction}`);
      const sql = `SELECT rev, body FROM ${table} WHERE ${filter} ORDER BY ${order} LIMIT ?`;
      return db.all<Row>(sql, ...values, limit).map(toRecord);
    },
    async count(where) {
      const values: SqlValue[] = [];
      const sql = `SELECT count(*) AS count FROM ${table} WHERE ${filterSql(where, values)}`;
      return db.all<{ count: number }>(sql, ...values)[0]?.count ?? 0;
    },
    async sum({ where, groupBy, field }) {
      const values: SqlValue[] = [];
      // The unary plus keeps SQLite from scanning a whole index just because it is in the order of the groups.
      const keys = groupBy.map((key) => `+${column(key)}`);
      const half = (operator: string): string =>
        field ? `coalesce(sum(${column(field)} ${operator} ${HALF}), 0)` : '0';
      const sql = `SELECT json_array(${keys}) AS key, count(*) AS count, ${half('/')} AS high, ${half('%')} AS low
        FROM ${table} WHERE ${filterSql(where, values)} GROUP BY ${keys.join() || 'NULL'}`;
      const rows = db.all<{ key: string; count: number; high: number; low: number }>(sql, ...values);
      return rows.map(({ key, count, high, low }) => ({
        key: JSON.parse(key) as Scalar[],
        count,
        sum: exactSum(BigInt(high) * HALF + BigInt(low)),
      }));
    },
    insert: async (record) => ((await commit(() => insert(record))) ? { ...record, rev: 0 } : null),
    insertMany: (records) => writeAll(records, insert),
    replace: (record) => commit(() => replace(record)),
    replaceMany: async (records) => void (await commit(() => records.map(replace))),
    putMany: (records) => writeAll(records, put),
    async remove(where) {
      const values: SqlValue[] = [];
      const sql = `DELETE FROM ${table} WHERE ${filterSql(where, values)}`;
      return commit(() => db.run(sql, ...values));
    },
  };
}
