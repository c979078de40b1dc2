/** What is stored about a statement that someone sent. */
import type { Day, Instant } from '../../lib/dates.ts';
import type { FileRef } from '../../platform/files/files.ts';
import type { CollectionSpec } from '../../platform/store/store.ts';
import type { StatementLayout } from '../statements/statement.ts';

/** `waiting` for an answer, or for the word to go on despite a fault. An `unread` one is only kept. */
export const STATEMENT_STATUSES = ['waiting', 'unread', 'importing', 'imported', 'undoing', 'undone'] as const;

/** The days that a statement covers in one account and currency, with the balances that it prints, in minor units. */
export interface CoveredPeriod {
  accountId: string;
  currency: string;
  from: Day;
  to: Day;
  opening: number | null;
  closing: number | null;
}

export interface StatementImport {
  id: string;
  file: FileRef;
  senderId: string;
  receivedAt: Instant;
  status: (typeof STATEMENT_STATUSES)[number];
  periods: CoveredPeriod[];
  /** The last day of any of them. */
  to: Day | null;
  /** Someone had it imported though it is cut off or does not add up. */
  isForced: boolean;
  /** The account that its sender named, or that was found for it. */
  accountName: string | null;
  /** Its sender's answers, and how they write dates and amounts. */
  layout: StatementLayout;
  locale: string;
  currency: string;
  /** How many of its entries were new, were in already, and are not booked yet. `late` are the new ones of closed months. */
  counts: { added: number; known: number; pending: number; late?: number };
}

export const statementCollection: CollectionSpec<StatementImport> = {
  name: 'bankStatements',
  indexes: { status: { fields: ['status', 'to'] }, received: { fields: ['receivedAt'] } },
};
