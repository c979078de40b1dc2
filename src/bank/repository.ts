import type { Instant } from '../lib/dates.ts';
import type { Platform } from '../platform/platform.ts';
import { deriving, update } from '../platform/store/records.ts';
import type { Collection } from '../platform/store/store.ts';
import { accountCollection, type BankAccount } from './account.ts';
import { type StatementImport, statementCollection } from './imports/import.ts';
import { type BankLine, bankChanged, lineCollection } from './line.ts';
import type { BankRule } from './rule.ts';
import { derivedOf } from './transitions.ts';

/** The bank's storage, with no viewer. */
export interface BankRepository {
  accounts: Collection<BankAccount>;
  statements: Collection<StatementImport>;
  lines: Collection<BankLine>;
  rules: Collection<BankRule>;
  /** That a payee is a vendor, as someone confirmed on a line. */
  names: Collection<{ id: string; payee: string; vendorKey: string; lineId: string }>;
  /** One record, made with the first statement: up to when the changes to documents have been looked at. */
  progress: Collection<{ id: string; seenUntil: Instant }>;
  /** Has matching look at these lines again. */
  markUnmatched(ids: string[]): Promise<unknown>;
  announce(changed?: { holderId: string | null }[]): void;
}

export function createBankRepository({ store, events }: Pick<Platform, 'store' | 'events'>): BankRepository {
  const lines = deriving(store.collection(lineCollection), derivedOf);
  return {
    accounts: store.collection(accountCollection),
    statements: store.collection(statementCollection),
    lines,
    rules: store.collection({ name: 'bankRules' }),
    names: store.collection({ name: 'bankNames', indexes: { payee: { fields: ['payee'] } } }),
    progress: store.collection({ name: 'bankProgress' }),
    markUnmatched: (ids) => Promise.all([...new Set(ids)].map((id) => update(lines, id, () => ({ unmatched: true })))),
    announce: (changed = []) =>
      events.publish(bankChanged, { holderIds: [...new Set(changed.flatMap(({ holderId }) => holderId ?? []))] }),
  };
}
