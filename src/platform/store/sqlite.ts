import { type Database, limitTo, openDatabase, type SqlValue, sqliteErrorCode } from '../sqlite/database.ts';
import { type GroupCommit, groupCommits } from '../sqlite/group-commit.ts';
import { type LongReads, openLongReads } from '../sqlite/long-reads.ts';
import { sparingBlanks } from './blanks.ts';
import { plain } from './conditions.ts';
import { column, filterSql, quoteName } from './sqlite-filter.ts';
import { createSumWriter, type SumRow, toGroup } from './sqlite-sums.ts';
import { makeTable, sortKeys } from './sqlite-tables.ts';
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
    collection: (spec) => sparingBlanks(openCollection(db, writing, longReads, spec), spec),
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

function openCollection<T extends Identified>(
  db: Database,
  { commit }: GroupCommit,
  longReads: LongReads,
  spec: CollectionSpec<T>,
): Collection<T> {
  makeTable(db, spec);
  const { name, tallies } = spec;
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
    async find({ where, orderBy = 'id', thenBy, descending, limit = -1, after, mayBeLong, index } = {}) {
      const values: SqlValue[] = [];
      const sortKey = column(orderBy);
      const [direction, past] = descending ? ['DESC', '<'] : ['ASC', '>'];
      let filter = filterSql(where, values);
      if (after) {
        filter += ` AND ${sortKey} ${past}= ? AND (${sortKey} ${past} ? OR ${column(thenBy ?? 'id')} ${past} ?)`;
        values.push(after.value, after.value, after.id);
      }
      const order = sortKeys(thenBy ? [orderBy, thenBy] : [orderBy], spec).map((key) => `${key} ${direction}`);
      const source = index ? `${table} INDEXED BY ${quoteName(`${name}.${index}`)}` : table;
      const sql = `SELECT rev, body FROM ${source} WHERE ${filter} ORDER BY ${order} ${limitTo(limit)}`;
      return (await read<Row>(sql, values, mayBeLong)).map(toRecord);
    },
    count: async (where) => (await sum({ where, groupBy: [] }))[0]?.count ?? 0,
    insert: async (record) => ((await commit(() => insert(record))) ? { ...record, rev: 0 } : null),
    insertMany: (records) => writeAll(records, insert),
    replace: (record) => commit(() => replace(record)),
    replaceMany: (records) => commit(() => ({ lost: records.filter((record) => !replace(record)).length })),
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
