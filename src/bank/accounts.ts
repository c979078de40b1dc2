import { now } from '../lib/dates.ts';
import { ArsipError } from '../lib/errors.ts';
import { newId } from '../lib/ids.ts';
import { fold } from '../lib/text.ts';
import { requireRole, type Viewer } from '../people/person.ts';
import { findOne, inBatches, update } from '../platform/store/records.ts';
import { DuplicateKeyError } from '../platform/store/store.ts';
import type { AccountView, BankAccount } from './account.ts';
import { askHolder } from './asking.ts';
import type { BankParts } from './dependencies.ts';

export const accountKeyOf = (name: string): string => fold(name).replace(/[^\p{L}\p{N}]/gu, '') || name;

export interface BankAccounts {
  /** By its name or id. Throws a 404 for one that the viewer may not see. */
  accountNamed(viewer: Viewer, name: string): Promise<BankAccount>;
  /** A new holder is asked for the receipts that are missing, and the old one no longer sees those lines. */
  changeAccount(viewer: Viewer, id: string, change: { name?: string; holderId?: string | null }): Promise<BankAccount>;
  accountViewOf(account: BankAccount): Promise<AccountView>;
}

/** The account of this name, which is made when it is first used. */
export async function openAccount({ repository: { accounts } }: BankParts, name: string): Promise<BankAccount> {
  const key = accountKeyOf(name);
  const blank = { id: newId(), name, key, holderId: null, numbers: [], currency: null, layout: {}, createdAt: now() };
  return (await accounts.insert(blank)) ?? (await findOne(accounts, { key })) ?? blank;
}

export function createBankAccounts(
  parts: BankParts & { visibleAccounts(viewer: Viewer): Promise<BankAccount[]> },
): BankAccounts {
  const { repository, people } = parts;
  const { accounts, lines } = repository;

  async function accountNamed(viewer: Viewer, name: string): Promise<BankAccount> {
    const account = (await parts.visibleAccounts(viewer)).find(
      ({ id, key }) => id === name || key === accountKeyOf(name),
    );
    if (account) return account;
    throw ArsipError.of('missing', 'bank.unknown_account', { name });
  }

  /** What an earlier holder has answered for stays theirs. */
  async function handOver(account: BankAccount): Promise<void> {
    const { id: accountId, holderId } = account;
    for await (const batch of inBatches(lines, { where: { accountId }, orderBy: 'date' })) {
      const moving = batch.filter(
        (line) => line.holderId !== holderId && (line.holderId === null || (line.isOpen && !line.filed)),
      );
      await Promise.all(moving.map(({ id }) => update(lines, id, () => ({ holderId }))));
      repository.announce([...moving, account]);
    }
    await askHolder(parts, account, `holder:${account.id}:${now()}`);
  }

  return {
    accountNamed,
    accountViewOf: async ({ id, name, holderId }) => ({
      id,
      name,
      holderId,
      holder: (holderId && (await people.get(holderId))?.name) || null,
    }),
    async changeAccount(viewer, id, { name, holderId }) {
      requireRole(viewer, 'accountant');
      const before = await accountNamed(viewer, id);
      if (holderId && !(await people.viewer(holderId)))
        throw ArsipError.of('missing', 'person.unknown', { who: holderId });
      const fields = { ...(name && { name, key: accountKeyOf(name) }), ...(holderId !== undefined && { holderId }) };
      const changed = await update(accounts, before.id, () => fields).catch((error: unknown) => {
        throw error instanceof DuplicateKeyError
          ? ArsipError.of('conflict', 'bank.name_taken', { name: name ?? '' })
          : error;
      });
      const account = changed ?? before;
      if (account.holderId !== before.holderId) await handOver(account);
      repository.announce([before, account]);
      return account;
    },
  };
}
