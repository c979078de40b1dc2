/** Plain-text journals. Each entry is in its own currency, exactly; its converted worth is only a remark. */
import { toAmount } from '../../lib/money.ts';
import { daysOf, type Month } from '../month.ts';
import type { Accounts } from './accounts.ts';
import type { BookEntry } from './entries.ts';

type Posting = [account: string, minor: number];

function postingsOf({ total, tax, expense, creditAccount }: BookEntry, { taxAccount }: Accounts): Posting[] {
  const debits: Posting[] =
    taxAccount && tax
      ? [
          [expense.account, total - tax],
          [taxAccount, tax],
        ]
      : [[expense.account, total]];
  return [...debits, [creditAccount, -total]];
}

const postingLines = (entry: BookEntry, accounts: Accounts): string[] =>
  postingsOf(entry, accounts).map(
    ([account, minor]) => `  ${account.padEnd(32)}  ${toAmount(minor, entry.currency).padStart(14)} ${entry.currency}`,
  );

const accountsIn = (entries: BookEntry[], accounts: Accounts): string[] =>
  [...new Set(entries.flatMap((entry) => postingsOf(entry, accounts).map(([account]) => account)))].sort();

const oneLine = (text: string): string => text.replace(/[\p{Cc}\p{Z}\p{Cs}]+/gu, ' ').trim();

const narrationOf = ({ payee, document: { title, number } }: BookEntry): string =>
  [title !== payee && title, number && `#${number}`].filter(Boolean).join(' ');

const worthOf = ({ value }: BookEntry): string | null =>
  value && [toAmount(value.amount, value.currency), value.currency, value.source, value.day].filter(Boolean).join(' ');

const journalOf = (blocks: string[][]): string =>
  blocks.flatMap((lines) => (lines.length ? `${lines.join('\n')}\n` : [])).join('\n');

export function hledgerJournal(entries: BookEntry[], accounts: Accounts): string {
  // hledger has no way to quote: a semicolon would start a comment, and a bar would end the payee.
  const plain = (text: string): string => oneLine(text).replaceAll(';', ',').replaceAll('|', '/');
  const currencies = [...new Set(entries.map(({ currency }) => currency))].sort();
  return journalOf([
    ['decimal-mark .'],
    currencies.map((currency) => `commodity ${toAmount(0, currency).replace(/^0\.?/, '1000.')} ${currency}`),
    accountsIn(entries, accounts).map((account) => `account ${account}`),
    ...entries.map((entry) => {
      const description = [entry.payee, narrationOf(entry)].map(plain).filter(Boolean).join(' | ');
      const worth = worthOf(entry);
      return [
        `${entry.date} * (${entry.document.id}) ${description}`,
        ...(worth ? [`  ; converted: ${worth}`] : []),
        ...postingLines(entry, accounts),
      ];
    }),
  ]);
}

export function beancountJournal(entries: BookEntry[], accounts: Accounts, month: Month): string {
  const quoted = (text: string): string => `"${oneLine(text).replace(/["\\]/g, '\\$&')}"`;
  return journalOf([
    accountsIn(entries, accounts).map((account) => `${daysOf(month).from} open ${account}`),
    ...entries.map((entry) => {
      const worth = worthOf(entry);
      return [
        `${entry.date} * ${quoted(entry.payee)} ${quoted(narrationOf(entry))}`,
        `  code: ${quoted(entry.document.id)}`,
        ...(worth ? [`  converted: ${quoted(worth)}`] : []),
        ...postingLines(entry, accounts),
      ];
    }),
  ]);
}
