import { addDays, type Day } from '../lib/dates.ts';
import { ArsipError } from '../lib/errors.ts';
import { keepsBooks, type Viewer } from '../people/person.ts';
import { findOne, findPage, type Page } from '../platform/store/records.ts';
import type { Where } from '../platform/store/store.ts';
import type { BankAccount } from './account.ts';
import { type AccountCoverage, coverageOf, type DaySpan } from './coverage.ts';
import { type BankLine, LINE_STATUSES, type LineStatus } from './line.ts';
import type { BankRepository } from './repository.ts';

/** How far from a period a statement may end and still lend it a balance. */
const NEIGHBOUR_DAYS = 62;

export interface LineFilter {
  from?: Day;
  to?: Day;
  status?: LineStatus | LineStatus[];
  accountId?: string;
  holderId?: string;
}

/** How many lines there are, and their signed sum per currency, in minor units. */
export type LineTally = Record<LineStatus, { count: number; sums: { amount: number | bigint; currency: string }[] }>;

/** Whoever keeps the books sees all. Anyone else sees the accounts that they hold, and their own lines. */
export interface BankLookup {
  accounts(viewer: Viewer): Promise<BankAccount[]>;
  /** Throws a 404 for one that the viewer may not see. */
  line(viewer: Viewer, id: string): Promise<BankLine>;
  findLines(viewer: Viewer, ids: string[]): Promise<BankLine[]>;
  numbered(viewer: Viewer, number: number): Promise<BankLine | null>;
  /** The latest first. */
  lines(viewer: Viewer, filter: LineFilter, page: { limit: number; cursor?: string }): Promise<Page<BankLine>>;
  tally(viewer: Viewer, filter: LineFilter): Promise<LineTally>;
  coverage(viewer: Viewer, period: DaySpan): Promise<AccountCoverage[]>;
}

const heldBy = (viewer: Viewer): { holderId?: string } => (keepsBooks(viewer) ? {} : { holderId: viewer.id });

function whereOf(viewer: Viewer, { from, to, status, accountId, holderId }: LineFilter): Where<BankLine> {
  const date = from || to ? { ...(from && { gte: from }), ...(to && { lte: to }) } : undefined;
  return { holderId, ...heldBy(viewer), accountId, date, status: Array.isArray(status) ? { in: status } : status };
}

export function createBankLookup({ accounts, lines, statements }: BankRepository): BankLookup {
  const visibleAccounts: BankLookup['accounts'] = (viewer) => accounts.find({ where: heldBy(viewer), orderBy: 'key' });
  return {
    accounts: visibleAccounts,
    async line(viewer, id) {
      const line = await lines.get(id);
      if (line && (keepsBooks(viewer) || line.holderId === viewer.id)) return line;
      throw ArsipError.of('missing', 'bank.unknown_line');
    },
    findLines: (viewer, ids) => lines.find({ where: { id: { in: ids }, ...heldBy(viewer) } }),
    numbered: (viewer, number) => findOne(lines, { number, ...heldBy(viewer) }, { orderBy: 'number' }),
    lines: (viewer, filter, page) =>
      findPage(lines, { where: whereOf(viewer, filter), orderBy: 'date', descending: true, ...page }),
    async tally(viewer, filter) {
      const groups = await lines.sum({
        where: whereOf(viewer, filter),
        groupBy: ['status', 'currency'],
        field: 'amount',
      });
      const tallyOf = (status: LineStatus): LineTally[LineStatus] => {
        const own = groups.filter(({ key }) => key[0] === status);
        const sums = own.map(({ key, sum }) => ({ amount: sum, currency: String(key[1]) }));
        return { count: own.reduce((count, group) => count + group.count, 0), sums };
      };
      return Object.fromEntries(LINE_STATUSES.map((status) => [status, tallyOf(status)])) as LineTally;
    },
    async coverage(viewer, period) {
      const to = { gte: addDays(period.from, -NEIGHBOUR_DAYS) };
      const imports = await statements.find({ where: { status: 'imported', to }, orderBy: 'to' });
      return (await visibleAccounts(viewer)).map((account) => coverageOf(account, imports, period));
    },
  };
}
