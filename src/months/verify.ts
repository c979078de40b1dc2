import { isDeepStrictEqual } from 'node:util';
import type { Documents } from '../documents/documents.ts';
import type { Store } from '../platform/store/store.ts';
import type { Finding } from '../upkeep/finding.ts';
import { monthCollection } from './month.ts';
import { totalsOfMonth } from './sealing.ts';

/** A closed month still has the totals that it was closed with, and an open one has no sealed document. */
export async function* verifyMonths(parts: { store: Store; documents: Documents }): AsyncGenerator<Finding> {
  const { store, documents } = parts;
  for (const { id: month, status, totals, alignAt } of await store.collection(monthCollection).find()) {
    const fault = (detail: string): Finding => ({ kind: 'changed month', subject: month, detail });
    if (totals && !isDeepStrictEqual({ ...totals }, await totalsOfMonth(documents, month)))
      yield fault(`its totals are no longer ${Object.entries(totals).flat().join(' ') || 'nothing'}`);
    const misfits = { month, 'seal.counted': status === 'closed' ? null : { ne: null } };
    if (!alignAt && (await documents.repository.records.count(misfits)))
      yield fault(`it is ${status}, but some of its documents are not; close and reopen it to mend that`);
  }
}
