/** The last step for every format: amounts become minor units, and the balances are checked. */
import { phrase } from '../../lib/localizer.ts';
import { isCurrency, minorDigits, toAmount, toStoredMinor } from '../../lib/money.ts';
import { shorten } from '../../lib/text.ts';
import { type RawEntry, type RawReading, type RawStatement, unreadableAt, withSign } from './raw.ts';
import type { ParsedStatement, StatementEntry, StatementFault } from './statement.ts';

const MAX_DESCRIPTION = 500;

/** Null where the currency has no such amount. */
function minorOf(amount: string | null, currency: string): number | null {
  try {
    return amount === null ? null : toStoredMinor(amount, currency);
  } catch {
    return null;
  }
}

/** Brokers count in fractions of a cent. Three decimals are never rounded, since they may be misread thousands. */
function toCents(amount: string): string {
  const [, sign, whole, cents, next = '0'] = /^(-?)(\d+)\.(\d\d)(\d)\d+$/.exec(amount) ?? [];
  return whole ? sign + toAmount(BigInt(whole + cents) + BigInt(next >= '5'), 'USD') : amount;
}

const oneLine = (text: string | null | undefined): string => (text ?? '').replace(/[\s\p{Cc}]+/gu, ' ').trim();

/** Banks repeat the name in the memo. */
function describe(texts: RawEntry['texts']): string {
  const parts = [...new Set(texts.map(oneLine))].filter(Boolean);
  const kept = parts.filter((part) => !parts.some((other) => other !== part && other.includes(part)));
  return shorten(kept.join(' '), MAX_DESCRIPTION);
}

function foreignOf({ foreign, amount }: RawEntry, own: string): StatementEntry['foreign'] {
  if (!foreign || foreign.currency === own || !isCurrency(foreign.currency)) return null;
  const minor = minorOf(withSign(foreign.amount, amount.startsWith('-')), foreign.currency);
  return minor ? { minor, currency: foreign.currency } : null;
}

function imbalanceOf({ opening, closing, entries, currency }: ParsedStatement, line: number): StatementFault[] {
  if (opening === null || closing === null) return [];
  const reached = entries.reduce((sum, { minor, pending }) => (pending ? sum : sum + BigInt(minor)), BigInt(opening));
  if (reached === BigInt(closing)) return [];
  const money = (minor: number | bigint): string => `${toAmount(minor, currency)} ${currency}`;
  const values = { line, opening: money(opening), reached: money(reached), closing: money(closing) };
  return [{ kind: 'unbalanced', line, says: phrase('statements.unbalanced', values) }];
}

/** An account that holds several currencies has a statement for each. Its balances belong to the main one. */
function byCurrency(statement: RawStatement): RawStatement[] {
  const currencyOf = (entry: RawEntry): string | null => entry.currency ?? statement.currency;
  const currencies = [...new Set(statement.entries.map(currencyOf))];
  if (!currencies.length) return [statement];
  return currencies.map((currency) => ({
    ...statement,
    ...(currency !== (statement.currency ?? currencies[0]) && { opening: null, closing: null }),
    currency,
    entries: statement.entries.filter((entry) => currencyOf(entry) === currency),
  }));
}

/** Banks that send a statement for each day put them all in one file. */
function joined(statements: ParsedStatement[]): ParsedStatement[] {
  const all: ParsedStatement[] = [];
  for (const next of statements) {
    const before = all.findLast(({ account, currency }) => account === next.account && currency === next.currency);
    if (!before || before.closing === null || before.closing !== next.opening) all.push(next);
    else Object.assign(before, { closing: next.closing, entries: before.entries.concat(next.entries) });
  }
  return all;
}

function dropSharedIds(entries: StatementEntry[]): void {
  const uses = new Map<string | null, number>();
  for (const { bankId } of entries) uses.set(bankId, (uses.get(bankId) ?? 0) + 1);
  for (const entry of entries) if (uses.get(entry.bankId) !== 1) entry.bankId = null;
}

export const lacksCurrency = ({ statements }: RawReading): boolean =>
  statements.flatMap(byCurrency).some(({ currency }) => !currency);

export function settle(
  reading: RawReading,
  assumed: string,
): { statements: ParsedStatement[]; fault: StatementFault | null } {
  const faults = [...reading.faults];
  const imbalances: StatementFault[] = [];
  const statements = reading.statements.flatMap(byCurrency).map((raw): ParsedStatement => {
    const currency = raw.currency ?? assumed;
    const entries = raw.entries.flatMap((entry): StatementEntry[] => {
      const { date, line, amount, texts, counterparty, bankId, pending = false } = entry;
      const minor = minorOf(minorDigits(currency) === 2 ? toCents(amount) : amount, currency);
      if (minor === null) {
        const isTooFine = (amount.split('.')[1]?.length ?? 0) > minorDigits(currency);
        const says = phrase('statements.tooFine', { line, amount, currency });
        faults.push({ ...unreadableAt(line, amount), ...(isTooFine && { says }) });
        return [];
      }
      const words = { description: describe([counterparty, ...texts]), counterparty: oneLine(counterparty) || null };
      const foreign = foreignOf(entry, currency);
      return [{ date, minor, ...words, bankId: oneLine(bankId) || null, foreign, pending, line }];
    });
    const statement = {
      account: oneLine(raw.account) || null,
      currency,
      currencyAssumed: !raw.currency,
      opening: minorOf(raw.opening, currency),
      closing: minorOf(raw.closing, currency),
      entries,
    };
    imbalances.push(...imbalanceOf(statement, raw.line));
    return statement;
  });
  dropSharedIds(statements.flatMap(({ entries }) => entries));
  return { statements: joined(statements), fault: faults[0] ?? imbalances[0] ?? null };
}
