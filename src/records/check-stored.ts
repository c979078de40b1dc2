import { ArsipError } from '../lib/errors.ts';
import { localizerFor, phrase } from '../lib/localizer.ts';
import { type Constraint, constraintsOf } from './constraints.ts';
import {
  type Column,
  findColumn,
  labelOf,
  type Plain,
  type Problem,
  type RecordData,
  type RecordSchema,
} from './schema.ts';
import type { RecordTable } from './table.ts';
import { pathOf } from './validate.ts';
import { cast, valuesIn } from './values.ts';

export interface IncomingRecord {
  data: RecordData;
  /** The id of the row that it will overwrite, which it cannot clash with. */
  id?: string | null;
}

/** The problems of each candidate under `unique` and `exists`, with one look-up per rule for the whole batch. */
export type CheckStored = (schema: RecordSchema, candidates: IncomingRecord[], locale?: string) => Promise<Problem[][]>;

function columnIn(target: RecordSchema, key: string): Column | undefined {
  return findColumn(target, key) ?? (/^_?id$/.test(key) ? findColumn(target, target.primaryKey) : undefined);
}

function meets(target: RecordSchema, data: RecordData, [key, wanted]: [string, string]): boolean {
  const column = columnIn(target, key);
  const value = (column && valuesIn(data, column)[0]) ?? null;
  if (wanted === 'NULL' || wanted === 'NOT_NULL') return (value === null) === (wanted === 'NULL');
  const isNegated = wanted.startsWith('!');
  return (value === cast(column?.field.type ?? 'string', wanted.slice(isNegated ? 1 : 0))) !== isNegated;
}

/** What a constraint looks in. `unique` on a table that is no schema means the record's own, whatever it is called. */
export function targetOf(
  schemas: Map<string, RecordSchema>,
  schema: RecordSchema,
  { rule, table, key, field }: Constraint,
): { target: RecordSchema; column: Column } {
  const named = table === schema.name ? schema : schemas.get(table);
  const target = named ?? (rule === 'unique' ? schema : undefined);
  const column = target && columnIn(target, key);
  if (target && column && !target.documents) return { target, column };
  throw ArsipError.of('invalid', 'schema.invalid', { schema: schema.name, field: field.key, rule, table, key });
}

export function createCheckStored(
  schemas: Map<string, RecordSchema>,
  tableOf: (schema: RecordSchema) => RecordTable,
): CheckStored {
  /** The ids of the rows that hold each value. */
  async function holdersOf(
    target: RecordSchema,
    column: Column,
    values: Plain[],
    { filters }: Constraint,
  ): Promise<Map<unknown, string[]>> {
    const holders = new Map<unknown, string[]>();
    for (const { id, data } of await tableOf(target).lookUp(column.field.key, [...new Set(values)])) {
      if (!filters.every((filter) => meets(target, data, filter))) continue;
      for (const value of valuesIn(data, column)) holders.set(value, [...(holders.get(value) ?? []).slice(0, 1), id]);
    }
    return holders;
  }

  return async (schema, candidates, locale = 'en') => {
    const { say } = localizerFor(locale);
    const problems = candidates.map((): Problem[] => []);
    for (const constraint of constraintsOf(schema)) {
      const { rule, place } = constraint;
      const { target, column } = targetOf(schemas, schema, constraint);
      const { key } = place.field;
      const header = labelOf(place.field);
      const message = say(
        rule === 'unique'
          ? phrase('records.valueTaken', { header })
          : phrase('records.notAmong', { header, label: target.label }),
      );
      const sought = candidates.map(({ data }) =>
        valuesIn(data, place).map((value) =>
          value == null ? null : (cast(column.field.type, value) ?? String(value)),
        ),
      );
      const holders = await holdersOf(target, column, sought.flat(), constraint);

      for (const [at, values] of sought.entries()) {
        const ownId = target === schema ? candidates[at]?.id : null;
        for (const [position, value] of values.entries()) {
          const ids = holders.get(value);
          const passes = rule === 'exists' ? ids : !ids?.some((id) => id !== ownId);
          if (value === null || passes) continue;
          const item = place.array ? position : null;
          problems[at]?.push({
            path: pathOf(key, place.array?.field.key ?? '', item),
            key,
            item,
            rule,
            value,
            message,
          });
        }
      }
    }
    return problems;
  };
}
