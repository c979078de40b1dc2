import { fold } from '../../lib/text.ts';
import { type Column, EXTERNAL_ID, findColumn, placesOf, type RecordSchema, ruleOf } from '../../records/schema.ts';

/** `E-mail *`, `email` and `E MAIL` are one heading, but `Tax %` is not `Tax`. */
const bare = (text: string): string => fold(text).replace(/[^\p{L}\p{N}%]/gu, '');

/** The schema's columns, and `extId` whether or not it declares one. */
export function columnsWithExternalId(schema: RecordSchema): Column[] {
  const external = schema.documents ? undefined : findColumn(schema, EXTERNAL_ID);
  return !external || schema.columns.includes(external) ? schema.columns : [...schema.columns, external];
}

/** Finds the column that a heading means: by its header or else its key, as written or else in any case and spacing. */
export function headingMatcher(schema: RecordSchema): (heading: string) => Column | undefined {
  const columns = columnsWithExternalId(schema);
  const namedBy = (spell: (name: string) => string): Map<string, Column> =>
    new Map(
      (['key', 'header'] as const).flatMap((name) => columns.map((one) => [spell(one.field[name]), one] as const)),
    );
  const [exact, loose] = [namedBy((name) => name.trim()), namedBy(bare)];
  loose.delete('');
  return (heading) => exact.get(heading.trim()) ?? loose.get(bare(heading));
}

/** Finds the column of each heading in a row. An alias or a translation counts only for a column that has no heading of its own there. */
export function headerMatcher(schema: RecordSchema): (headings: string[]) => (Column | undefined)[] {
  const match = headingMatcher(schema);
  const aliases = ({ field }: Column): string[] => field.aliases ?? [];
  // Sheets of expenses come from other programs, whose "Kode dokumen" is no call code.
  const translations = ({ field }: Column): string[] => (schema.documents ? [] : Object.values(field.label ?? {}));
  const aliased = new Map(
    [translations, aliases].flatMap((namesOf) =>
      schema.columns.flatMap((column) => namesOf(column).map((name) => [bare(name), column] as const)),
    ),
  );
  return (headings) => {
    const columns = headings.map(match);
    for (const [position, heading] of headings.entries()) {
      const column = aliased.size && heading ? aliased.get(bare(heading)) : undefined;
      if (!columns.includes(column)) columns[position] ??= column;
    }
    return columns;
  };
}

/** The columns without which no new record can be valid. */
export function requiredColumns({ columns }: RecordSchema): Column[] {
  return columns.filter(
    ({ field, array }) =>
      ruleOf(field, 'required') &&
      !ruleOf(field, 'sometimes') &&
      field.default == null &&
      (!array || ruleOf(array.field, 'required')),
  );
}

/** What to call a field: the sheet's own heading where it has one. */
export function headingFinder(schema: RecordSchema, headings: Record<string, string>): (key: string) => string {
  const declared = placesOf(schema.fields).map(({ field }) => [field.key, field.header] as const);
  const names = new Map([...declared, ...Object.entries(headings)]);
  return (key) => names.get(key) ?? key;
}

/** 0 is A, and 26 is AA. */
export function columnLetters(index: number): string {
  return (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}
