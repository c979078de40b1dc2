/** A value that was never given comes out as null, `[]` or a blank cell. Whatever Arsip gives out, it takes back. */
import { withoutNulls } from './input.ts';
import { isEmpty } from './rules/rule.ts';
import type { Problem, RecordData, RecordSchema, Value } from './schema.ts';

export type Validate = (record: RecordData) => Problem[];

/** A record's problems, without those that an empty value would not have if it were left out. */
export function excusingEmpties(
  { fields }: RecordSchema,
  validate: Validate,
  record: RecordData,
  mayBeAbsent: (problem: Problem) => boolean = () => true,
): Problem[] {
  const problems = validate(record);
  const doubtful = problems.filter((problem) => isEmpty(problem.value as Value) && mayBeAbsent(problem));
  if (!doubtful.length) return problems;
  const whenAbsent = new Set(validate(withoutNulls(fields, record)).map(({ path }) => path));
  return problems.filter((problem) => !doubtful.includes(problem) || whenAbsent.has(problem.path));
}
