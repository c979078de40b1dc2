import type { PayableSource } from '../bank/matching/payable.ts';
import type { Documents } from '../documents/documents.ts';
import type { ErasureStep } from '../erasure/traces.ts';
import type { Notifications } from '../notifications/notifications.ts';
import type { People } from '../people/people.ts';
import type { Task } from '../platform/jobs/tasks.ts';
import type { Platform } from '../platform/platform.ts';
import type { Policy } from '../policy/policy.ts';
import type { Catalog } from '../topics/catalog.ts';
import { type ClaimAccess, createClaimAccess } from './access.ts';
import { claimCollection } from './claim.ts';
import { type Claimable, createClaimable } from './claimable.ts';
import { type ClaimDeciding, createClaimDeciding } from './deciding.ts';
import { type ClaimDrafting, createClaimDrafting } from './drafting.ts';
import { watchForLapses } from './lapses.ts';
import { createOwing, type Owing } from './owed.ts';
import { type ClaimRefunds, createClaimRefunds } from './refunds.ts';
import { createRepaidClaimFinder, type RepaidClaimFinder } from './repaid.ts';
import { claimRepayments } from './repayments.ts';
import { createClaimRepository } from './repository.ts';
import { createClaimTelling } from './telling.ts';
import { forgetInClaims, holdingAmounts } from './upkeep.ts';
import { type ClaimViewing, createClaimViewing } from './view.ts';

/** Paying people back: draft, submitted, then rejected or approved, then paid. */
export interface Claims extends ClaimAccess, ClaimDrafting, ClaimDeciding {
  claimable: Claimable;
  refunds: ClaimRefunds;
  view: ClaimViewing;
  owed: Owing;
  repayments: PayableSource;
  repaidBy: RepaidClaimFinder;
  forget: ErasureStep;
  tasks: Task[];
  close(): void;
}

export function createClaims(
  parts: Pick<Platform, 'store' | 'events' | 'jobs' | 'log'> & {
    documents: Documents;
    people: People;
    catalog: Catalog;
    policy: Policy;
    notifications: Notifications;
  },
): Claims {
  const { store, documents, people, policy } = parts;
  const records = store.collection(claimCollection);
  const access = createClaimAccess({ records }, policy);
  const claimable = createClaimable(documents, records);
  const refunds = createClaimRefunds(documents);
  const view = createClaimViewing({ ...parts, access, claimable, refunds });
  const telling = createClaimTelling({ ...parts, access, view });
  const repository = createClaimRepository({ ...parts, tell: telling.ofStep });
  const lapses = watchForLapses({ ...parts, records, claimable, telling });
  documents.guards.add(holdingAmounts(repository));
  return {
    ...access,
    ...createClaimDrafting({ repository, access, claimable, documents }),
    ...createClaimDeciding({ repository, access, claimable }),
    claimable,
    refunds,
    view,
    owed: createOwing({ repository, claimable, people }),
    repayments: claimRepayments({ repository, claimable, people }),
    repaidBy: createRepaidClaimFinder({ ...parts, repository, access }),
    forget: forgetInClaims(repository),
    tasks: [repository.task, lapses.task],
    close: lapses.close,
  };
}
