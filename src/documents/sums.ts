import type { Viewer } from '../people/person.ts';
import { inBatches } from '../platform/store/records.ts';
import type { FieldPath, Group, Where } from '../platform/store/store.ts';
import type { Catalog } from '../topics/catalog.ts';
import type { Vendors } from '../vendors/vendors.ts';
import { purchaseTopicsOf } from './counting.ts';
import type { DocumentRecord } from './document.ts';
import { asksForLeftOut, type DocumentFilter, type Filtering, topicsNamedBy } from './filter.ts';
import { areMany } from './newest.ts';
import type { DocumentRepository } from './repository.ts';
import { isAboutSpending, LEFT_OUT_REASONS, type LeftOut, type SpendingFigure } from './spending.ts';
import { addUp, type GroupTotal, underEachTag, underOneName } from './totals.ts';
import type { CurrencyTotal } from './view.ts';

export type Grouping = 'vendor' | 'category' | 'date' | 'month' | 'ownerId' | 'departmentId' | 'topic' | 'tagKey';
type Summand = 'total' | 'tax';
type Condition = Where<DocumentRecord>;

/** Over the matches in force: neither void nor superseded. A filter that asks for void ones finds them, but no sum. */
export interface Sums {
  /** The store's condition for them. */
  inForce: Filtering;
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
  /** The figure to show a person: what counts among the matches, and what that leaves out. */
  spending(viewer: Viewer, filter: DocumentFilter): Promise<SpendingFigure>;
  /** Per currency. Unless the filter names a topic or `spending`, papers that are no expense are in it too. */
  totals(viewer: Viewer, filter: DocumentFilter, field?: Summand): Promise<CurrencyTotal[]>;
  /** Per group and currency, the largest first. A vendor's spellings and aliases make one group. */
  totalsBy(viewer: Viewer, filter: DocumentFilter, grouping: Grouping, field?: Summand): Promise<GroupTotal[]>;
}

export const COUNTS = { status: { ne: 'void' }, supersededBy: null } as const;

/** The filter without its period, if that passes over undated documents. */
function withoutPeriod({ from, to, months, ...others }: DocumentFilter): DocumentFilter | null {
  return (from || to || months) && !others.byFilingDay ? others : null;
}

export function createSums(parts: {
  repository: DocumentRepository;
  catalog: Catalog;
  vendors: Vendors;
  whereOf: Filtering;
}): Sums {
  const { repository, catalog, vendors, whereOf } = parts;
  const { records } = repository;
  const nearSpending = { anyOf: [{ notCounted: { ne: 'topic' } }, { topic: { in: purchaseTopicsOf(catalog) } }] };

  async function inForce(viewer: Viewer, filter: DocumentFilter): Promise<Condition> {
    return { ...(await whereOf(viewer, filter)), ...(filter.status !== 'void' && COUNTS) };
  }

  /** The dated matches, then the undated. Only a condition on the date lets the store read its narrow index of sums. */
  async function halvesOf(viewer: Viewer, filter: DocumentFilter): Promise<Condition[]> {
    const where = await inForce(viewer, filter);
    const hasPeriod = (filter.from || filter.to) && !filter.byFilingDay;
    return hasPeriod
      ? [where]
      : [
          { ...where, date: { gte: '' } },
          { ...where, date: null },
        ];
  }

  /** A second paper of a purchase, and what is rejected, personal or unconfirmed, is added up only when asked for. */
  function summable(filter: DocumentFilter): Condition {
    if (asksForLeftOut(filter)) return {};
    if (topicsNamedBy(filter).length && isAboutSpending(filter, catalog)) return { counted: true };
    return { anyOf: [{ counted: true }, { notCounted: 'topic' }] };
  }

  async function groupsOf(
    viewer: Viewer,
    filter: DocumentFilter,
    groupBy: FieldPath<DocumentRecord>[],
    field?: Summand,
    among = summable(filter),
  ): Promise<Group[]> {
    const added = field && { ...COUNTS, ...among, [field]: { ne: null } };
    const halves = await halvesOf(viewer, filter);
    const groups = (
      await Promise.all(halves.map((half) => records.sum({ where: { ...half, ...added }, groupBy, field })))
    ).flat();
    if (groupBy.at(-1) === 'tagKey') return underEachTag(groups);
    return groupBy.at(-1) === 'vendor' ? underOneName(groups, await vendors.resolver()) : groups;
  }

  const totals: Sums['totals'] = async (viewer, filter, field = 'total') =>
    addUp(await groupsOf(viewer, filter, ['status', 'currency'], field)).map(({ group: _, ...total }) => total);

  async function undatedAmounts(viewer: Viewer, filter: DocumentFilter): Promise<LeftOut> {
    const anyDay = withoutPeriod(filter);
    if (!anyDay) return [];
    const where = {
      ...(await inForce(viewer, anyDay)),
      ...COUNTS,
      ...summable(filter),
      date: null,
      total: { ne: null },
    };
    const groups = await records.sum({ where, groupBy: ['status', 'currency'], field: 'total' });
    return addUp(groups).map(({ currency, total, count }) => ({ reason: 'undated', currency, total, count }));
  }

  async function spending(viewer: Viewer, filter: DocumentFilter): Promise<SpendingFigure> {
    if (!isAboutSpending(filter, catalog))
      return { totals: await totals(viewer, filter), leftOut: await undatedAmounts(viewer, filter) };
    const everything = { ...filter, spending: false };
    const among = filter.spending ? nearSpending : {};
    const rows = addUp(await groupsOf(viewer, everything, ['status', 'currency', 'notCounted'], 'total', among));
    const undated = await undatedAmounts(viewer, { ...filter, spending: true });
    const leftOut = LEFT_OUT_REASONS.flatMap(
      (reason): LeftOut =>
        reason === 'undated'
          ? undated
          : rows.flatMap(({ group, currency, total, count }) =>
              group === reason ? { reason, currency, total, count } : [],
            ),
    );
    return { totals: rows.flatMap(({ group, ...total }) => (group ? [] : total)), leftOut };
  }

  return {
    inForce,
    totals,
    spending,
    async *all(viewer, filter) {
      yield* inBatches(records, { where: await inForce(viewer, filter), orderBy: 'order', mayBeLong: true });
    },
    callCodes: async (viewer, filter) => (await groupsOf(viewer, filter, ['id'])).map(({ key }) => String(key[0])),
    async ranked(viewer, filter, { by, descending, limit }) {
      if (by === 'total') {
        const where = { ...(await inForce(viewer, filter)), total: { ne: null } };
        return records.find({ where, orderBy: by, descending, limit, mayBeLong: true });
      }
      const found: DocumentRecord[] = [];
      for (const where of await halvesOf(viewer, filter)) {
        if (found.length >= limit) break;
        const index = (await areMany(records, where)) ? 'sums' : undefined;
        const query = { where, orderBy: by, descending, index, mayBeLong: true };
        found.push(...(await records.find({ ...query, limit: limit - found.length })));
      }
      return found;
    },
    async count(viewer, filter) {
      const counts = await Promise.all((await halvesOf(viewer, filter)).map((where) => records.count(where)));
      return counts.reduce((sum, count) => sum + count);
    },
    async undated(viewer, filter) {
      const anyDay = withoutPeriod(filter);
      return anyDay ? records.count({ ...(await inForce(viewer, anyDay)), date: null }) : 0;
    },
    countsBy: async (viewer, filter, grouping) =>
      (await groupsOf(viewer, filter, [grouping])).map(({ key, count }) => ({ group: key[0] as string | null, count })),
    totalsBy: async (viewer, filter, grouping, field = 'total') =>
      addUp(await groupsOf(viewer, filter, ['status', 'currency', grouping], field)),
  };
}
