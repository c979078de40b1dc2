/** Where an import's records go: a schema's own table, or the documents. */
import type { Localizer } from '../../lib/localizer.ts';
import type { Stored } from '../../platform/store/store.ts';
import { type Problem, type RecordData, type RecordSchema, ruleOf } from '../../records/schema.ts';
import type { StoredRecord } from '../../records/table.ts';
import { createValidator } from '../../records/validate.ts';
import { placeProblem, type SheetEntry, type SheetProblem, type SheetReport } from '../parsing/entry.ts';
import { headingFinder } from '../parsing/headings.ts';

export interface ImportOptions {
  /** The file's key moves to `extId`, and the record gets a new one. */
  convertId: boolean;
  /** A stored record that matches is changed. Without it, a match by key is a problem. */
  upsert: boolean;
  /** The field to match by, when it is not the key. */
  upsertField: string | null;
  /** Rows that look like documents which are already filed are left out. */
  skipFiled?: boolean;
}

export const BY_KEY: ImportOptions = { convertId: false, upsert: true, upsertField: null };

/** One sheet on its way in. */
export interface ImportPlan {
  schema: RecordSchema;
  report: Pick<SheetReport, 'headings' | 'highestKey'>;
  options: ImportOptions;
  /** Stamps everything that it writes. */
  cause: string;
  localizer: Localizer;
}

export type RowOutcome = 'create' | 'update' | 'unchanged' | 'invalid';

export interface RowVerdict {
  entry: SheetEntry;
  outcome: RowOutcome;
  problems: SheetProblem[];
  /** The record as it would be stored. */
  data: RecordData;
  id: string;
  before: Stored<StoredRecord> | null;
  /** One of its unique values is stored already, so another `upsertField` might find it. */
  clashes: boolean;
  /** The call code of a document with the same day, amount and vendor. */
  lookalike?: string;
}

/** Says what would become of each entry if it were committed now. Writes nothing. */
export type RowChecker = (entries: SheetEntry[], attempt?: { isRetry?: boolean }) => Promise<RowVerdict[]>;

/** What it takes to undo one batch. */
export interface UndoLog {
  created: string[];
  updated: { id: string; before: StoredRecord | null }[];
}

export interface RowWriter {
  /** False when someone else wrote in between, so that the batch must be rolled back and judged again. */
  write(verdicts: RowVerdict[]): Promise<boolean>;
  /** Prepares for a second run of a batch that may be half written. */
  rollBack(trail: UndoLog): Promise<void>;
  /** Returns the keys of the records that it left alone, because they were edited since. */
  undo(trail: UndoLog): Promise<string[]>;
}

export interface Placing {
  place(entry: SheetEntry, problem: Omit<Problem, 'rule'>): SheetProblem;
  /** A problem with a top-level field of the entry. */
  blame(entry: SheetEntry, key: string, message: string): SheetProblem;
  /** The rules that the record breaks as it would be stored. */
  validate(entry: SheetEntry, data: RecordData, isExcused?: (key: string) => boolean): SheetProblem[];
}

export function placingFor({ schema, report: { headings }, localizer }: ImportPlan): Placing {
  const headingOf = headingFinder(schema, headings);
  const validate = createValidator(schema, { sheet: true, locale: localizer.locale });
  const place: Placing['place'] = (entry, problem) => placeProblem(entry, problem, headingOf);
  const absent = new Set(schema.columns.map(({ field }) => field.key).filter((key) => !Object.hasOwn(headings, key)));

  const optional = new Set(
    schema.columns.flatMap(({ field }) => (absent.has(field.key) && ruleOf(field, 'sometimes') ? field.key : [])),
  );

  function explained(problem: Problem): Problem {
    if (problem.rule !== 'required' || !absent.has(problem.key)) return problem;
    const heading = headingOf(problem.key);
    const message = localizer.t('imports.columnMissing', { heading });
    return { ...problem, message };
  }

  return {
    place,
    blame: (entry, key, message) => place(entry, { key, path: key, item: null, value: entry.data[key], message }),
    validate: (entry, data, isExcused) =>
      validate(data).flatMap((problem) =>
        isExcused?.(problem.key) || optional.has(problem.key) ? [] : place(entry, explained(problem)),
      ),
  };
}
