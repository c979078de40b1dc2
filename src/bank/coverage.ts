/** Whether the statements that are in tell the whole of a period. */
import { addDays, type Day, earlier, later } from '../lib/dates.ts';
import type { BankAccount } from './account.ts';
import type { CoveredPeriod, StatementImport } from './imports/import.ts';

export interface DaySpan {
  from: Day;
  to: Day;
}

export interface AccountCoverage {
  account: BankAccount;
  /** Those that touch the period, the earliest first. */
  statements: (CoveredPeriod & Pick<StatementImport, 'file' | 'isForced'> & { statementId: string })[];
  /** The days of the period that no statement covers. */
  gaps: DaySpan[];
}

/** Days without entries between two statements are covered when the later one opens with the earlier one's balance. */
function gapsIn({ from, to }: DaySpan, periods: CoveredPeriod[]): DaySpan[] {
  const gaps: DaySpan[] = [];
  let next = from;
  for (const [place, period] of periods.entries()) {
    const before = periods[place - 1];
    const follows =
      before?.currency === period.currency && before.closing !== null && before.closing === period.opening;
    if (period.from > next && next <= to && !follows)
      gaps.push({ from: next, to: earlier(addDays(period.from, -1), to) });
    next = later(next, addDays(period.to, 1));
  }
  return next <= to ? [...gaps, { from: next, to }] : gaps;
}

/** `imports` should reach a little beyond the period, for the balances of its neighbours. */
export function coverageOf(account: BankAccount, imports: StatementImport[], span: DaySpan): AccountCoverage {
  const all = imports
    .flatMap(({ id, file, isForced, periods }) => periods.map((one) => ({ ...one, statementId: id, file, isForced })))
    .filter(({ accountId }) => accountId === account.id)
    .sort((a, b) => a.from.localeCompare(b.from) || a.to.localeCompare(b.to));
  const statements = all.filter(({ from, to }) => from <= span.to && to >= span.from);
  return { account, statements, gaps: gapsIn(span, all) };
}
