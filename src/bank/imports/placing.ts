/** Works out which account a statement is of. */

import type { BankAccount } from '../account.ts';
import { accountKeyOf } from '../accounts.ts';
import type { ParsedStatement } from '../statements/statement.ts';
import type { StatementImport } from './import.ts';

export const numberKeyOf = ({ account }: ParsedStatement): string | null => account && accountKeyOf(account);

const knows = ({ numbers }: BankAccount, parsed: ParsedStatement): boolean =>
  numbers.includes(numberKeyOf(parsed) ?? '');
const withEnding = (name: string, parsed: ParsedStatement): string =>
  `${name} ${numberKeyOf(parsed)?.slice(-4).toUpperCase() ?? ''}`.trim();

/** The one account that had this very file, or whose statement closed with the balance that this one opens with. */
function continued(
  accounts: BankAccount[],
  earlier: StatementImport[],
  sha256: string,
  parsed?: ParsedStatement,
): BankAccount | undefined {
  const ids = earlier.flatMap(({ file, periods }) =>
    periods
      .filter(({ closing }) => file.sha256 === sha256 || (closing && closing === parsed?.opening))
      .map(({ accountId }) => accountId),
  );
  return new Set(ids).size === 1 ? accounts.find(({ id }) => id === ids[0]) : undefined;
}

/** The name of the account that a file is for, where its sender named none. Null when only they can tell. */
export function guessAccount(
  {
    accounts,
    earlier,
    sha256,
    plainName,
  }: { accounts: BankAccount[]; earlier: StatementImport[]; sha256: string; plainName: string },
  [parsed]: ParsedStatement[],
): string | null {
  const numbered = parsed && numberKeyOf(parsed) ? parsed : null;
  const known =
    (numbered && accounts.find((account) => knows(account, numbered))) ?? continued(accounts, earlier, sha256, parsed);
  if (known) return known.name;
  // A number that no account has may still be that of one whose files have printed none so far.
  if (!accounts.every(({ numbers }) => numbered && numbers.length)) return null;
  const name = numbered ? withEnding(plainName, numbered) : plainName;
  return accounts.some(({ key }) => key === accountKeyOf(name)) ? null : name;
}

/** A file may hold several accounts. One of them is the named one, and each other is found or named by its number. */
export function accountNamesFor(name: string, accounts: BankAccount[], all: ParsedStatement[]): string[] {
  const named = accounts.find(({ key }) => key === accountKeyOf(name));
  const main = all.find((parsed) => named && knows(named, parsed)) ?? all[0];
  return all.map((parsed) => {
    if (!main || !numberKeyOf(parsed) || numberKeyOf(parsed) === numberKeyOf(main)) return name;
    return accounts.find((account) => knows(account, parsed))?.name ?? withEnding(name, parsed);
  });
}
