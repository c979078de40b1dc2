import { z } from 'zod';
import type { Instant } from '../lib/dates.ts';
import type { CollectionSpec } from '../platform/store/store.ts';
import type { StatementLayout } from './statements/statement.ts';

/** One of the office's bank accounts or cards. */
export interface BankAccount {
  id: string;
  name: string;
  /** The name without case or punctuation, under which it is found. */
  key: string;
  /** The person who spends from it, and is asked for its receipts. */
  holderId: string | null;
  /** What its statements print to name it, such as an IBAN. */
  numbers: string[];
  /** That of its first statement, for files that name none. */
  currency: string | null;
  /** The answers to what its files leave open. */
  layout: StatementLayout;
  createdAt: Instant;
}

export const accountCollection: CollectionSpec<BankAccount> = {
  name: 'bankAccounts',
  indexes: { key: { fields: ['key'], unique: true } },
};

export const accountViewSchema = z.object({
  id: z.string(),
  name: z.string(),
  holderId: z.string().nullable(),
  holder: z.string().nullable().describe('Their name'),
});
export type AccountView = z.infer<typeof accountViewSchema>;
