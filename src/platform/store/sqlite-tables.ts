import type { Database } from '../sqlite/database.ts';
import { column, quoteName } from './sqlite-filter.ts';
import { makeTallies } from './sqlite-tally-tables.ts';
import type { CollectionSpec, Index } from './store.ts';

/** The columns that put records in the order of these fields, with ties broken by id. */
export function sortKeys<T>(fields: readonly string[], { distinct = [] }: CollectionSpec<T>): string[] {
  const isTotal = fields.some((field) => ['id', ...distinct].includes(field));
  return [...fields, ...(isTotal ? [] : ['id'])].map(column);
}

function indexSql<T>(spec: CollectionSpec<T>, name: string, { fields, unique, onlyIf }: Index<T>): string {
  const columns = unique ? fields.map(column) : sortKeys(fields, spec);
  const part = onlyIf ? ` WHERE ${columns[0]} ${onlyIf === 'true' ? '= 1' : 'IS NOT NULL'}` : '';
  return `CREATE ${unique ? 'UNIQUE ' : ''}INDEX ${quoteName(name)} ON ${quoteName(spec.name)} (${columns})${part}`;
}

/** A table of JSON bodies, with expression indexes. An index that is there, but defined otherwise, is made again. */
export function makeTable<T>(db: Database, spec: CollectionSpec<T>): void {
  const { name, indexes = {}, retiredIndexes = [], tallies } = spec;
  const columns = 'id TEXT PRIMARY KEY NOT NULL, rev INTEGER NOT NULL, body TEXT NOT NULL';
  db.exec(`CREATE TABLE IF NOT EXISTS ${quoteName(name)} (${columns})`);
  const drop = (index: string): string => `DROP INDEX IF EXISTS ${quoteName(`${name}.${index}`)}`;
  for (const retired of retiredIndexes) db.exec(drop(retired));
  for (const [index, definition] of Object.entries(indexes)) {
    const sql = indexSql(spec, `${name}.${index}`, definition);
    if (!db.all('SELECT 1 FROM sqlite_schema WHERE sql = ?', sql).length)
      db.transaction(() => db.exec(`${drop(index)}; ${sql}`));
  }
  if (tallies) makeTallies(db, name, tallies);
}
