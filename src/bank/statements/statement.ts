/** What comes of reading a bank's file. All of it is plain JSON. */
import { z } from 'zod';
import type { Day } from '../../lib/dates.ts';
import type { Phrase } from '../../lib/localizer.ts';
import { currencySchema } from '../../lib/money.ts';

export interface StatementEntry {
  /** The day on which the bank booked it, or that of the purchase where a card's file gives it first. */
  date: Day;
  /** In minor units of the statement's currency. Money out is negative, on a card's statement too. */
  minor: number;
  /** All the bank's words for it, with the other party's name among them. */
  description: string;
  counterparty: string | null;
  /** The bank's own id. No two entries of a file share one, but some banks use it again in a later file. */
  bankId: string | null;
  /** What was charged in another currency, signed like `minor`. */
  foreign: { minor: number; currency: string } | null;
  /** Not booked yet, so its day and amount may change. No balance includes it. */
  pending: boolean;
  /** The line or row of the file, from 1. */
  line: number;
}

/** The entries of one account in one currency. */
export interface ParsedStatement {
  /** The account's number, as printed. */
  account: string | null;
  currency: string;
  /** The file names no currency, so this is the account's. */
  currencyAssumed: boolean;
  /** In minor units. What is owed on a card is negative. */
  opening: number | null;
  closing: number | null;
  entries: StatementEntry[];
}

/** Why the entries may not be all, or not right. Store them only if the person insists. */
export interface StatementFault {
  kind: 'cut-off' | 'unbalanced' | 'unreadable';
  line: number;
  says: Phrase;
}

const column = z.string().min(1).max(200);

/** The answers to earlier questions. One that a file disproves, or that names a column it lacks, is passed over. */
export const statementLayoutSchema = z
  .object({
    dateColumn: column,
    amountColumn: column,
    debitColumn: column,
    dateOrder: z.enum(['day-first', 'month-first']),
    decimalMark: z.enum(['point', 'comma']),
    /** The sign that the file gives to money out. */
    moneyOut: z.enum(['negative', 'positive']),
    /** The word in a column of two kinds that means money out. */
    moneyOutFlag: column,
    currency: currencySchema,
  })
  .partial();
export type StatementLayout = z.infer<typeof statementLayoutSchema>;

/** To answer, read the file again with `{ ...layout, [key]: choice.value }`. Another question may follow. */
export interface StatementQuestion {
  key: keyof StatementLayout;
  asks: Phrase;
  choices: { value: string; label: Phrase }[];
}

/** The first entries as the file writes them. */
export interface StatementPreview {
  headings: string[];
  rows: string[][];
}

export type StatementFormat = 'ofx' | 'camt' | 'mt940' | 'qif' | 'sheet' | 'pdf';

export type StatementResult =
  | {
      outcome: 'read';
      format: StatementFormat;
      statements: ParsedStatement[];
      /** The given layout with what this file proved. Remember it for the account. */
      layout: StatementLayout;
      fault: StatementFault | null;
    }
  | { outcome: 'unclear'; questions: StatementQuestion[]; preview: StatementPreview; layout: StatementLayout }
  /** A PDF statement whose balances do not prove a reading. `says` asks for another format. */
  | { outcome: 'unproven'; says: Phrase }
  | { outcome: 'not-a-statement'; says: Phrase };

export type StatementFile = { name: string } & ({ bytes: Uint8Array } | { path: string });

export interface StatementHints {
  locale?: string | null;
  /** The account's currency. It counts only where the file names none. */
  currency?: string | null;
  layout?: StatementLayout | null;
}
