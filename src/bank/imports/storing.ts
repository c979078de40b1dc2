/** Turns a statement's entries into lines, and takes them out again. Both are safe to run twice. */
import { addDays, type Day, monthsBetween } from '../../lib/dates.ts';
import { idFrom } from '../../lib/ids.ts';
import { findOne, MAX_WRITE_ATTEMPTS, update, writeKeptFailing } from '../../platform/store/records.ts';
import type { BankAccount } from '../account.ts';
import { inOpenMonths } from '../closed.ts';
import type { BankParts } from '../dependencies.ts';
import type { BankLine } from '../line.ts';
import { payeeOf } from '../matching/names.ts';
import { kindOf } from '../rule.ts';
import type { ParsedStatement } from '../statements/statement.ts';
import { UNDECIDED } from '../transitions.ts';
import type { CoveredPeriod, StatementImport } from './import.ts';
import { type Booking, overlapOf } from './overlap.ts';

/** A month's statement seldom has entries on its very first and last day. */
const QUIET_DAYS = 6;
const MIN_MONTHLY_DAYS = 14;

type NewBooking = Booking & Pick<BankLine, 'foreign' | 'isLate'>;

export function bookingsOf({ entries, currency }: ParsedStatement, format: string): NewBooking[] {
  return entries
    .filter(({ pending }) => !pending)
    .map(({ date, minor: amount, description, counterparty, bankId, foreign }) => ({
      ...{ date, amount, currency, description, counterparty, format, bankId },
      foreign: foreign && { amount: foreign.minor, currency: foreign.currency },
    }))
    .sort((a, b) => a.date.localeCompare(b.date));
}

export function periodOf(
  accountId: string,
  { currency, opening, closing }: ParsedStatement,
  bookings: Booking[],
  today: Day,
): CoveredPeriod | null {
  const [first, last] = [bookings[0]?.date, bookings.at(-1)?.date];
  if (!first || !last) return null;
  const isMonthly = addDays(first, MIN_MONTHLY_DAYS) <= last;
  const [monthStart, nextMonth] = [`${first.slice(0, 7)}-01`, monthsBetween(last, addDays(last, QUIET_DAYS))[1]];
  const monthEnd = nextMonth && addDays(`${nextMonth}-01`, -1);
  const from = isMonthly && addDays(monthStart, QUIET_DAYS) > first ? monthStart : first;
  return {
    accountId,
    currency,
    opening,
    closing,
    from,
    to: isMonthly && monthEnd && monthEnd < today ? monthEnd : last,
  };
}

async function compare({ repository }: BankParts, accountId: string, bookings: NewBooking[]) {
  const date = { gte: bookings[0]?.date, lte: bookings.at(-1)?.date };
  const stored = bookings.length ? await repository.lines.find({ where: { accountId, date }, orderBy: 'date' }) : [];
  return { stored, ...overlapOf(bookings, stored) };
}

/**
 * An id is the first free place among the account's lines of that day and amount. Of two imports at once, one is
 * refused, compares again and finds the entry known.
 */
function linesFor(
  fresh: NewBooking[],
  stored: BankLine[],
  account: BankAccount,
  statementId: string,
  lastNumber: number,
): BankLine[] {
  const taken = new Set(stored.map(({ id }) => id));
  const places = new Map<string, number>();
  return fresh.map((booking, position) => {
    const slot = `${account.id} ${booking.date} ${booking.amount} ${booking.currency}`;
    let place = places.get(slot) ?? 0;
    while (taken.has(idFrom(slot, place))) place += 1;
    places.set(slot, place + 1);
    return {
      ...booking,
      ...UNDECIDED,
      ...{
        id: idFrom(slot, place),
        number: lastNumber + position + 1,
        accountId: account.id,
        holderId: account.holderId,
      },
      ...{ statementIds: [statementId], payee: payeeOf(booking), kind: kindOf(booking.description) },
      // A line that comes again after an undo must not repeat the causes of its first life.
      ...{
        round: Date.now(),
        refused: [],
        isExempt: false,
        isOpen: true,
        unsettled: false,
        released: [],
        toVoid: null,
        mentions: [],
      },
    };
  });
}

/** Returns the lines that this statement brought. */
export async function storeLines(
  parts: BankParts,
  { id }: StatementImport,
  account: BankAccount,
  bookings: NewBooking[],
): Promise<BankLine[]> {
  const { lines } = parts.repository;
  for (let attempt = 0; attempt < MAX_WRITE_ATTEMPTS; attempt++) {
    const { stored, known, fresh } = await compare(parts, account.id, bookings);
    const last = await findOne(lines, {}, { orderBy: 'number', descending: true });
    const timely = new Set(await inOpenMonths(parts, fresh));
    const marked = fresh.map((booking) => (timely.has(booking) ? booking : { ...booking, isLate: true }));
    const added = linesFor(marked, stored, account, id, last?.number ?? 0);
    if ((await lines.insertMany(added)).length) continue;
    const others = known.filter(({ statementIds }) => !statementIds.includes(id));
    await Promise.all(
      others.map((line) =>
        update(lines, line.id, ({ statementIds }) => ({ statementIds: [...new Set([...statementIds, id])] })),
      ),
    );
    return [...known.filter(({ statementIds }) => statementIds[0] === id), ...added];
  }
  throw writeKeptFailing();
}

export async function linesOf({ repository }: BankParts, { id, periods }: StatementImport): Promise<BankLine[]> {
  const found = await Promise.all(
    periods.map(({ accountId, from, to }) =>
      repository.lines.find({
        where: { accountId, date: { gte: from, lte: to }, statementIds: { has: id } },
        orderBy: 'date',
      }),
    ),
  );
  return [...new Map(found.flat().map((line) => [line.id, line])).values()];
}
