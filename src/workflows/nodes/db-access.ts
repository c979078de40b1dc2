/** Reads and writes records with the run's rights, through their schema's validation. */
import { ArsipError } from '../../lib/errors.ts';
import { OPERATOR } from '../../people/person.ts';
import { conditionOf } from '../../records/clauses.ts';
import { findColumn, type RecordData, type RecordSchema } from '../../records/schema.ts';
import type { ConditionClause, NodeSettings } from '../definition/settings.ts';
import type { WorkflowDependencies } from '../dependencies.ts';
import { RUN_LIMITS } from '../limits.ts';
import { fill, isObject, type State, valueAt } from '../state.ts';
import { type NodeExecution, type NodeInput, pin } from './node.ts';

type Access = NodeSettings['db_access'];

/** `id` stands for the primary key, unless the schema has a field of that name. */
const fieldMeant = (schema: RecordSchema, name: string): string =>
  /^_?id$/.test(name) && !findColumn(schema, name) ? schema.primaryKey : name;

export function checkTable({ records }: WorkflowDependencies, access: Access): void {
  const schema = records.schemaFor(OPERATOR, access.table);
  for (const clause of access.where) {
    conditionOf(schema, {
      ...clause,
      field: fieldMeant(schema, clause.field),
      value: clause.valueFromState ? null : clause.value,
    });
  }

  const known = schema.fields.map(({ name }) => name);
  const values = valuesOf(access);
  const unknown = Object.keys(isObject(values) ? values : {}).find(
    (name) => !known.includes(name.replace(/_confirmation$/, '')) && !known.includes(fieldMeant(schema, name)),
  );
  if (unknown === undefined) return;
  throw ArsipError.of('invalid', 'record.invalid:field', {
    schema: schema.name,
    field: unknown,
    known: known.join(', '),
  });
}

/** `first` gives a record or null, and `get` a list. */
export async function readRecords(parts: WorkflowDependencies, access: Access, visit: NodeInput): Promise<unknown> {
  return access.operation === 'get'
    ? findAll(parts, access, visit)
    : ((await find(parts, access, visit, 1))[0] ?? null);
}

/** `insert` gives the new key, and `update` how many records matched. */
export function writeRecords(parts: WorkflowDependencies, access: Access, visit: NodeExecution): Promise<unknown> {
  return (access.operation === 'insert' ? insert : update)(parts, access, visit);
}

/** What `writeRecords` would write and give. It is refused where that would be. A call code is null. */
export async function plannedWrite(
  parts: WorkflowDependencies,
  access: Access,
  visit: NodeInput,
): Promise<{ values: unknown; result: unknown }> {
  const schema = parts.records.schemaFor(visit.viewer, access.table, 'write');
  const values = recordFor(schema, access, visit.state);
  const { records } = parts;
  if (access.operation === 'insert') {
    const record = await records.create(visit.viewer, access.table, values, { dryRun: true });
    return { values, result: record[schema.primaryKey] ?? null };
  }
  const matches = await findAll(parts, access, visit);
  for (const match of matches)
    await records.update(visit.viewer, access.table, String(match[schema.primaryKey]), values, { dryRun: true });
  return { values, result: matches.length };
}

/** An editor may have left values behind on a node that now only reads. */
function valuesOf({ operation, data, insertData }: Access): unknown {
  if (operation === 'insert') return insertData ?? data;
  return operation === 'update' ? (data ?? insertData) : undefined;
}

/** Whoever types 12 into a chat or a dialog cannot say that it is text, so a text field takes a number as its digits. */
function recordFor(schema: RecordSchema, access: Access, state: State): unknown {
  const given = fill(valuesOf(access), state);
  if (!isObject(given)) return given;
  const nameOf = (name: string): string => (schema.primaryKey in given ? name : fieldMeant(schema, name));
  const values = Object.fromEntries(Object.entries(given).map(([name, value]) => [nameOf(name), value]));
  const numbered = schema.fields.filter(({ name, type }) => type === 'string' && typeof values[name] === 'number');
  return { ...values, ...Object.fromEntries(numbered.map(({ name }) => [name, String(values[name])])) };
}

async function insert(
  { records }: WorkflowDependencies,
  access: Access,
  { viewer, state, cause }: NodeExecution,
): Promise<unknown> {
  const schema = records.schemaFor(viewer, access.table, 'write');
  const record = await records.create(viewer, access.table, recordFor(schema, access, state), { cause });
  return record[schema.primaryKey] ?? null;
}

async function update(parts: WorkflowDependencies, access: Access, visit: NodeExecution): Promise<number> {
  const { records } = parts;
  const { viewer, state, cause } = visit;
  const schema = records.schemaFor(viewer, access.table, 'write');
  const changes = recordFor(schema, access, state);
  // A record that was changed before a crash may no longer match.
  const keys = await pin(visit, async () =>
    (await findAll(parts, access, visit)).map((record) => String(record[schema.primaryKey])),
  );
  for (const key of keys) await records.update(viewer, access.table, key, changes, { cause: `${cause}:${key}` });
  return keys.length;
}

/** Every match or a refusal, since a sum over some of them would be silently wrong. */
async function findAll(parts: WorkflowDependencies, access: Access, visit: NodeInput): Promise<RecordData[]> {
  const found = await find(parts, access, visit, RUN_LIMITS.records + 1);
  if (found.length <= RUN_LIMITS.records) return found;
  throw ArsipError.of('tooLarge', 'workflow.too_many_records', { most: RUN_LIMITS.records });
}

async function find(
  { records }: WorkflowDependencies,
  access: Access,
  { viewer, state }: NodeInput,
  limit: number,
): Promise<RecordData[]> {
  const schema = records.schemaFor(viewer, access.table);
  const where = access.where.map((clause) => ({
    ...clause,
    field: fieldMeant(schema, clause.field),
    value: operandOf(clause, state),
  }));
  return (await records.find(viewer, access.table, { where, limit })).records;
}

function operandOf({ field, value, valueFromState }: ConditionClause, state: State): unknown {
  const operand = valueFromState ? valueAt(state, valueFromState) : value;
  if (operand !== undefined) return operand;
  throw ArsipError.of('invalid', 'workflow.value_missing', { name: String(valueFromState), field });
}
