/** Reads a table as an edited schema would, and notes what does not fit. */
import { inBatches } from '../../platform/store/records.ts';
import type { Collection, Store } from '../../platform/store/store.ts';
import { convertRecord, type FieldEdits, isFilled } from '../../records/convert.ts';
import type { RecordSchema, Value } from '../../records/schema.ts';
import type { RecordTable, StoredRecord } from '../../records/table.ts';
import { own } from '../../records/values.ts';
import { type FieldShape, shapeOf, type TableShape } from './definitions.ts';
import type { Examination } from './edit.ts';

export const rowsOf = (store: Store, name: string): Collection<StoredRecord> =>
  store.collection({ name: `records_${name}` });

/** The rows stored under the name `from`, on their way to `schema`. */
export interface TableChange extends Required<FieldEdits> {
  from: string;
  schema: RecordSchema;
  before: TableShape | undefined;
  added: FieldShape[];
  dropped: FieldShape[];
}

export function tableChange(from: string, schema: RecordSchema, exam: Examination): TableChange {
  const before = exam.before?.tables.find(({ name }) => name === from);
  const { fields } = shapeOf(schema);
  const renamed = renamedFields(schema.name, fields, exam.renames);
  const earlier = (key: string): FieldShape | undefined => before?.fields.find((field) => field.key === key);
  const retyped = fields.filter(({ key, type }) => renamed.has(key) || (before && earlier(key)?.type !== type));
  return {
    from,
    schema,
    before,
    renamed,
    retyped: new Set(retyped.map(({ key }) => key)),
    added: fields.filter(({ key }) => before && !earlier(key)),
    dropped: before?.fields.filter(({ key }) => !fields.some((field) => field.key === key)) ?? [],
  };
}

/** A field keeps its parent. `assets.repairs.day` may become `date`, `repairs.date` or `assets.repairs.date`. */
function renamedFields(table: string, fields: FieldShape[], renames: Map<string, string>): Map<string, string> {
  const renamed = new Map<string, string>();
  for (const [old, next] of renames) {
    const nameAt = old.lastIndexOf('.') + 1;
    const meant = [old.slice(0, nameAt) + next, `${table}.${next}`, next].filter(
      (name) => nameAt && name.slice(0, name.lastIndexOf('.') + 1) === old.slice(0, nameAt),
    );
    const field = fields.find(({ key }) => meant.includes(`${table}.${key}`));
    if (field) renamed.set(field.key, old.slice(nameAt));
  }
  return renamed;
}

export interface Tally {
  count: number;
  /** The first few, each with the key of its record. */
  examples: string[];
}

export interface TableSurvey {
  /** Each of these three is by a field's key. `hidden` has the dropped fields that still hold values. */
  changed: Map<string, Tally>;
  lost: Map<string, Tally>;
  hidden: Map<string, Tally>;
  /** How many rows get another id. */
  rekeyed: number;
  /** The rows whose new key is empty, or is that of another row. */
  keyless: Tally;
}

const EXAMPLES = 3;
const newTally = (): Tally => ({ count: 0, examples: [] });

function note(tally: Tally, id: string, value: Value | undefined): Tally {
  if (tally.count++ < EXAMPLES)
    tally.examples.push(`${id.replace(/^0{8,}/, '')}: ${JSON.stringify(value ?? null).slice(0, 60)}`);
  return tally;
}

function holds(value: Value | undefined, path: string[]): boolean {
  const [name, ...rest] = path;
  if (name === undefined) return isFilled(value);
  return Array.isArray(value) ? value.some((item) => holds(item, path)) : holds(own(value, name), rest);
}

export async function surveyTable(store: Store, { idOf }: RecordTable, change: TableChange): Promise<TableSurvey> {
  const survey: TableSurvey = {
    changed: new Map(),
    lost: new Map(),
    hidden: new Map(),
    rekeyed: 0,
    keyless: newTally(),
  };
  const ids = new Set<string>();
  for await (const batch of inBatches(rowsOf(store, change.from))) {
    for (const { id, data: stored } of batch) {
      const { data, changed, lost } = convertRecord(change.schema, stored, change);
      const add = (tallies: Map<string, Tally>, key: string, value?: Value): unknown =>
        tallies.set(key, note(tallies.get(key) ?? newTally(), id, value));
      for (const key of changed) add(survey.changed, key);
      for (const [key, value] of lost) add(survey.lost, key, value);
      for (const { key, path } of change.dropped) if (holds(data, path)) add(survey.hidden, key);
      const key = own(data, change.schema.primaryKey);
      if (key == null || ids.has(idOf(key))) note(survey.keyless, id, key);
      else if (idOf(key) !== id) survey.rekeyed++;
      ids.add(idOf(key));
    }
  }
  return survey;
}
