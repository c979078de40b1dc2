import { ArsipError } from '../lib/errors.ts';
import type { RecordCondition } from './clauses.ts';
import type { Problem, RecordData } from './schema.ts';
import type { Selection } from './selection.ts';

/** Gives the whole record that is to be stored, and the rules that it breaks. */
export type RecordCheck = (record: RecordData) => { data: RecordData; problems: Problem[] };

/** Where one viewer's records of one schema are kept: in a table of their own, or among the documents. */
export interface RecordRepository {
  get(key: string): Promise<RecordData | null>;
  select(conditions: RecordCondition[], words: string, sort?: string): Promise<Selection>;
  /** The same cause makes one record. */
  create(input: RecordData, check: RecordCheck, cause?: string): Promise<RecordData>;
  /** Null when there is no such record. */
  update(key: string, cause: string, change: RecordCheck): Promise<RecordData | null>;
  /** These two refuse what `create` and `update` would, and write nothing. `exists` is not asked, as its record may be unwritten too. */
  tryCreate(input: RecordData, check: RecordCheck): Promise<RecordData>;
  tryUpdate(key: string, change: RecordCheck): Promise<void>;
  remove(key: string, cause: string): Promise<void>;
}

/** `errors` holds the messages by path, as Laravel's answer does. */
export function invalidRecord(problems: Pick<Problem, 'path' | 'message'>[]): ArsipError {
  const errors = new Map<string, string[]>();
  for (const { path, message } of problems) errors.set(path, [...(errors.get(path) ?? []), message]);
  const summary = problems.slice(0, 10).map(({ path, message }) => `${path}: ${message}`);
  return new ArsipError('invalid', 'record.invalid', summary.join(' '), { errors: Object.fromEntries(errors) });
}
