/** What every kind of sheet file is read into. Nothing is converted yet: the schema's types decide that. */
import { type Phrase, phrase } from '../../lib/localizer.ts';
import type { NumberFormat } from './number-format.ts';

/** A number as the workbook stores it. Dates are numbers too, told apart only by their format. */
export interface NumberCell {
  digits: string;
  format: NumberFormat;
}

/** A cell that holds no usable value, such as `#DIV/0!`. */
export interface FaultyCell {
  shown: string;
  fault: Phrase;
}

export type FilledCell = string | boolean | NumberCell | FaultyCell;
export type Cell = FilledCell | undefined;

export interface Row {
  /** As a spreadsheet program shows it, counted from 1. */
  number: number;
  cells: Cell[];
}

export interface RowBatch {
  rows: Row[];
  /** How much of the sheet has been read, from 0 to 1. */
  share: number;
}

export interface Sheet {
  name: string;
  hidden: boolean;
  /** Starts from the top each time. Rows without a filled cell are left out. */
  read(): AsyncIterable<RowBatch>;
}

export interface Workbook {
  sheets: Sheet[];
  /** How a text file was understood. Null for a real workbook. */
  dialect: { encoding: string; delimiter: string; guessed: boolean } | null;
  close(): void;
}

/** The field that a column fills, by the field's key. Null leaves the column out. */
export interface ColumnChoice {
  heading: string;
  field: string | null;
}

/** What a person may say about their file. */
export interface ReadingHints {
  locale?: string | null;
  encoding?: string;
  delimiter?: string;
  sheet?: string;
  /** These beat what the headings say. */
  mapping?: ColumnChoice[];
  /** Whole mappings of earlier sheets, the newest first. One counts for a sheet with just those headings. */
  remembered?: ColumnChoice[][];
  /** The sign of spending in a sheet of expenses, where its amounts would suggest the other. */
  spendingSign?: 'positive' | 'negative';
  /** Whether a text is the heading of a column that is looked for. */
  isHeading?(text: string): boolean;
}

export const errorCell = (shown: string): FaultyCell => ({
  shown,
  fault: phrase('sheets.cellError', { shown }),
});
