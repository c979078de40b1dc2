/** A sum as one statement, from the running totals where they can answer, and else from the records. */
import type { SqlValue } from '../sqlite/database.ts';
import { type Dialect, spell } from './conditions.ts';
import { column, filterSql, HALF, halvesOf, quoteName, type Spelling } from './sqlite-filter.ts';
import { figureColumns, NONE, type TallyTable, tallyTablesOf } from './sqlite-tally-tables.ts';
import { type CollectionSpec, exactSum, type Group, type Scalar, type SumQuery, type Where } from './store.ts';
import { byWholeMonths, isBounded, isNamed } from './whole-months.ts';

export interface SumRow {
  key: string;
  count: number;
  high: number;
  low: number;
}

export const toGroup = ({ key, count, high, low }: SumRow): Group => ({
  key: JSON.parse(key) as Scalar[],
  count,
  sum: exactSum(BigInt(high) * HALF + BigInt(low)),
});

const IN_TALLY: Spelling = { column: quoteName, none: NONE };

function canAnswer<T>({ keys, flags }: Pick<TallyTable, 'keys' | 'flags'>, where: Where<T> | undefined): boolean {
  const isKey = (field: string): boolean => keys.includes(field);
  const isKnown = (field: string, value: Scalar): boolean => isKey(field) || (value === null && flags.includes(field));
  const every = (answers: boolean[]): boolean => answers.every(Boolean);
  const dialect: Dialect<boolean> = {
    allOf: every,
    anyOf: every,
    operators: {
      ...{ eq: isKnown, ne: isKnown, in: isKey, gt: isKey, gte: isKey, lt: isKey, lte: isKey },
      ...{ contains: () => false, has: () => false },
    },
  };
  return spell(where, dialect);
}

/** Gives the statement for a query. Its values are appended to `values`. */
export function createSumWriter<T>({
  name,
  indexes = {},
  tallies,
}: CollectionSpec<T>): (query: SumQuery<T>, values: SqlValue[]) => string {
  const tables = tallies ? tallyTablesOf(name, tallies) : [];

  function tallyFor({ where, groupBy, field }: SumQuery<T>): TallyTable | undefined {
    if (field && !tallies?.summands.includes(field)) return undefined;
    const isQuick = ({ name, keys }: TallyTable): boolean =>
      !tallies?.large?.includes(name) || isNamed(where, keys[0] ?? '');
    return tables.find(
      (tally) => groupBy.every((key) => tally.keys.includes(key)) && canAnswer(tally, where) && isQuick(tally),
    );
  }

  /** A stretch of an index that has all of the query's fields opens no record. SQLite would often guess otherwise. */
  function recordsFor({ where, groupBy, field }: SumQuery<T>): string {
    const covering = Object.entries(indexes).find(
      ([, { fields: keys, onlyIf }]) =>
        !onlyIf &&
        [...groupBy, ...(field ? [field] : [])].every((key) => keys.includes(key)) &&
        canAnswer({ keys, flags: [] }, where) &&
        isBounded(where, keys[0] ?? ''),
    );
    return quoteName(name) + (covering ? ` INDEXED BY ${quoteName(`${name}.${covering[0]}`)}` : '');
  }

  function partSql(query: SumQuery<T>, values: SqlValue[]): string {
    const { where, groupBy, field } = query;
    const tally = tallyFor(query);
    // The unary plus keeps SQLite from scanning a whole index just because it is in the order of the groups.
    const keys = groupBy.map((key) => (tally ? `nullif(${quoteName(key)}, ${NONE})` : `+${column(key)}`));
    const halves = field && (tally ? figureColumns(field) : halvesOf(column(field)));
    const [high, low] = halves?.map((half) => `coalesce(sum(${half}), 0)`) ?? ['0', '0'];
    return `SELECT json_array(${keys}) AS key, ${tally ? 'sum(count)' : 'count(*)'} AS count, ${high} AS high, ${low} AS low
      FROM ${tally?.table ?? recordsFor(query)} WHERE ${filterSql(where, values, tally && IN_TALLY)}
      GROUP BY ${keys.join() || 'NULL'}`;
  }

  return (query, values) => {
    const wheres = tallies ? (byWholeMonths(query.where, tallies.calendar) as Where<T>[]) : [];
    const parts = wheres.map((where) => ({ ...query, where }));
    if (!parts.some(tallyFor)) return partSql(query, values);
    const rows = parts.map((part) => partSql(part, values));
    if (rows.length === 1) return rows.join();
    return `SELECT key, sum(count) AS count, sum(high) AS high, sum(low) AS low FROM (${rows.join(' UNION ALL ')}) GROUP BY key`;
  };
}
