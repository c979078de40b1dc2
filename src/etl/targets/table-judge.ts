import { ArsipError } from '../../lib/errors.ts';
import { idFrom } from '../../lib/ids.ts';
import { findOne } from '../../platform/store/records.ts';
import type { Stored } from '../../platform/store/store.ts';
import type { CheckStored } from '../../records/check-stored.ts';
import { type Column, EXTERNAL_ID, findColumn, type Plain, type RecordData, ruleOf } from '../../records/schema.ts';
import { complete } from '../../records/shape.ts';
import type { Row, Table } from '../../records/table.ts';
import { cast, valueAt } from '../../records/values.ts';
import { type Entry, problemsOf, type SheetProblem } from '../parsing/entry.ts';
import { headingMatcher } from '../parsing/headings.ts';
import { overlayFor, sameRecord } from './overlay.ts';
import { type Judge, type Plan, placingFor, type Verdict } from './target.ts';

const KEY_TAKEN = {
  en: 'A stored record already has this key. Choose to update by it, or change it.',
  id: 'Kunci ini sudah dipakai data lain. Pilih untuk memperbarui, atau ganti kuncinya.',
};
const SEVERAL = {
  en: 'Several stored records have this value, so it does not say which one to update.',
  id: 'Beberapa data memiliki nilai ini, jadi tidak jelas mana yang harus diperbarui.',
};

/** The column that an upsert finds stored records by. Null when it looks for none. */
export function matchColumnOf({ schema, options, report }: Pick<Plan, 'schema' | 'options' | 'report'>): Column | null {
  if (!options.upsert) return null;
  const named = options.upsertField ?? schema.primaryKey;
  const column = findColumn(schema, named) ?? headingMatcher(schema)(named);
  const key = column?.field.key ?? '';
  if (options.convertId && [schema.primaryKey, EXTERNAL_ID].includes(key))
    return findColumn(schema, EXTERNAL_ID) ?? null;
  if (column && key === schema.primaryKey) return column;
  if (column && !column.array && !schema.documents && Object.hasOwn(report.headings, key)) return column;
  const usable = schema.documents ? schema.primaryKey : 'a field outside any array that the sheet has a column for';
  throw new ArsipError('invalid', 'import.upsert_field', `Records cannot be matched by "${named}". Use ${usable}.`);
}

export function tableJudge(plan: Plan, table: Table, checkStored: CheckStored): Judge {
  const { schema, options, report, cause, voice } = plan;
  const { primaryKey } = schema;
  const keyField = findColumn(schema, primaryKey)?.field;
  const externalType = findColumn(schema, EXTERNAL_ID)?.field.type ?? 'string';
  const mayMakeKeys = options.convertId || !keyField || !ruleOf(keyField, 'required');
  const isPartial = schema.columns.some(({ field }) => !Object.hasOwn(report.headings, field.key));
  const match = matchColumnOf(plan);
  const overlay = overlayFor(schema, report.headings);
  const { place, blame, validate } = placingFor(plan);
  const matchValueOf = (data: RecordData): Plain => (match && (valueAt(data, match.path) as Plain)) ?? null;

  function converted({ data }: Entry): RecordData {
    if (!options.convertId) return data;
    const external = cast(externalType, data[primaryKey] ?? null) ?? data[EXTERNAL_ID];
    return { ...data, [primaryKey]: null, [EXTERNAL_ID]: external };
  }

  async function rowsBy(
    key: string,
    valueIn: (data: RecordData) => Plain,
    given: RecordData[],
  ): Promise<Map<Plain, Stored<Row>[]>> {
    const found = new Map<Plain, Stored<Row>[]>();
    for (const row of await table.lookUp(key, given.map(valueIn))) {
      found.set(valueIn(row.data), [row, ...(found.get(valueIn(row.data)) ?? []).slice(0, 1)]);
    }
    return found;
  }

  /** Numbers count on from the highest in the store or the file. Text keys come from the row, and so never change. */
  async function keyMaker(): Promise<(entry: Entry) => Plain> {
    if (keyField?.type !== 'integer') return ({ row }) => idFrom(cause, row);
    const last = await findOne(table.rows, {}, { descending: true });
    let highest = Math.max(Number(last?.data[primaryKey] ?? 0), options.convertId ? 0 : report.highestKey);
    return () => ++highest;
  }

  return async (entries) => {
    const given = entries.map(converted);
    const keyOf = (data: RecordData): Plain => (data[primaryKey] as Plain) ?? null;
    const byKey = await rowsBy(primaryKey, keyOf, given);
    const matches =
      !match || match.field.key === primaryKey ? byKey : await rowsBy(match.field.key, matchValueOf, given);
    const makeKey = await keyMaker();

    const verdicts = entries.map((entry, at): Verdict => {
      const changes = given[at] ?? {};
      const [before = null, another] = matches.get(matchValueOf(changes)) ?? [];
      const data = before ? overlay(before.data, changes) : complete(schema, changes);
      const hasOurKey = before || (mayMakeKeys && keyOf(data) === null);
      if (hasOurKey) data[primaryKey] = before ? keyOf(before.data) : makeKey(entry);

      const needsValidating = entry.broken ? entry.broken.length : before && isPartial;
      const problems: SheetProblem[] = needsValidating ? validate(entry, data, hasOurKey ? primaryKey : undefined) : [];
      if (another && match) problems.push(blame(entry, match.field.key, voice.say(SEVERAL)));
      if (!before && byKey.has(keyOf(changes))) problems.push(blame(entry, primaryKey, voice.say(KEY_TAKEN)));
      const outcome = before
        ? sameRecord(schema, complete(schema, before.data), data)
          ? 'unchanged'
          : 'update'
        : 'create';
      return { entry, outcome, problems, data, id: table.idOf(keyOf(data)), before, clashes: false };
    });

    const againstStore = await checkStored(schema, verdicts, voice.locale);
    verdicts.forEach((verdict, at) => {
      const { entry, problems } = verdict;
      const found = againstStore[at] ?? [];
      if (!found.length && !problems.length && !entry.faults) return;
      verdict.outcome = 'invalid';
      verdict.clashes = found.some(({ rule }) => rule === 'unique');
      verdict.problems = problemsOf(entry, [...problems, ...found.map((problem) => place(entry, problem))]);
    });
    return verdicts;
  };
}
