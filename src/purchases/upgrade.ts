import { derivedFrom } from '../documents/content.ts';
import { type DocumentRecord, documentCollection } from '../documents/document.ts';
import { inBatches, update } from '../platform/store/records.ts';
import type { Store } from '../platform/store/store.ts';
import { UNTIED } from './purchase.ts';

const isUpgraded = ({ citesAny }: Partial<DocumentRecord>): boolean => citesAny !== undefined;

function upgraded(stored: DocumentRecord): Partial<DocumentRecord> | null {
  const { paperTotal } = derivedFrom(stored);
  return isUpgraded(stored) ? null : { ...UNTIED, payments: [], paperTotal, predatesPayments: true };
}

/** Format 2: each document is a purchase of its own, and an invoice is neither paid nor unpaid until someone says. */
export async function addPurchases(store: Store): Promise<void> {
  const documents = store.collection(documentCollection);
  for await (const batch of inBatches(documents))
    await Promise.all(batch.filter((one) => !isUpgraded(one)).map(({ id }) => update(documents, id, upgraded)));
}
