import { cellsOf, median, type PageRow } from '../page.ts';
import type { FindCues } from './cues.ts';
import type { AmountLine } from './entries.ts';
import type { Vocabulary } from './lexicon.ts';

/** One look at a paper, with all that the rules need to read it. */
export interface Look {
  rows: PageRow[];
  entries: AmountLine[];
  languages: Vocabulary[];
  findCues: FindCues;
  /** The text came from OCR, so it may be misspelt. */
  scanned: boolean;
}

/** In heights of a letter. A till roll is about twenty across. */
const SHEET_WIDTH = 36;

export const usualHeight = (rows: PageRow[]): number => median(rows.map(({ height }) => height));

/** Whether the print is as wide as a letter's or an invoice's. */
export function isSheet({ rows }: Look): boolean {
  const cells = cellsOf(rows);
  const width = Math.max(...cells.map(({ right }) => right)) - Math.min(...cells.map(({ left }) => left));
  return width > SHEET_WIDTH * usualHeight(rows);
}
