/** What each format's parser gives. Amounts are decimal texts, because the currency may not be known yet. */
import type { Day } from '../../lib/dates.ts';
import { phrase } from '../../lib/localizer.ts';
import { shorten } from '../../lib/text.ts';
import type { StatementFault, StatementLayout, StatementPreview, StatementQuestion } from './statement.ts';

export interface RawEntry {
  date: Day;
  amount: string;
  /** Only where it can differ from the statement's. */
  currency?: string | null;
  texts: (string | null | undefined)[];
  counterparty?: string | null;
  bankId?: string | null;
  foreign?: { amount: string; currency: string } | null;
  pending?: boolean;
  line: number;
}

export interface RawStatement {
  account: string | null;
  currency: string | null;
  opening: string | null;
  closing: string | null;
  /** Where it ends. */
  line: number;
  entries: RawEntry[];
}

export interface RawReading {
  statements: RawStatement[];
  faults: StatementFault[];
  proved?: StatementLayout;
}

export interface OpenQuestions {
  questions: StatementQuestion[];
  preview: StatementPreview;
}

export const withSign = (amount: string, isOut: boolean): string => (isOut ? '-' : '') + amount.replace('-', '');

export const cutOffAt = (line: number): StatementFault => ({
  kind: 'cut-off',
  line,
  says: phrase('statements.cutOff', { line }),
});

export const unreadableAt = (line: number, text: string): StatementFault => ({
  kind: 'unreadable',
  line,
  says: phrase('statements.unreadable', { line, text: shorten(text.replace(/\s+/g, ' ').trim(), 80) }),
});

/** Gives the line of a position in the text. */
export function lineFinder(text: string): (position: number) => number {
  let [from, line] = [0, 1];
  return (position) => {
    if (position < from) [from, line] = [0, 1];
    for (; from < position; from++) if (text[from] === '\n') line++;
    return line;
  };
}

export const lastLineOf = (text: string): number => lineFinder(text)(text.trimEnd().length);
