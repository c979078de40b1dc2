/** Running totals as tables. Triggers keep them, so they change in the transaction that changes a record. */
import type { Database } from '../sqlite/database.ts';
import { extract, halvesOf, quoteName } from './sqlite-filter.ts';
import type { Tallies } from './store.ts';

/** Stands for null, which a primary key cannot hold. No JSON value is a blob. */
export const NONE = "x''";
export const TALLY_MARK = '.tally';

export interface TallyTable {
  name: string;
  table: string;
  /** The fields whose values it holds. */
  keys: readonly string[];
  /** Those of which it only knows whether they are null. */
  flags: readonly string[];
}

export const figureColumns = (summand: string): string[] => [`${summand}.high`, `${summand}.low`].map(quoteName);

export function tallyTablesOf<T>(collection: string, { by, keys, flags, summands }: Tallies<T>): TallyTable[] {
  return Object.entries(by).map(([name, own]) => ({
    name,
    table: quoteName(`${collection}${TALLY_MARK}.${name}`),
    keys: [...new Set([...own, ...keys])],
    flags: [...flags, ...summands],
  }));
}

const keyColumns = ({ keys, flags }: TallyTable): string[] => [...keys, ...flags].map(quoteName);
const allFigures = <T>({ summands }: Tallies<T>): string[] => ['count', ...summands.flatMap(figureColumns)];

/** What one record adds to the tallies, or with a sign of -1 takes from them: column names and their SQL. */
function entryOf<T>(tallies: Tallies<T>, body: string, sign: number): Map<string, string> {
  const { by, keys, flags, summands } = tallies;
  const figures = summands.flatMap((field) => halvesOf(extract(body, field)).map((half) => `coalesce(${half}, 0)`));
  return new Map([
    ...[...Object.values(by).flat(), ...keys].map(
      (field) => [quoteName(field), `coalesce(${extract(body, field)}, ${NONE})`] as const,
    ),
    ...[...flags, ...summands].map(
      (field) => [quoteName(field), `iif(${extract(body, field)} IS NULL, ${NONE}, 1)`] as const,
    ),
    ...allFigures(tallies).map((name, at) => [name, `${sign} * ${['1', ...figures][at]}`] as const),
  ]);
}

/** Entries go through a view, whose trigger hands each to every tally, so that a record's JSON is read once. */
function definitionsOf<T>(collection: string, tallies: Tallies<T>): string[] {
  const [records, entries] = [quoteName(collection), quoteName(collection + TALLY_MARK)];
  const figures = allFigures(tallies);
  const tables = tallyTablesOf(collection, tallies);
  const entry = (body: string, sign = 1): string => [...entryOf(tallies, body, sign).values()].join();
  const post = (body: string, sign = 1): string => `INSERT INTO ${entries} VALUES (${entry(body, sign)});`;
  const trigger = (name: string, rest: string): string =>
    `CREATE TRIGGER ${quoteName(`${collection}${TALLY_MARK}:${name}`)} ${rest}`;

  function add(tally: TallyTable): string {
    const keys = keyColumns(tally);
    const posted = (columns: string[]): string[] => columns.map((name) => `new.${name}`);
    // An emptied row goes, or it would keep the name of an erased document's vendor.
    return `INSERT INTO ${tally.table} VALUES (${posted([...keys, ...figures])})
      ON CONFLICT DO UPDATE SET ${figures.map((name) => `${name} = ${name} + excluded.${name}`)};
      DELETE FROM ${tally.table} WHERE new.count < 0 AND count = 0 AND (${keys}) = (${posted(keys)});`;
  }

  const names = [...entryOf(tallies, 'body', 1).keys()];
  const tallied = [...new Set(tables.flatMap(({ keys, flags }) => [...keys, ...flags]))];
  const changed = `${extract('old.body', ...tallied)} IS NOT ${extract('new.body', ...tallied)}`;
  return [
    ...tables.map((tally) => {
      const keys = keyColumns(tally);
      return `CREATE TABLE ${tally.table} (${[...keys, ...figures]}, PRIMARY KEY (${keys})) WITHOUT ROWID`;
    }),
    `CREATE VIEW ${entries} (${names}) AS SELECT ${entry('body')} FROM ${records}`,
    trigger('post', `INSTEAD OF INSERT ON ${entries} BEGIN ${tables.map(add).join('\n')} END`),
    trigger('insert', `AFTER INSERT ON ${records} BEGIN ${post('new.body')} END`),
    trigger(
      'update',
      `AFTER UPDATE ON ${records} WHEN ${changed} BEGIN ${post('old.body', -1)} ${post('new.body')} END`,
    ),
    trigger('delete', `AFTER DELETE ON ${records} BEGIN ${post('old.body', -1)} END`),
  ];
}

/** The query that works a tally out from the records. */
function recount<T>(collection: string, tallies: Tallies<T>, tally: TallyTable): string {
  const sums = allFigures(tallies).map((name) => `sum(${name})`);
  const keys = keyColumns(tally);
  return `SELECT ${[...keys, ...sums]} FROM ${quoteName(collection + TALLY_MARK)} GROUP BY ${keys}`;
}

function definedNow(db: Database, collection: string): { type: string; name: string; sql: string }[] {
  return db.all('SELECT type, name, sql FROM sqlite_schema WHERE instr(name, ?) = 1', collection + TALLY_MARK);
}

/** Makes the tallies from the records: always with `anew`, or else when they are missing or defined otherwise. */
export function makeTallies<T>(db: Database, collection: string, tallies: Tallies<T>, { anew = false } = {}): void {
  const wanted = definitionsOf(collection, tallies);
  function isDone(): boolean {
    const present = definedNow(db, collection);
    return !anew && present.length === wanted.length && present.every(({ sql }) => wanted.includes(sql));
  }
  if (isDone()) return;
  db.transaction(() => {
    // Another process may have been quicker.
    if (isDone()) return;
    for (const { type, name } of definedNow(db, collection)) db.exec(`DROP ${type} IF EXISTS ${quoteName(name)}`);
    for (const sql of wanted) db.exec(sql);
    const entries = quoteName(collection + TALLY_MARK);
    db.exec(`INSERT INTO ${entries} SELECT * FROM ${entries}`);
  });
}

/** One statement per tally, so that it sees the records and the tally at the same moment. */
export function wrongTallies<T>(db: Database, collection: string, tallies: Tallies<T>): string[] {
  return tallyTablesOf(collection, tallies).flatMap((tally) => {
    const kept = `SELECT * FROM ${tally.table}`;
    const sql = `WITH fresh AS MATERIALIZED (${recount(collection, tallies, tally)})
      SELECT EXISTS (SELECT * FROM fresh EXCEPT ${kept}) OR EXISTS (${kept} EXCEPT SELECT * FROM fresh) AS differs`;
    return db.all<{ differs: number }>(sql)[0]?.differs ? tally.name : [];
  });
}
