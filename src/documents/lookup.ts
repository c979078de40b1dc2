import { ArsipError } from '../lib/errors.ts';
import { toAmount } from '../lib/money.ts';
import { canSee, type Viewer, visibleTo } from '../people/person.ts';
import { findOne, findPage, inBatches, type Page } from '../platform/store/records.ts';
import type { Group } from '../platform/store/store.ts';
import type { Catalog } from '../topics/catalog.ts';
import { vendorKeyOf } from './content.ts';
import type { DocumentRecord } from './document.ts';
import { type DocumentFilter, whereOf } from './filter.ts';
import type { Shelf } from './shelf.ts';
import type { Total } from './view.ts';

export type Grouping = 'vendor' | 'category' | 'month' | 'ownerId' | 'topic';

export interface Lookup {
  /** Null when there is none, or none that the viewer may see. */
  find(viewer: Viewer, callCode: string): Promise<DocumentRecord | null>;
  /** As `find`, but throws a 404. */
  get(viewer: Viewer, callCode: string): Promise<DocumentRecord>;
  /** Newest filed first. */
  list(viewer: Viewer, filter: DocumentFilter, page: { limit: number; cursor?: string }): Promise<Page<DocumentRecord>>;
  /** Every match that counts (neither void nor superseded, unless the filter asks for void), oldest filed first. */
  all(viewer: Viewer, filter: DocumentFilter): AsyncIterable<DocumentRecord[]>;
  count(viewer: Viewer, filter: DocumentFilter): Promise<number>;
  /** Per currency. Void and superseded documents are left out. */
  totals(viewer: Viewer, filter: DocumentFilter): Promise<Total[]>;
  /** Per group and currency, the largest first. */
  totalsBy(viewer: Viewer, filter: DocumentFilter, grouping: Grouping): Promise<(Total & { group: string | null })[]>;
  withFile(viewer: Viewer, sha256: string): Promise<DocumentRecord | null>;
  /** A live document with the same vendor, day and amount. */
  lookalike(
    viewer: Viewer,
    purchase: Pick<DocumentRecord, 'vendor' | 'date' | 'total' | 'currency'>,
  ): Promise<DocumentRecord | null>;
}

const COUNTS = { status: { ne: 'void' }, supersededBy: null } as const;

export function createLookup({ shelf, catalog }: { shelf: Shelf; catalog: Catalog }): Lookup {
  const { records } = shelf;
  const counted = (viewer: Viewer, filter: DocumentFilter) => ({ allOf: [whereOf(catalog, viewer, filter), COUNTS] });

  async function find(viewer: Viewer, callCode: string): Promise<DocumentRecord | null> {
    const document = await records.get(callCode.trim().toUpperCase());
    return document && canSee(viewer, document) ? document : null;
  }

  async function sum(viewer: Viewer, filter: DocumentFilter, groupBy: Grouping[]): ReturnType<Lookup['totalsBy']> {
    const where = { ...counted(viewer, filter), total: { ne: null } };
    return mergeStatuses(await records.sum({ where, groupBy: ['status', 'currency', ...groupBy], field: 'total' }));
  }

  return {
    find,
    async get(viewer, callCode) {
      const document = await find(viewer, callCode);
      if (!document)
        throw new ArsipError('missing', 'document.unknown', `There is no document ${callCode}. Check the code.`);
      return document;
    },
    list: (viewer, filter, page) =>
      findPage(records, { where: whereOf(catalog, viewer, filter), orderBy: 'order', descending: true, ...page }),
    all: (viewer, filter) =>
      inBatches(records, {
        where: filter.status === 'void' ? whereOf(catalog, viewer, filter) : counted(viewer, filter),
        orderBy: 'order',
      }),
    count: (viewer, filter) =>
      records.count(filter.status === 'void' ? whereOf(catalog, viewer, filter) : counted(viewer, filter)),
    totals: async (viewer, filter) => (await sum(viewer, filter, [])).map(({ group: _, ...total }) => total),
    totalsBy: (viewer, filter, grouping) => sum(viewer, filter, [grouping]),
    withFile: (viewer, sha256) => findOne(records, { liveFile: sha256, ...visibleTo(viewer) }, { orderBy: 'liveFile' }),
    async lookalike(viewer, { vendor, date, total, currency }) {
      if (!vendor || !date || total === null) return null;
      const same = { vendorKey: vendorKeyOf(vendor), date, total, currency };
      return findOne(records, { ...same, ...COUNTS, ...visibleTo(viewer) }, { orderBy: 'total' });
    },
  };
}

function mergeStatuses(groups: Group[]): (Total & { group: string | null })[] {
  const merged = new Map<
    string,
    { group: string | null; currency: string; minor: bigint; count: number; inReview: number }
  >();
  for (const { key, count, sum } of groups) {
    const [status, currency, group = null] = key as [string, string, (string | null)?];
    const id = JSON.stringify([currency, group]);
    const row = merged.get(id) ?? { group, currency, minor: 0n, count: 0, inReview: 0 };
    row.minor += BigInt(sum);
    row.count += count;
    if (status === 'review') row.inReview += count;
    merged.set(id, row);
  }
  return [...merged.values()]
    .sort((a, b) => a.currency.localeCompare(b.currency) || Number(b.minor - a.minor))
    .map(({ minor, ...row }) => ({ ...row, total: toAmount(minor, row.currency) }));
}
