/** How stored data is brought up to date, at every start and after every restore. */

import { endOutrunApprovals } from './documents/approval.ts';
import { addCounting } from './documents/counting-upgrade.ts';
import { inSteps, type Migration, migrate } from './platform/store/format.ts';
import type { Store } from './platform/store/store.ts';
import { addPurchases } from './purchases/upgrade.ts';
import { scheduleRecheck } from './recheck/run.ts';
import { holdEarlierRecords } from './retention/hold.ts';
import { upgradeApprovalExample } from './workflows/approvals/example-upgrade.ts';

/** Each feature supplies its own steps. They run in this order, and after a crash all of them run again. */
const TO_FORMAT_2: Migration[] = [
  endOutrunApprovals,
  addCounting,
  addPurchases,
  scheduleRecheck,
  upgradeApprovalExample,
  holdEarlierRecords,
];

/** The first entry turns format 1 into 2, the second 2 into 3, and so on up to `FORMAT_VERSION`. */
export const MIGRATIONS: readonly Migration[] = [inSteps(TO_FORMAT_2)];

export const upgrade = (store: Store): Promise<void> => migrate(store, MIGRATIONS);
