/** One round of matching: the lines that wait for it, with their open neighbours, against all that they could pay. */
import { isDeepStrictEqual } from 'node:util';
import { words } from '../../language/patterns.ts';
import { patterns } from '../../language/vocabulary.ts';
import { addDays } from '../../lib/dates.ts';
import { findOne } from '../../platform/store/records.ts';
import type { Stored } from '../../platform/store/store.ts';
import { inOpenMonths } from '../closed.ts';
import type { DaySpan } from '../coverage.ts';
import type { BankParts } from '../dependencies.ts';
import type { BankLine } from '../line.ts';
import { type BankRule, ruledChange } from '../rule.ts';
import { matched } from '../transitions.ts';
import type { TaughtNames } from './candidates.ts';
import { payablesAround } from './documents.ts';
import { type MatchOutcome, matchLines } from './matcher.ts';

/** A change to one line may decide those this near to it. As many days beyond are read as their rivals. */
const NEIGHBOUR_DAYS = 10;
/** Keeps a round of a statement of several years within bounds. */
const ROUND_DAYS = 92;
const REFUND = words(patterns.bank.refund);

const widened = ({ from, to }: DaySpan, days: number): DaySpan => ({
  from: addDays(from, -days),
  to: addDays(to, days),
});

export async function taughtFor({ repository }: BankParts, lines: BankLine[]): Promise<TaughtNames> {
  const payees = new Set(lines.map(({ payee }) => payee));
  const taught = new Map<string, string[]>();
  for (const { payee, vendorKey } of await repository.names.find({ where: { payee: { in: [...payees] } } }))
    taught.set(payee, [...(taught.get(payee) ?? []), vendorKey]);
  return taught;
}

/** Gives the function that runs a round, and says whether any line waited for one. */
export function createRounds(parts: BankParts): () => Promise<boolean> {
  const { lines, rules } = parts.repository;

  /** Money that comes back lowers spending, so it needs a credit note. Other money in needs nothing. */
  async function isIncome({ amount, description, payee, kind }: BankLine, justMatched: BankLine[]): Promise<boolean> {
    if (amount < 0) return false;
    if (amount === 0 || kind) return true;
    const paidBefore = async () =>
      justMatched.find((other) => other.payee === payee && other.amount <= -amount) ??
      findOne(lines, { payee, amount: { lte: -amount }, status: 'matched' }, { orderBy: 'date' });
    return !REFUND.test(description) && !(payee && (await paidBefore()));
  }

  async function changeFor(
    line: BankLine,
    { sure, suggested, justMatched }: MatchOutcome & { justMatched: BankLine[] },
    all: BankRule[],
  ): Promise<Partial<BankLine>> {
    const pays = sure.get(line.id);
    if (pays) return matched(line, pays);
    if (line.filed) return {};
    const suggestions = suggested.get(line.id) ?? [];
    const ruled = ruledChange(all, line);
    // Filing it could count a paper twice.
    if (ruled && !(ruled.toFile && suggestions.length)) return ruled;
    if (suggestions.length) return { status: 'suggested', reason: null, suggestions };
    return {
      suggestions,
      ...((await isIncome(line, justMatched))
        ? { status: 'ignored', reason: 'income' }
        : { status: 'missing', reason: null }),
    };
  }

  return async () => {
    const first = await findOne(lines, { unmatched: true }, { orderBy: 'date' });
    if (!first) return false;
    const waiting = await lines.find({
      where: { unmatched: true, date: { lte: addDays(first.date, ROUND_DAYS) } },
      orderBy: 'date',
    });
    const decided = widened({ from: first.date, to: waiting.at(-1)?.date ?? first.date }, NEIGHBOUR_DAYS);
    const read = widened(decided, NEIGHBOUR_DAYS);
    const open = await lines.find({ where: { isOpen: true, date: { gte: read.from, lte: read.to } }, orderBy: 'date' });
    const payables = open.length ? await payablesAround(parts, read, open) : [];
    const outcome = matchLines(open, payables, await taughtFor(parts, open));
    const round = { ...outcome, justMatched: open.filter(({ id }) => outcome.sure.has(id)) };

    const written = new Map<string, Stored<BankLine>>(waiting.map((line) => [line.id, { ...line, unmatched: false }]));
    const all = await rules.find();
    for (const line of await inOpenMonths(
      parts,
      open.filter(({ date }) => date >= decided.from && date <= decided.to),
    )) {
      const next = { ...line, ...(await changeFor(line, round, all)), unmatched: false };
      if (!isDeepStrictEqual(next, line)) written.set(line.id, next);
    }
    await lines.replaceMany([...written.values()]);
    parts.repository.announce([...written.values()]);
    return true;
  };
}
