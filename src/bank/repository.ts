import type { Person } from '../people/person.ts';
import type { Platform } from '../platform/platform.ts';
import type { Collection } from '../platform/store/store.ts';
import { accountCollection, type BankAccount } from './account.ts';
import { type StatementImport, statementCollection } from './import.ts';
import { type BankLine, lineCollection } from './line.ts';

export const keepsBooks = ({ role }: Pick<Person, 'role'>): boolean => ['admin', 'accountant'].includes(role);

/** The bank's storage, with no viewer. */
export interface BankRepository {
  accounts: Collection<BankAccount>;
  statements: Collection<StatementImport>;
  lines: Collection<BankLine>;
}

export function createBankRepository({ store }: Pick<Platform, 'store'>): BankRepository {
  return {
    accounts: store.collection(accountCollection),
    statements: store.collection(statementCollection),
    lines: store.collection(lineCollection),
  };
}
