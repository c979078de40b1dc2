import { ArsipError } from '../../lib/errors.ts';
import { phrase } from '../../lib/localizer.ts';
import { findOne } from '../../platform/store/records.ts';
import type { Stored } from '../../platform/store/store.ts';
import { constraintsOf } from '../../records/constraints.ts';
import {
  type Column,
  EXTERNAL_ID,
  findColumn,
  type Plain,
  type RecordData,
  type RecordSchema,
} from '../../records/schema.ts';
import type { RecordTable, StoredRecord } from '../../records/table.ts';
import { valueAt } from '../../records/values.ts';
import { headingMatcher } from '../parsing/headings.ts';
import type { ImportPlan } from './target.ts';

/** The column that an upsert finds stored records by. Null when it looks for none. */
export function matchColumnOf({
  schema,
  options,
  report,
}: Pick<ImportPlan, 'schema' | 'options' | 'report'>): Column | null {
  if (!options.upsert) return null;
  const named = options.upsertField ?? schema.primaryKey;
  const column = findColumn(schema, named) ?? headingMatcher(schema)(named);
  const key = column?.field.key ?? '';
  if (options.convertId && [schema.primaryKey, EXTERNAL_ID].includes(key))
    return findColumn(schema, EXTERNAL_ID) ?? null;
  if (column && key === schema.primaryKey) return column;
  if (column && !column.array && !schema.documents && Object.hasOwn(report.headings, key)) return column;
  const usable = schema.documents ? schema.primaryKey : phrase('imports.usableField');
  throw ArsipError.of('invalid', 'import.upsert_field', { named, usable });
}

/** Gives the stored rows, two at most, that have a record's value in the column. */
export type Matches = (data: RecordData) => Stored<StoredRecord>[] | undefined;

export const NO_MATCHES: Matches = () => undefined;

export async function matchesIn(table: RecordTable, { field, path }: Column, records: RecordData[]): Promise<Matches> {
  const valueIn = (data: RecordData): Plain => (valueAt(data, path) as Plain | undefined) ?? null;
  const found = new Map<Plain, Stored<StoredRecord>[]>();
  for (const row of await table.lookUp(field.key, records.map(valueIn))) {
    found.set(valueIn(row.data), [row, ...(found.get(valueIn(row.data)) ?? []).slice(0, 1)]);
  }
  return found.size ? (data) => found.get(valueIn(data)) : NO_MATCHES;
}

/**
 * Whether the store can have nothing against a sheet's records: the table is empty, and its own unique indexes hold
 * every rule that needs it. Then a value can clash only with the file's own, which reading finds, or with a write that
 * races the import, which the index refuses.
 */
export async function isCleanSlate(schema: RecordSchema, { rows }: RecordTable): Promise<boolean> {
  const isIndexed = constraintsOf(schema).every(
    ({ rule, table, key, field, place, filters }) =>
      rule === 'unique' && table === schema.name && key === field.key && !place.array && !filters.length,
  );
  return isIndexed && !(await findOne(rows, {}));
}
