import { type Database, openDatabase, type SqlValue, sqliteErrorCode } from '../sqlite/database.ts';
import { type GroupCommit, groupCommits } from '../sqlite/group-commit.ts';
import { type LongReads, openLongReads } from '../sqlite/long-reads.ts';
import { plain } from './conditions.ts';
import { column, filterSql, quoteName } from './sqlite-filter.ts';
import { createSumWriter, type SumRow, toGroup } from './sqlite-sums.ts';
import { makeTallies, TALLY_MARK, wrongTallies } from './sqlite-tally-tables.ts';
import {
  type Collection,
  type CollectionSpec,
  DuplicateKeyError,
  type Group,
  type Identified,
  type Store,
  type Stored,
  type SumQuery,
} from './store.ts';

interface Row {
  rev: number;
  body: string;
}

const SQLITE_CONSTRAINT_UNIQUE = 2067;
const ANALYZE_EVERY_MS = 60_000;

/** A table of JSON bodies per collection, with expression indexes. */
export function openSqliteStore(file: string): Store {
  const db = openDatabase(file, { durable: true });
  const writing = groupCommits(db);
  const longReads = openLongReads(db, file);
  // Without statistics SQLite picks among a table's indexes blindly. This is a no-op until a table has grown tenfold.
  const analyzing = setInterval(() => refreshStatistics(db), ANALYZE_EVERY_MS).unref();
  refreshStatistics(db);
  return {
    collection: (spec) => openCollection(db, writing, longReads, spec),
    collectionNames: async () =>
      db
        .all<{ name: string }>("SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT GLOB 'sqlite_*'")
        .map(({ name }) => name)
        .filter((name) => !name.includes(TALLY_MARK)),
    scrub: async () => db.scrub(),
    ping: async () => void db.all('SELECT 1'),
    async close() {
      clearInterval(analyzing);
      longReads.close();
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
  longReads: LongReads,
  spec: CollectionSpec<T>,
): Collection<T> {
  createTable(db, spec);
  const { name, tallies } = spec;
  if (tallies) makeTallies(db, name, tallies);
  const table = quoteName(name);
  const toRecord = ({ rev, body }: Row): Stored<T> => Object.assign(JSON.parse(body), { rev });
  const toBody = (record: T): string => JSON.stringify('rev' in record ? { ...record, rev: undefined } : record);

  function replace(record: Stored<T>): Stored<T> | null {
    try {
      const sql = `UPDATE ${table} SET rev = rev + 1, body = ? WHERE id = ? AND rev = ?`;
      return db.run(sql, toBody(record), record.id, record.rev) ? { ...record, rev: record.rev + 1 } : null;
    } catch (error) {
      throw sqliteErrorCode(error) === SQLITE_CONSTRAINT_UNIQUE ? new DuplicateKeyError(name) : error;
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

  const read = async <Result>(sql: string, values: SqlValue[], mayBeLong = false): Promise<Result[]> =>
    mayBeLong ? longReads.all(table, { sql, values }) : db.all(sql, ...values);

  const sumSql = createSumWriter(spec);
  async function sum(query: SumQuery<T>): Promise<Group[]> {
    const values: SqlValue[] = [];
    return (await read<SumRow>(sumSql(query, values), values, Boolean(tallies))).map(toGroup);
  }

  return {
    sum,
    async get(id) {
      const [row] = db.all<Row>(`SELECT rev, body FROM ${table} WHERE id = ?`, plain(id));
      return row ? toRecord(row) : null;
    },
    async find({ where, orderBy = 'id', descending, limit = -1, after, mayBeLong } = {}) {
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
      return (await read<Row>(sql, [...values, limit], mayBeLong)).map(toRecord);
    },
    count: async (where) => (await sum({ where, groupBy: [] }))[0]?.count ?? 0,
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
    tallies: tallies && {
      wrong: async () => wrongTallies(db, name, tallies),
      remake: async () => makeTallies(db, name, tallies, { anew: true }),
    },
  };
}
