import type { Viewer } from '../people/person.ts';
import { inBatches } from '../platform/store/records.ts';
import type { FieldPath, Group, Where } from '../platform/store/store.ts';
import type { Vendors } from '../vendors/vendors.ts';
import type { DocumentRecord } from './document.ts';
import type { DocumentFilter, Filtering } from './filter.ts';
import type { DocumentRepository } from './repository.ts';
import { addUp, type GroupTotal, underOneName } from './totals.ts';
import type { CurrencyTotal } from './view.ts';

export type Grouping = 'vendor' | 'category' | 'date' | 'month' | 'ownerId' | 'departmentId' | 'topic';
type Summand = 'total' | 'tax';
type Condition = Where<DocumentRecord>;

/** Over the matches that count: neither void nor superseded. A filter that asks for void ones finds them, but no sum. */
export interface Sums {
  /** The store's condition for them. */
  counted: Filtering;
  /** Oldest filed first. */
  all(viewer: Viewer, filter: DocumentFilter): AsyncIterable<DocumentRecord[]>;
  callCodes(viewer: Viewer, filter: DocumentFilter): Promise<string[]>;
  /** The first by day, with the undated last, or by total, which leaves out those without one. */
  ranked(
    viewer: Viewer,
    filter: DocumentFilter,
    order: { by: 'date' | 'total'; descending: boolean; limit: number },
  ): Promise<DocumentRecord[]>;
  count(viewer: Viewer, filter: DocumentFilter): Promise<number>;
  /** How many documents a period leaves out only because they have no date. */
  undated(viewer: Viewer, filter: DocumentFilter): Promise<number>;
  /** With or without an amount. A group may come in several rows. */
  countsBy(
    viewer: Viewer,
    filter: DocumentFilter,
    grouping: Grouping,
  ): Promise<{ group: string | null; count: number }[]>;
  /** Per currency. */
  totals(viewer: Viewer, filter: DocumentFilter, field?: Summand): Promise<CurrencyTotal[]>;
  /** Per group and currency, the largest first. A vendor's spellings and aliases make one group. */
  totalsBy(viewer: Viewer, filter: DocumentFilter, grouping: Grouping, field?: Summand): Promise<GroupTotal[]>;
}

export const COUNTS = { status: { ne: 'void' }, supersededBy: null } as const;

export function createSums(parts: { repository: DocumentRepository; vendors: Vendors; whereOf: Filtering }): Sums {
  const { repository, vendors, whereOf } = parts;
  const { records } = repository;

  async function counted(viewer: Viewer, filter: DocumentFilter): Promise<Condition> {
    return { ...(await whereOf(viewer, filter)), ...(filter.status !== 'void' && COUNTS) };
  }

  /** The dated matches, then the undated. Only a condition on the date lets the store read its narrow ledger index. */
  async function halvesOf(viewer: Viewer, filter: DocumentFilter): Promise<Condition[]> {
    const where = await counted(viewer, filter);
    const hasPeriod = (filter.from || filter.to) && !filter.byFilingDay;
    return hasPeriod
      ? [where]
      : [
          { ...where, date: { gte: '' } },
          { ...where, date: null },
        ];
  }

  async function groupsOf(
    viewer: Viewer,
    filter: DocumentFilter,
    groupBy: FieldPath<DocumentRecord>[],
    field?: Summand,
  ): Promise<Group[]> {
    const summable = field && { ...COUNTS, [field]: { ne: null } };
    const halves = await halvesOf(viewer, filter);
    const groups = (
      await Promise.all(halves.map((half) => records.sum({ where: { ...half, ...summable }, groupBy, field })))
    ).flat();
    return groupBy.at(-1) === 'vendor' ? underOneName(groups, await vendors.resolver()) : groups;
  }

  return {
    counted,
    async *all(viewer, filter) {
      yield* inBatches(records, { where: await counted(viewer, filter), orderBy: 'order' });
    },
    callCodes: async (viewer, filter) => (await groupsOf(viewer, filter, ['id'])).map(({ key }) => String(key[0])),
    async ranked(viewer, filter, { by, descending, limit }) {
      if (by === 'total') {
        const where = { ...(await counted(viewer, filter)), total: { ne: null } };
        return records.find({ where, orderBy: by, descending, limit });
      }
      const found: DocumentRecord[] = [];
      for (const where of await halvesOf(viewer, filter)) {
        if (found.length < limit)
          found.push(...(await records.find({ where, orderBy: by, descending, limit: limit - found.length })));
      }
      return found;
    },
    async count(viewer, filter) {
      const counts = await Promise.all((await halvesOf(viewer, filter)).map((where) => records.count(where)));
      return counts.reduce((sum, count) => sum + count);
    },
    async undated(viewer, { from, to, months, ...others }) {
      const goesByDate = (from || to || months) && !others.byFilingDay;
      return goesByDate ? records.count({ ...(await counted(viewer, others)), date: null }) : 0;
    },
    countsBy: async (viewer, filter, grouping) =>
      (await groupsOf(viewer, filter, [grouping])).map(({ key, count }) => ({ group: key[0] as string | null, count })),
    totals: async (viewer, filter, field = 'total') =>
      addUp(await groupsOf(viewer, filter, ['status', 'currency'], field)).map(({ group: _, ...total }) => total),
    totalsBy: async (viewer, filter, grouping, field = 'total') =>
      addUp(await groupsOf(viewer, filter, ['status', 'currency', grouping], field)),
  };
}
