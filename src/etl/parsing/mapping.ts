/** Which field each column fills: what a person chose, then the schema's own names, then a guess. */
import { rolesOf } from '../../language/columns/columns.ts';
import { shorten } from '../../lib/text.ts';
import type { Column, RecordSchema } from '../../records/schema.ts';
import type { ColumnChoice, ReadingHints, Row } from '../reading/workbook.ts';
import type { MappedColumn } from './entry.ts';
import { guessColumns, textsUnder } from './guesses.ts';
import { columnsWithExternalId, headerMatcher, requiredColumns } from './headings.ts';
import type { SheetTable } from './locate.ts';

const MAX_HEADING = 200;

type Mapped = Pick<SheetTable, 'columns' | 'matches' | 'guessed' | 'isRemembered'>;

const isWholeOf = (mapping: ColumnChoice[], headings: string[]): boolean =>
  mapping.length === new Set(headings.filter(Boolean)).size &&
  mapping.every(({ heading }) => headings.includes(heading));

export function columnMapper(schema: RecordSchema, hints: ReadingHints): (headings: string[], below: Row[]) => Mapped {
  const match = headerMatcher(schema);
  const byKey = new Map(columnsWithExternalId(schema).map((column) => [column.field.key, column]));
  const required = requiredColumns(schema);
  const count = (columns: (Column | undefined)[]): number => new Set(columns.filter(Boolean)).size;

  return (headings, below) => {
    const remembered = hints.mapping ? undefined : hints.remembered?.find((mapping) => isWholeOf(mapping, headings));
    const choices = (hints.mapping ?? remembered ?? []).filter(({ heading }) => headings.includes(heading));
    const named = match(headings);
    const columns = named.map((column, at) => {
      const choice = choices.find(({ heading }) => heading === headings[at]);
      if (choice) return headings.indexOf(choice.heading) === at ? byKey.get(choice.field ?? '') : undefined;
      // Apps write a currency after each of their amounts.
      const isRepeatedCurrency = schema.documents && column?.field.key === 'currency' && named.indexOf(column) < at;
      return isRepeatedCurrency || choices.some(({ field }) => field === column?.field.key) ? undefined : column;
    });
    const known = count(columns);

    // A sheet with call codes corrects documents, so a wrong guess would overwrite something.
    if (schema.documents && !columns.includes(byKey.get(schema.primaryKey))) {
      const free = headings.flatMap((heading, at) =>
        columns[at] || choices.some((one) => one.heading === heading) ? [] : at,
      );
      const wanted = [...byKey].flatMap(([key, column]) => (columns.includes(column) ? [] : key));
      for (const [key, at] of guessColumns(headings, below, free, wanted)) columns[at] = byKey.get(key);
    }
    const isComplete = required.every((column) => columns.includes(column));
    const guessed = columns.flatMap((column, at) => (column && column !== named[at] ? at : []));
    return { columns, matches: isComplete ? count(columns) : known, guessed, isRemembered: Boolean(remembered) };
  };
}

/** Whether a text may be a heading, which tells a file's delimiter. */
export function headingTest(schemas: RecordSchema[], { mapping = [] }: ReadingHints): (text: string) => boolean {
  const matchers = schemas.map(headerMatcher);
  const mayGuess = schemas.some(({ documents }) => documents);
  return (text) =>
    matchers.some((match) => match([text])[0]) ||
    mapping.some(({ heading }) => heading === text) ||
    (mayGuess && !/[\d,;\t|]/.test(text) && rolesOf(text).has('date'));
}

/** A heading that is there twice is listed once. */
export function describeColumns({
  headings,
  columns,
  rows,
  header,
}: Pick<SheetTable, 'headings' | 'columns' | 'rows' | 'header'>): MappedColumn[] {
  const below = rows.filter(({ number }) => number > header.number);
  return headings.flatMap((heading, at) => {
    if (!heading || heading.length > MAX_HEADING || headings.indexOf(heading) < at) return [];
    const [example] = textsUnder(below, at);
    return { heading, field: columns[at]?.field.key ?? null, example: example ? shorten(example, 40) : null };
  });
}
