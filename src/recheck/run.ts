import { documentCollection } from '../documents/document.ts';
import { newId } from '../lib/ids.ts';
import type { Collection, Store } from '../platform/store/store.ts';

export const RUN_ID = 'run';

/** The one pass over the documents. It goes on where it was after a restart. */
export interface RecheckRun {
  id: string;
  /** Documents filed from then on are not earlier ones. It also tells one run from the next. */
  before: string;
  /** The `order` of the last document that was looked at. */
  reached: string;
  checked: number;
  running: boolean;
}

export const runsIn = (store: Store): Collection<RecheckRun> => store.collection({ name: 'recheck_runs' });

export const newRun = (): RecheckRun => ({ id: RUN_ID, before: newId(), reached: '', checked: 0, running: true });

/** Format 2: the reader has learnt kinds of paper, so what it filed before is read again for the admins to review. */
export async function scheduleRecheck(store: Store): Promise<void> {
  if (await store.collection(documentCollection).count()) await runsIn(store).insert(newRun());
}
