import { z } from 'zod';
import type { DocumentRecord } from '../documents/document.ts';
import type { DocumentRepository } from '../documents/repository.ts';
import { ArsipError } from '../lib/errors.ts';
import { requireRole, type Viewer, visibleTo } from '../people/person.ts';
import type { Task } from '../platform/jobs/tasks.ts';
import type { Platform } from '../platform/platform.ts';
import { findOne, idsWhere, update } from '../platform/store/records.ts';
import type { KnownVendor } from '../reading/reading.ts';
import { createKnownVendors } from './known.ts';
import { nameWords, vendorKeyOf } from './name.ts';

/** One way to name a vendor, with its key as id. A document keeps its own spelling and points here by the key. */
interface VendorRecord {
  id: string;
  /** Between spaces, for finding a vendor by a part of its name. */
  words: string;
  aliasOf: string | null;
  /** The graph has yet to hear of a change to `aliasOf`. */
  moved: boolean;
}

export const vendorViewSchema = z.object({
  name: z.string(),
  aliases: z.array(z.string()).describe('Its other spellings, and the names merged into it'),
  documents: z.number(),
});
export type VendorView = z.infer<typeof vendorViewSchema>;

/** From a key to that of the vendor which it was merged into, or to itself. */
export type Resolver = (key: string) => string;

/** Every name that is handed out comes from a document that the viewer may see. */
export interface Vendors {
  register(name: string): Promise<void>;
  /** Drops a name that no document has, unless others were merged into it. */
  unregister(name: string): Promise<void>;
  resolver(): Promise<Resolver>;
  /** The keys of this very vendor: its own and its aliases'. */
  aliasKeys(name: string): Promise<string[]>;
  /** The keys of the viewer's vendor of this name or, if there is none, of all whose names hold these words. */
  keysFor(viewer: Viewer, name: string): Promise<string[]>;
  /** Of these phrases, those that are the whole name of one of the viewer's vendors, each with its spelling. */
  recognize(viewer: Viewer, phrases: string[]): Promise<Map<string, string>>;
  /** The busiest first. With `part`, only those whose names hold these words. */
  list(viewer: Viewer, part?: string): Promise<VendorView[]>;
  /** Those of the viewer's recent documents, with what was printed to identify them. */
  known(viewer: Viewer): Promise<KnownVendor[]>;
  merge(viewer: Viewer, from: string, into: string): Promise<VendorView>;
  /** Makes a merged name a vendor of its own again. */
  split(viewer: Viewer, name: string): Promise<VendorView>;
  task: Task;
}

const spacedWords = (name: string): string => ` ${nameWords(name).join(' ')} `;

export function createVendors({
  store,
  repository,
}: Pick<Platform, 'store'> & { repository: DocumentRepository }): Vendors {
  const vendors = store.collection<VendorRecord>({
    name: 'vendors',
    indexes: { aliasOf: { fields: ['aliasOf'] }, moved: { fields: ['moved'] } },
  });
  const liveFor = (viewer: Viewer) => ({ ...visibleTo(viewer), status: { ne: 'void' } });

  async function loadAliases(): Promise<{ resolve: Resolver; widen(keys: string[]): string[] }> {
    const aliases = await vendors.find({ where: { aliasOf: { gt: '' } }, orderBy: 'aliasOf' });
    const parents = new Map(aliases.map(({ id, aliasOf }) => [id, aliasOf]));
    function resolve(key: string): string {
      // A set, so that two opposite merges made at the same moment cannot loop for ever.
      const chain = new Set([key]);
      for (const step of chain) chain.add(parents.get(step) ?? step);
      return [...chain].at(-1) ?? key;
    }
    function widen(keys: string[]): string[] {
      const roots = new Set(keys.map(resolve));
      return [...new Set([...roots, ...[...parents.keys()].filter((key) => roots.has(resolve(key)))])];
    }
    return { resolve, widen };
  }

  const resolver = async (): Promise<Resolver> => (await loadAliases()).resolve;
  const aliasKeys: Vendors['aliasKeys'] = async (name) => (await loadAliases()).widen([vendorKeyOf(name)]);

  async function keysHolding(part: string): Promise<string[]> {
    const holders = await idsWhere(vendors, { words: { contains: spacedWords(part) } });
    return (await loadAliases()).widen([vendorKeyOf(part), ...holders]);
  }

  async function anyDocument(viewer: Viewer, keys: string[]): Promise<DocumentRecord | null> {
    for (const vendorKey of keys) {
      const found = await findOne(repository.records, { vendorKey, ...liveFor(viewer) }, { orderBy: 'order' });
      if (found) return found;
    }
    return null;
  }

  async function describe(viewer: Viewer, keys?: string[]): Promise<VendorView[]> {
    const where = { ...liveFor(viewer), vendorKey: keys ? { in: keys } : { ne: null } };
    const groups = await repository.records.sum({ where, groupBy: ['vendor'] });
    const spellings = groups.map(({ key, count }) => ({ name: String(key[0]), count }));
    return groupSpellings(spellings, (await loadAliases()).resolve);
  }

  async function requireVendor(viewer: Viewer, name: string): Promise<VendorView> {
    const [vendor] = await describe(viewer, await aliasKeys(name));
    if (vendor) return vendor;
    throw ArsipError.of('missing', 'vendor.unknown', { name });
  }

  async function announceMove(key: string): Promise<void> {
    const vendor = await vendors.get(key);
    if (!vendor?.moved) return;
    await repository.markDue('search', { vendorKey: { in: (await loadAliases()).widen([key]) } });
    await vendors.replace({ ...vendor, moved: false });
  }

  async function move(key: string, aliasOf: string | null): Promise<void> {
    await update(vendors, key, () => ({ aliasOf, moved: true }));
    await announceMove(key);
  }

  return {
    aliasKeys,
    resolver,
    known: createKnownVendors(repository, resolver),
    async register(name) {
      const id = vendorKeyOf(name);
      if (!(await vendors.get(id))) await vendors.insert({ id, words: spacedWords(name), aliasOf: null, moved: false });
    },
    async unregister(name) {
      const id = vendorKeyOf(name);
      const isUsed = (await repository.records.count({ vendorKey: id })) || (await vendors.count({ aliasOf: id }));
      if (!isUsed) await vendors.remove({ id });
    },
    async keysFor(viewer, name) {
      const exact = await aliasKeys(name);
      return (await anyDocument(viewer, exact)) ? exact : keysHolding(name);
    },
    async recognize(viewer, phrases) {
      const keys = phrases.map(vendorKeyOf);
      const { widen } = await loadAliases();
      const spellings = new Map<string, string>();
      for (const { id } of await vendors.find({ where: { id: { in: keys } } })) {
        const spelling = (await anyDocument(viewer, widen([id])))?.vendor;
        if (spelling) for (const phrase of phrases.filter((_, at) => keys[at] === id)) spellings.set(phrase, spelling);
      }
      return spellings;
    },
    list: async (viewer, part) => describe(viewer, part ? await keysHolding(part) : undefined),
    async merge(viewer, from, into) {
      requireRole(viewer, 'admin');
      for (const name of [from, into]) await requireVendor(viewer, name);
      const { resolve } = await loadAliases();
      const [source, target] = [resolve(vendorKeyOf(from)), resolve(vendorKeyOf(into))];
      if (source !== target) await move(source, target);
      return requireVendor(viewer, into);
    },
    async split(viewer, name) {
      requireRole(viewer, 'admin');
      await move(vendorKeyOf(name), null);
      return requireVendor(viewer, name);
    },
    task: { queue: 'vendors', concurrency: 1, run: announceMove, unfinished: () => idsWhere(vendors, { moved: true }) },
  };
}

/** A vendor goes by the commonest spelling of the name that the others were merged into. */
export function groupSpellings(spellings: { name: string; count: number }[], resolve: Resolver): VendorView[] {
  const ranked = spellings
    .map((spelling) => ({ ...spelling, key: vendorKeyOf(spelling.name) }))
    .map((spelling) => ({ ...spelling, merged: Number(resolve(spelling.key) !== spelling.key) }))
    .sort((a, b) => a.merged - b.merged || b.count - a.count || a.name.localeCompare(b.name));
  const vendors = new Map<string, VendorView>();
  for (const { name, count, key } of ranked) {
    const vendor = vendors.get(resolve(key)) ?? { name, aliases: [], documents: 0 };
    if (name !== vendor.name && !vendor.aliases.includes(name)) vendor.aliases.push(name);
    vendor.documents += count;
    vendors.set(resolve(key), vendor);
  }
  return [...vendors.values()].sort((a, b) => b.documents - a.documents || a.name.localeCompare(b.name));
}
