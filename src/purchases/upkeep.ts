import type { Documents } from '../documents/documents.ts';
import { inBatches, update } from '../platform/store/records.ts';
import { tiedTo } from './cluster.ts';
import { outdatedAmong } from './settling.ts';

/** The documents whose stored standing is not the one that their purchase gives. Work that is under way is no fault. */
export async function* misstated({ repository, purchaseSettling }: Documents): AsyncGenerator<string> {
  const { roleOf, loadCluster } = purchaseSettling;
  for await (const batch of inBatches(repository.records)) {
    for (const document of batch) {
      if (!tiedTo(document).length && !document.payment && roleOf(document) !== 'invoice') continue;
      const papers = await loadCluster(document.id);
      const isOutdated = outdatedAmong(papers).some(([{ id }]) => id === document.id);
      if (!isOutdated || papers.some(({ unsettled }) => unsettled)) continue;
      // A paper that is being tied to them is not among them yet.
      if (!(await repository.records.count({ unsettled: true }))) yield document.id;
    }
  }
}

/** For a repair, and after the topics have changed. */
export async function restateAll(documents: Documents): Promise<void> {
  for await (const callCode of misstated(documents)) {
    await update(documents.repository.records, callCode, () => ({ unsettled: true }));
    await documents.settle(callCode);
  }
}
