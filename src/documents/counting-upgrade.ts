import { inBatches, update } from '../platform/store/records.ts';
import type { Store } from '../platform/store/store.ts';
import { countingOf } from './counting.ts';
import { type DocumentRecord, documentCollection } from './document.ts';

/** As released. Where an operator's YAML differs, the first start counts again by that. */
const FORMAT_1_EXPENSE_TOPICS = ['FIN-01', 'FIN-02'];

function upgraded(stored: DocumentRecord): Partial<DocumentRecord> {
  // In format 1, `due` held the followers' marks.
  const unseen = stored.due as unknown as DocumentRecord['unseen'];
  const added = { unseen, due: null, countAs: null, samePurchaseAs: null };
  return { ...added, ...countingOf({ ...stored, ...added }, FORMAT_1_EXPENSE_TOPICS) };
}

/** Format 2: each document says whether it counts. None gets a due date, so none turns overdue. */
export async function addCounting(store: Store): Promise<void> {
  const documents = store.collection(documentCollection);
  for await (const batch of inBatches(documents)) {
    const old = batch.filter(({ unseen }) => !unseen);
    await Promise.all(old.map(({ id }) => update(documents, id, (one) => (one.unseen ? null : upgraded(one)))));
  }
}
