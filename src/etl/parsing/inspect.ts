import type { Localizer } from '../../lib/localizer.ts';
import { constraintsOf } from '../../records/constraints.ts';
import { type Column, labelOf, type RecordSchema } from '../../records/schema.ts';
import { createValidator, pathOf } from '../../records/validate.ts';
import { valuesIn } from '../../records/values.ts';
import { placeProblem, type SheetEntry, type SheetProblem } from './entry.ts';
import { createFirstSeen } from './first-seen.ts';

type HeadingOf = (key: string) => string;

/** Reports each value of a column that an earlier record of the file had too. */
export function repeatFinder(
  column: Column,
  headingOf: HeadingOf,
  { t }: Localizer,
): (entry: SheetEntry) => SheetProblem[] {
  const firstSeen = createFirstSeen();
  const { key } = column.field;
  return (entry) => {
    const repeats: SheetProblem[] = [];
    valuesIn(entry.data, column).forEach((value, position) => {
      const first = value == null ? 0 : firstSeen(value, entry.row);
      if (!first || first === entry.row) return;
      const item = column.array ? position : null;
      const message = t('sheets.notUnique', { header: labelOf(column.field), row: first });
      const path = pathOf(key, column.array?.field.key ?? '', item);
      repeats.push(placeProblem(entry, { key, path, item, value, message }, headingOf));
    });
    return repeats;
  };
}

/** Everything that can be said of a finished record without the store: its rules, and `unique` within the file. */
export function createInspector(
  schema: RecordSchema,
  headingOf: HeadingOf,
  localizer: Localizer,
): (entry: SheetEntry) => void {
  const validate = createValidator(schema, { sheet: true, locale: localizer.locale });
  const unique = constraintsOf(schema).filter(({ rule, filters }) => rule === 'unique' && !filters.length);
  const finders = schema.columns
    .filter(({ field }) => field.key === schema.primaryKey || unique.some(({ place }) => place.field === field))
    .map((column) => repeatFinder(column, headingOf, localizer));

  return (entry) => {
    for (const find of finders) {
      const repeats = find(entry);
      if (repeats.length) entry.faults = [...(entry.faults ?? []), ...repeats];
    }
    // An orphan row comes already judged: it is no record, so it breaks no rule.
    if (entry.broken) return;
    const problems = validate(entry.data);
    if (problems.length) entry.broken = problems.map((problem) => placeProblem(entry, problem, headingOf));
  };
}
