import { z } from 'zod';
import type { Localizer } from '../../lib/localizer.ts';
import { shorten } from '../../lib/text.ts';
import type { Problem, RecordData } from '../../records/schema.ts';

const MAX_VALUE_CHARACTERS = 200;

export const sheetProblemSchema = z.object({
  row: z.number().describe('As a spreadsheet program numbers it'),
  column: z.string().describe("The column's heading"),
  value: z.string().nullable(),
  message: z.string(),
  warning: z.boolean().optional().describe('It makes no record invalid, as with an unknown column'),
});
export type SheetProblem = z.infer<typeof sheetProblemSchema>;

/** One record of a sheet, before the store has been asked about it. */
export interface SheetEntry {
  row: number;
  lastRow: number;
  /** Only the fields that the sheet has columns for. */
  data: RecordData;
  /** The row of each item, for an array whose items do not fill the rows from the first one down. */
  itemRows?: Record<string, number[]>;
  /** The currency sign that stood with its amounts. */
  currencyMark?: string;
  /** Problems that hold whatever is stored, such as a cell that is not of its type. */
  faults?: SheetProblem[];
  /** The rules that it breaks as a new record. Laid over a stored one, it may break none. */
  broken?: SheetProblem[];
}

export const conventionSchema = z.object({
  column: z.string(),
  convention: z.string().describe('decimal point, decimal comma, day first or month first'),
  by: z.enum(['values', 'locale']),
  note: z.string(),
});

export const sheetColumnSchema = z.object({
  heading: z.string(),
  field: z.string().nullable().describe('The key of the field that it fills'),
  example: z.string().nullable(),
});
export type MappedColumn = z.infer<typeof sheetColumnSchema>;

/** How a file was understood. */
export interface SheetReport {
  sheet: string;
  headerRow: number;
  /** The sheet's heading for each field that it has, by key. */
  headings: Record<string, string>;
  /** Absent in the imports of earlier versions. */
  columns?: MappedColumn[];
  /** Its amounts with a minus were read as spending. */
  isSpendingNegative?: boolean;
  /** The required columns that it lacks. Only records that are already stored can do without them. */
  missing: string[];
  conventions: z.infer<typeof conventionSchema>[];
  notes: string[];
  warnings: SheetProblem[];
  /** No record has a problem that can be seen without the store. */
  isFlawless: boolean;
  /** The highest key, where keys are numbers. */
  highestKey: number;
}

export const shownValue = (value: unknown): string | null =>
  value == null || typeof value === 'object' ? null : shorten(String(value), MAX_VALUE_CHARACTERS);

/** Puts what is wrong with a record's value at its place in the sheet. */
export function placeProblem(
  entry: SheetEntry,
  { key, path, item, value, message }: Omit<Problem, 'rule'>,
  headingOf: (key: string) => string,
): SheetProblem {
  const arrayKey = path.slice(0, path.search(/\.\d+(\.|$)/));
  const row = item === null ? entry.row : (entry.itemRows?.[arrayKey]?.[item] ?? entry.row + item);
  return { row: Math.min(row, entry.lastRow), column: headingOf(key), value: shownValue(value), message };
}

/** A cell that could not be read also seems to break `required`, which would only be noise. */
export function problemsOf({ faults = [] }: SheetEntry, others: SheetProblem[]): SheetProblem[] {
  const isNew = ({ row, column }: SheetProblem): boolean =>
    !faults.some((fault) => fault.row === row && fault.column === column);
  return [...faults, ...others.filter(isNew)].sort((a, b) => a.row - b.row);
}

/** `row 17, E-mail ("bob@"): E-mail must be an e-mail address.` */
export function describeProblem({ row, column, value, message }: SheetProblem, { t }: Localizer): string {
  const shown = value === null ? '' : ` (${JSON.stringify(shorten(value, 60))})`;
  return `${t('sheets.row')} ${row}, ${column}${shown}: ${message}`;
}
