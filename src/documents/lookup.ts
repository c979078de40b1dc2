import { ArsipError } from '../lib/errors.ts';
import { canSee, type Viewer, visibleTo } from '../people/person.ts';
import { findOne, findPage, inBatches, type Page } from '../platform/store/records.ts';
import type { Where } from '../platform/store/store.ts';
import type { Lessons } from '../vendors/lessons.ts';
import type { Vendors } from '../vendors/vendors.ts';
import type { DocumentRecord } from './document.ts';
import type { DocumentFilter, Filtering } from './filter.ts';
import type { Shelf } from './shelf.ts';
import { addUp, type GroupTotal, underOneName } from './totals.ts';
import type { Total } from './view.ts';

export type Grouping = 'vendor' | 'category' | 'month' | 'ownerId' | 'departmentId' | 'topic';

export interface Lookup {
  /** Null when there is none, or none that the viewer may see. */
  find(viewer: Viewer, callCode: string): Promise<DocumentRecord | null>;
  /** As `find`, but throws a 404. */
  get(viewer: Viewer, callCode: string): Promise<DocumentRecord>;
  /** Those of these documents that the viewer may see, in the order asked. */
  findMany(viewer: Viewer, callCodes: string[]): Promise<DocumentRecord[]>;
  /** Newest filed first. */
  list(viewer: Viewer, filter: DocumentFilter, page: { limit: number; cursor?: string }): Promise<Page<DocumentRecord>>;
  /** The store's condition for the matches that count: neither void nor superseded, unless the filter asks for void. */
  counted: Filtering;
  /** Every match that counts, oldest filed first. */
  all(viewer: Viewer, filter: DocumentFilter): AsyncIterable<DocumentRecord[]>;
  count(viewer: Viewer, filter: DocumentFilter): Promise<number>;
  /** Per currency. Void and superseded documents are left out. */
  totals(viewer: Viewer, filter: DocumentFilter): Promise<Total[]>;
  /** Per group and currency, the largest first. A vendor's spellings and aliases make one group. */
  totalsBy(viewer: Viewer, filter: DocumentFilter, grouping: Grouping): Promise<GroupTotal[]>;
  withFile(viewer: Viewer, sha256: string): Promise<DocumentRecord | null>;
  /** A live document with the same vendor, day and amount. */
  lookalike(
    viewer: Viewer,
    purchase: Pick<DocumentRecord, 'vendor' | 'date' | 'total' | 'currency'>,
  ): Promise<DocumentRecord | null>;
}

const COUNTS = { status: { ne: 'void' }, supersededBy: null } as const;

export function createLookup(parts: { shelf: Shelf; vendors: Vendors; whereOf: Filtering; lessons: Lessons }): Lookup {
  const { shelf, vendors, whereOf, lessons } = parts;
  const { records } = shelf;

  async function counted(viewer: Viewer, filter: DocumentFilter): Promise<Where<DocumentRecord>> {
    return { ...(await whereOf(viewer, filter)), ...(filter.status !== 'void' && COUNTS) };
  }

  async function find(viewer: Viewer, callCode: string): Promise<DocumentRecord | null> {
    const document = await records.get(callCode.trim().toUpperCase());
    return document && canSee(viewer, document) ? document : null;
  }

  async function sum(viewer: Viewer, filter: DocumentFilter, groupBy: Grouping[]): Promise<GroupTotal[]> {
    const where = { ...(await whereOf(viewer, filter)), ...COUNTS, total: { ne: null } };
    const groups = await records.sum({ where, groupBy: ['status', 'currency', ...groupBy], field: 'total' });
    return addUp(groupBy[0] === 'vendor' ? underOneName(groups, await vendors.resolver()) : groups);
  }

  return {
    find,
    counted,
    async get(viewer, callCode) {
      const document = await find(viewer, callCode);
      if (document) return document;
      throw new ArsipError('missing', 'document.unknown', `There is no document ${callCode}. Check the code.`);
    },
    async findMany(viewer, callCodes) {
      const found = await records.find({ where: { id: { in: callCodes } } });
      const visible = new Map(found.filter((document) => canSee(viewer, document)).map((one) => [one.id, one]));
      return callCodes.flatMap((callCode) => visible.get(callCode) ?? []);
    },
    list: async (viewer, filter, page) =>
      findPage(records, { where: await whereOf(viewer, filter), orderBy: 'order', descending: true, ...page }),
    async *all(viewer, filter) {
      yield* inBatches(records, { where: await counted(viewer, filter), orderBy: 'order' });
    },
    count: async (viewer, filter) => records.count(await counted(viewer, filter)),
    totals: async (viewer, filter) => (await sum(viewer, filter, [])).map(({ group: _, ...total }) => total),
    totalsBy: (viewer, filter, grouping) => sum(viewer, filter, [grouping]),
    withFile: (viewer, sha256) => findOne(records, { liveFile: sha256, ...visibleTo(viewer) }, { orderBy: 'liveFile' }),
    async lookalike(viewer, { vendor, date, total, currency }) {
      if (!vendor || !date || total === null) return null;
      const keys = await vendors.aliasKeys((await lessons.recall(viewer.id, vendor)).vendor);
      const same = { vendorKey: { in: keys }, date, total, currency };
      return findOne(records, { ...same, ...COUNTS, ...visibleTo(viewer) }, { orderBy: 'total' });
    },
  };
}
