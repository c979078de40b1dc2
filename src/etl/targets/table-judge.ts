import { lazy } from '../../lib/async.ts';
import { idFrom } from '../../lib/ids.ts';
import { phrase } from '../../lib/localizer.ts';
import { findOne } from '../../platform/store/records.ts';
import type { CheckStored } from '../../records/check-stored.ts';
import { EXTERNAL_ID, findColumn, type Plain, type RecordData, ruleOf } from '../../records/schema.ts';
import type { RecordTable } from '../../records/table.ts';
import { cast } from '../../records/values.ts';
import { problemsOf, type SheetEntry } from '../parsing/entry.ts';
import { isCleanSlate, type Matches, matchColumnOf, matchesIn, NO_MATCHES } from './matching.ts';
import { completerFor, overlayFor, sameRecord } from './overlay.ts';
import { type ImportPlan, placingFor, type RowChecker, type RowVerdict } from './target.ts';

const KEY_TAKEN = phrase('imports.keyTaken');
const SEVERAL = phrase('imports.severalMatch');

interface Batch {
  byKey: Matches;
  byMatch: Matches;
  makeKey(entry: SheetEntry): Plain;
}

export function tableJudge(plan: ImportPlan, table: RecordTable, checkStored: CheckStored): RowChecker {
  const { schema, options, report, cause, localizer } = plan;
  const { primaryKey } = schema;
  const keyColumn = findColumn(schema, primaryKey);
  const externalType = findColumn(schema, EXTERNAL_ID)?.field.type ?? 'string';
  const mayMakeKeys = options.convertId || !keyColumn || !ruleOf(keyColumn.field, 'required');
  const isPartial = schema.columns.some(({ field }) => !Object.hasOwn(report.headings, field.key));
  const match = matchColumnOf(plan);
  const overlay = overlayFor(schema, report.headings);
  const complete = completerFor(schema, report.headings);
  const { place, blame, validate } = placingFor(plan);
  const keyOf = (data: RecordData): Plain => (data[primaryKey] as Plain) ?? null;
  const beganClean = lazy(() => isCleanSlate(schema, table));

  function converted({ data }: SheetEntry): RecordData {
    if (!options.convertId) return data;
    const external = cast(externalType, data[primaryKey] ?? null) ?? data[EXTERNAL_ID];
    return { ...data, [primaryKey]: null, [EXTERNAL_ID]: external };
  }

  /** Numbered keys count on from the highest in the store or the file. Others come from the row, and so never change. */
  async function batchFor(records: RecordData[]): Promise<Batch> {
    const last = await findOne(table.rows, {}, { descending: true });
    const byKey = last && keyColumn ? await matchesIn(table, keyColumn, records) : NO_MATCHES;
    const byOther = last && match && match.field.key !== primaryKey && (await matchesIn(table, match, records));
    let highest = Math.max(Number(last?.data[primaryKey] ?? 0), options.convertId ? 0 : report.highestKey);
    return {
      byKey,
      byMatch: byOther || (match ? byKey : NO_MATCHES),
      makeKey: ({ row }) => (keyColumn?.field.type === 'integer' ? ++highest : idFrom(cause, row)),
    };
  }

  function judgeOne(entry: SheetEntry, changes: RecordData, { byKey, byMatch, makeKey }: Batch): RowVerdict {
    const matches = byMatch(changes);
    const before = matches?.[0] ?? null;
    let data = before ? overlay(before.data, changes) : complete(changes);
    const hasOurKey = before || (mayMakeKeys && keyOf(data) === null);
    if (hasOurKey) data = { ...data, [primaryKey]: before ? keyOf(before.data) : makeKey(entry) };

    const needsValidating = entry.broken ? entry.broken.length : before && isPartial;
    const problems = needsValidating ? validate(entry, data, (key) => hasOurKey && key === primaryKey) : [];
    if (match && matches?.[1]) problems.push(blame(entry, match.field.key, localizer.say(SEVERAL)));
    if (!before && byKey(changes)) problems.push(blame(entry, primaryKey, localizer.say(KEY_TAKEN)));
    const change = before && sameRecord(schema, before.data, data) ? 'unchanged' : 'update';
    return {
      entry,
      outcome: before ? change : 'create',
      problems,
      data,
      id: table.idOf(keyOf(data)),
      before,
      clashes: false,
    };
  }

  return async (entries, { isRetry = false } = {}) => {
    const isTrusted = (await beganClean()) && !isRetry;
    const records = entries.map(converted);
    const batch = await batchFor(records);
    const verdicts = entries.map((entry, at) => judgeOne(entry, records[at] ?? {}, batch));
    const againstStore = isTrusted ? [] : await checkStored(schema, verdicts, localizer.locale);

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
