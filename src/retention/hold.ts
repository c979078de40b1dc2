import { type Instant, now } from '../lib/dates.ts';
import type { Collection, Store } from '../platform/store/store.ts';

export const HOLDS = 'retention_holds';
export const UPGRADE_HOLD = 'upgrade';

/** Nothing that was stored before a hold is pruned. */
export const holdsIn = (store: Store): Collection<{ id: string; before: Instant }> => store.collection({ name: HOLDS });

/** Format 2: format 1 kept everything, so what it stored stays until the operator agrees. */
export async function holdEarlierRecords(store: Store): Promise<void> {
  await holdsIn(store).putMany([{ id: UPGRADE_HOLD, before: now() }]);
}
