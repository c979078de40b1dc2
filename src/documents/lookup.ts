import { ArsipError } from '../lib/errors.ts';
import { canSee, type Viewer, visibleTo } from '../people/person.ts';
import { findOne, findPage, inBatches, type Page } from '../platform/store/records.ts';
import type { Where } from '../platform/store/store.ts';
import type { Lessons } from '../vendors/lessons.ts';
import type { Vendors } from '../vendors/vendors.ts';
import type { DocumentRecord } from './document.ts';
import { casesOf, type DocumentFilter, type Filtering } from './filter.ts';
import type { Shelf } from './shelf.ts';
import { addUp, type GroupTotal, underOneName } from './totals.ts';
import type { Total } from './view.ts';

export type Grouping = 'vendor' | 'category' | 'date' | 'month' | 'ownerId' | 'departmentId' | 'topic';

type Summand = 'total' | 'tax';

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
  callCodes(viewer: Viewer, filter: DocumentFilter): Promise<string[]>;
  count(viewer: Viewer, filter: DocumentFilter): Promise<number>;
  /** The first matches that count, by day or by total. Ranking by total leaves out documents without one. */
  ranked(
    viewer: Viewer,
    filter: DocumentFilter,
    order: { by: 'date' | 'total'; descending: boolean; limit: number },
  ): Promise<DocumentRecord[]>;
  /** The matches that count, with or without an amount, per group. A vendor has a row for each spelling, under one name. */
  countsBy(
    viewer: Viewer,
    filter: DocumentFilter,
    grouping: Grouping,
  ): Promise<{ group: string | null; count: number }[]>;
  /** The category as the viewer's documents spell it, if any has it. */
  categoryInUse(viewer: Viewer, name: string): Promise<string | null>;
  /** Per currency. Void and superseded documents are left out. */
  totals(viewer: Viewer, filter: DocumentFilter, field?: Summand): Promise<Total[]>;
  /** Per group and currency, the largest first. A vendor's spellings and aliases make one group. */
  totalsBy(viewer: Viewer, filter: DocumentFilter, grouping: Grouping, field?: Summand): Promise<GroupTotal[]>;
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

  async function sum(
    viewer: Viewer,
    filter: DocumentFilter,
    groupBy: Grouping[],
    field: Summand = 'total',
  ): Promise<GroupTotal[]> {
    const where = { ...(await whereOf(viewer, filter)), ...COUNTS, [field]: { ne: null } };
    const groups = await records.sum({ where, groupBy: ['status', 'currency', ...groupBy], field });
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
    async callCodes(viewer, filter) {
      const groups = await records.sum({ where: await counted(viewer, filter), groupBy: ['id'] });
      return groups.map(({ key }) => String(key[0]));
    },
    count: async (viewer, filter) => records.count(await counted(viewer, filter)),
    async ranked(viewer, filter, { by, descending, limit }) {
      // Null sorts first, and a document without the value is neither the smallest nor the earliest.
      const valued = (by === 'total' || !descending) && { [by]: { ne: null } };
      return records.find({ where: { ...(await counted(viewer, filter)), ...valued }, orderBy: by, descending, limit });
    },
    async countsBy(viewer, filter, grouping) {
      const groups = await records.sum({ where: await counted(viewer, filter), groupBy: [grouping] });
      const named = grouping === 'vendor' ? underOneName(groups, await vendors.resolver()) : groups;
      return named.map(({ key, count }) => ({ group: key[0] as string | null, count }));
    },
    async categoryInUse(viewer, name) {
      for (const category of casesOf(name)) {
        if (await findOne(records, { category, ...visibleTo(viewer) }, { orderBy: 'date' })) return category;
      }
      return null;
    },
    totals: async (viewer, filter, field) =>
      (await sum(viewer, filter, [], field)).map(({ group: _, ...total }) => total),
    totalsBy: (viewer, filter, grouping, field) => sum(viewer, filter, [grouping], field),
    withFile: (viewer, sha256) => findOne(records, { liveFile: sha256, ...visibleTo(viewer) }, { orderBy: 'liveFile' }),
    async lookalike(viewer, { vendor, date, total, currency }) {
      if (!vendor || !date || total === null) return null;
      const keys = await vendors.aliasKeys((await lessons.recall(viewer.id, vendor)).vendor);
      const same = { vendorKey: { in: keys }, date, total, currency };
      return findOne(records, { ...same, ...COUNTS, ...visibleTo(viewer) }, { orderBy: 'total' });
    },
  };
}
