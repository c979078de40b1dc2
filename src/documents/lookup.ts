import { ArsipError } from '../lib/errors.ts';
import { codePart } from '../lib/text.ts';
import { canSee, type Viewer, visibleTo } from '../people/person.ts';
import { findOne, type Page } from '../platform/store/records.ts';
import { RECEIPT_TOPIC } from '../topics/catalog.ts';
import type { VendorCorrections } from '../vendors/corrections.ts';
import type { Vendors } from '../vendors/vendors.ts';
import { type NamedVersion, requireRevision, splitVersion } from './as-of.ts';
import type { DocumentRecord } from './document.ts';
import { casesOf, type DocumentFilter, type Filtering } from './filter.ts';
import { newestFiled } from './newest.ts';
import type { DocumentRepository } from './repository.ts';
import { type DocumentSort, sortedDocuments } from './sorting.ts';

const MAX_NAMESAKES = 20;

export interface Lookup {
  /** Null when there is none, or none that the viewer may see. */
  find(viewer: Viewer, callCode: string): Promise<DocumentRecord | null>;
  /** By its call code, or by its own number if no other has that. Throws a 404, or a 409 that names the choices. */
  get(viewer: Viewer, callCode: string): Promise<DocumentRecord>;
  /** As `get`, and also takes `CODE:REVISION`. */
  getVersion(viewer: Viewer, reference: string): Promise<NamedVersion>;
  /** The papers with this number. Void ones, copies and replaced ones give way to any other. */
  withNumber(viewer: Viewer, number: string): Promise<DocumentRecord[]>;
  /** Those of these documents that the viewer may see, in the order asked. */
  findMany(viewer: Viewer, callCodes: string[]): Promise<DocumentRecord[]>;
  /** Newest filed first, unless `sort` is given. */
  list(
    viewer: Viewer,
    filter: DocumentFilter,
    page: { limit: number; cursor?: string; sort?: DocumentSort },
  ): Promise<Page<DocumentRecord>>;
  /** The category as the viewer's documents spell it, if any has it. */
  categoryInUse(viewer: Viewer, name: string): Promise<string | null>;
  withFile(viewer: Viewer, sha256: string): Promise<DocumentRecord | null>;
  /** A live document of the same topic, a receipt by default, with the same vendor, day and amount. */
  lookalike(
    viewer: Viewer,
    purchase: Pick<DocumentRecord, 'vendor' | 'date' | 'total' | 'currency'> & { topic?: string },
  ): Promise<DocumentRecord | null>;
}

export function createLookup(parts: {
  repository: DocumentRepository;
  vendors: Vendors;
  whereOf: Filtering;
  corrections: VendorCorrections;
}): Lookup {
  const { repository, vendors, whereOf, corrections } = parts;
  const { records } = repository;

  async function find(viewer: Viewer, callCode: string): Promise<DocumentRecord | null> {
    const document = await records.get(callCode.trim().toUpperCase());
    return document && canSee(viewer, document) ? document : null;
  }

  async function list(
    viewer: Viewer,
    filter: DocumentFilter,
    { sort, ...page }: Parameters<Lookup['list']>[2],
  ): Promise<Page<DocumentRecord>> {
    const where = await whereOf(viewer, filter);
    return sort
      ? sortedDocuments(records, where, sort, viewer.currency).page(page)
      : newestFiled(records, filter, where, page);
  }

  async function withNumber(viewer: Viewer, number: string): Promise<DocumentRecord[]> {
    const where = { numberKey: codePart(number), ...visibleTo(viewer) };
    const all = await records.find({ where, orderBy: 'numberKey', limit: MAX_NAMESAKES });
    const live = all.filter(({ voided }) => !voided);
    const givesWay = ({ samePurchaseAs, supersededBy }: DocumentRecord): boolean =>
      live.some(({ id }) => id === samePurchaseAs || id === supersededBy);
    return [live.filter((one) => !givesWay(one)), live, all].find(({ length }) => length) ?? [];
  }

  async function get(viewer: Viewer, code: string): Promise<DocumentRecord> {
    const found = await find(viewer, code);
    const candidates = found ? [found] : await withNumber(viewer, code);
    const [document, another] = candidates;
    if (document && !another) return document;
    throw another
      ? ArsipError.of('conflict', 'document.unclear:among', { list: candidates.map(({ id }) => id).join(', ') })
      : ArsipError.of('missing', 'document.unknown', { code });
  }

  return {
    find,
    list,
    get,
    withNumber,
    async getVersion(viewer, reference) {
      const { code, revision } = splitVersion(reference);
      return requireRevision(await get(viewer, code), revision);
    },
    async findMany(viewer, callCodes) {
      const found = await records.find({ where: { id: { in: callCodes } } });
      const visible = new Map(found.filter((document) => canSee(viewer, document)).map((one) => [one.id, one]));
      return callCodes.flatMap((callCode) => visible.get(callCode) ?? []);
    },
    async categoryInUse(viewer, name) {
      for (const category of casesOf(name)) {
        if (await findOne(records, { category, ...visibleTo(viewer) }, { orderBy: 'order' })) return category;
      }
      return null;
    },
    withFile: (viewer, sha256) => findOne(records, { liveFile: sha256, ...visibleTo(viewer) }, { orderBy: 'liveFile' }),
    async lookalike(viewer, { vendor, date, total, currency, topic = RECEIPT_TOPIC }) {
      if (!vendor || !date || total === null) return null;
      // Asked for these alone, the store takes the index of days, which stays quick for a busy vendor or person.
      const sameSum = await records.find({ where: { date, total, currency }, orderBy: 'total' });
      const live = sameSum.filter(
        (one) => one.topic === topic && !one.voided && !one.supersededBy && canSee(viewer, one),
      );
      if (!live.length) return null;
      const keys = await vendors.aliasKeys((await corrections.recall(viewer.id, vendor)).vendor);
      return live.find(({ vendorKey }) => vendorKey && keys.includes(vendorKey)) ?? null;
    },
  };
}
