/** How a line goes from one status to another. Each gives the fields to write, with the work that follows from it. */
import type { BankLine, IgnoreReason, LineShare } from './line.ts';

type Change = Partial<BankLine>;

export const UNDECIDED = {
  status: 'missing',
  pays: [],
  suggestions: [],
  reason: null,
  decidedBy: null,
  ruleId: null,
  toFile: null,
  filed: null,
  unmatched: true,
} satisfies Change;

/** The expense that was filed from a line stands in only until its real paper comes. */
export const derivedOf = ({
  status,
  reason,
  filed,
  pays,
  suggestions,
  decidedBy,
}: BankLine): Pick<BankLine, 'isOpen' | 'mentions'> => ({
  isOpen: status === 'missing' || status === 'suggested' || (reason === 'income' && !decidedBy) || filed !== null,
  mentions: [...pays, ...suggestions.flat()].map(({ id }) => id),
});

export const causeOf = ({ id, round }: BankLine): string => `bank:${id}:${round}`;

export const reopened = (line: BankLine): Change => ({
  ...UNDECIDED,
  round: line.round + 1,
  released: [...line.released, ...line.pays],
  toVoid: line.filed ?? line.toVoid,
  unsettled: line.unsettled || line.pays.length > 0,
});

/** What it paid is gone or has changed. An expense that was filed from it stays as it is, and no rule files another. */
export const orphaned = (line: BankLine): Change => ({
  ...reopened({ ...line, filed: null }),
  isExempt: line.isExempt || line.filed !== null,
});

export const matched = (line: BankLine, pays: LineShare[]): Change => ({
  ...reopened(line),
  status: 'matched',
  pays,
  unsettled: true,
});

export const ignored = (line: BankLine, reason: IgnoreReason): Change => ({
  ...reopened(line),
  status: 'ignored',
  reason,
});

export const filedAsExpense = (line: BankLine, toFile: BankLine['toFile']): Change => ({
  ...matched(line, []),
  toFile,
});
