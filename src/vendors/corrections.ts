import { contentAt, type DocumentRecord, revisionOf, statedFields } from '../documents/document.ts';
import type { DocumentRepository } from '../documents/repository.ts';
import { idFrom } from '../lib/ids.ts';
import type { Platform } from '../platform/platform.ts';
import { findOne } from '../platform/store/records.ts';
import { isNearSpelling, vendorKeyOf } from './name.ts';

/** A correction to repeat. Each owner has their own, so that one never tells of another's documents. */
interface VendorCorrection {
  id: string;
  value: string;
  /** The version that taught it. */
  source: string;
}

export interface VendorCorrections {
  /** The name and the category that this owner's corrections give a vendor. */
  recall(ownerId: string, vendor: string): Promise<{ vendor: string; category: string | null }>;
  /** Learns from the newest version of a document, or forgets what the version that it undoes had taught. */
  learn(document: DocumentRecord): Promise<void>;
  /** Forgets what any of its versions has taught. */
  unlearn(document: DocumentRecord): Promise<void>;
}

const CORRECTIONS = { name: 'lessons' };

export async function renameCorrectedCategory(store: Platform['store'], from: string, to: string): Promise<void> {
  const corrections = store.collection<VendorCorrection>(CORRECTIONS);
  const taught = await corrections.find({ where: { value: from } });
  if (taught.length) await corrections.replaceMany(taught.map((correction) => ({ ...correction, value: to })));
}

export function createVendorCorrections({
  store,
  repository,
}: Pick<Platform, 'store'> & { repository: DocumentRepository }): VendorCorrections {
  const corrections = store.collection<VendorCorrection>(CORRECTIONS);
  const idOf = (ownerId: string, field: 'vendor' | 'category', vendor: string): string =>
    idFrom(ownerId, field, vendorKeyOf(vendor));

  /** Changing Shell to BP says that this purchase was at BP, not that every Shell is. */
  async function wasMisspelled(document: DocumentRecord, wrong: string, right: string): Promise<boolean> {
    const wasRead = !statedFields(document.versions.slice(0, -1)).has('vendor');
    if (!wasRead && !isNearSpelling(wrong, right)) return false;
    const stillUsed = { vendorKey: vendorKeyOf(wrong), ownerId: document.ownerId, status: { ne: 'void' } };
    return (
      (wasRead && isNearSpelling(wrong, right)) || !(await findOne(repository.records, stillUsed, { orderBy: 'order' }))
    );
  }

  return {
    async recall(ownerId, stated) {
      const vendor = (await corrections.get(idOf(ownerId, 'vendor', stated)))?.value ?? stated;
      return { vendor, category: (await corrections.get(idOf(ownerId, 'category', vendor)))?.value ?? null };
    },
    unlearn: async ({ id, versions }) =>
      void (await corrections.remove({ source: { in: versions.map((_, revision) => `${id}:${revision}`) } })),
    async learn(document) {
      const { id, ownerId, vendor, category } = document;
      const revision = revisionOf(document);
      const { stated = [], undoes } = document.versions[revision] ?? {};
      if (undoes !== undefined) return void (await corrections.remove({ source: `${id}:${undoes}` }));
      if (!vendor || !revision) return;
      const teach = (field: 'vendor' | 'category', about: string, value: string): Promise<unknown> =>
        corrections.putMany([{ id: idOf(ownerId, field, about), value, source: `${id}:${revision}` }]);

      const before = contentAt(document, revision - 1);
      if (stated.includes('category') && category && category !== before.category) {
        await teach('category', vendor, category);
      }
      if (stated.includes('vendor') && before.vendor && vendor !== before.vendor) {
        await corrections.remove({ id: idOf(ownerId, 'vendor', vendor) });
        if (await wasMisspelled(document, before.vendor, vendor)) await teach('vendor', before.vendor, vendor);
      }
    },
  };
}
