/** Notices when a line of a claim that is handed in stops counting. Only a change to a tied document sets it going. */
import { documentChanged } from '../documents/document.ts';
import type { Documents } from '../documents/documents.ts';
import { type Task, tryEnqueue } from '../platform/jobs/tasks.ts';
import type { Platform } from '../platform/platform.ts';
import type { Collection } from '../platform/store/store.ts';
import { type Claim, isPending } from './claim.ts';
import type { Claimable } from './claimable.ts';
import type { ClaimTelling } from './telling.ts';

const QUEUE = 'claim-lapses';

export function watchForLapses(
  parts: Pick<Platform, 'events' | 'jobs' | 'log'> & {
    documents: Documents;
    records: Collection<Claim>;
    claimable: Claimable;
    telling: ClaimTelling;
  },
): { task: Task; close(): void } {
  const { events, documents, records, claimable, telling } = parts;

  async function lookAt(callCode: string): Promise<void> {
    const papers = await documents.purchaseSettling.loadCluster(callCode);
    for (const id of new Set(papers.flatMap(({ claimId }) => claimId ?? []))) {
      const claim = await records.get(id);
      if (!claim || !isPending(claim)) continue;
      for (const { callCode: code, obstacle } of await claimable.linesOf(claim)) {
        // An erased line leaves its claim, which is told as a step of its own.
        const isConcerned = papers.some((paper) => paper.id === code && !paper.erased);
        if (obstacle && isConcerned) await telling.ofLapse(claim, code, obstacle);
      }
    }
  }

  return {
    task: { queue: QUEUE, concurrency: 1, run: lookAt, unfinished: async () => [] },
    close: events.subscribe(documentChanged, ({ callCode, isTied }) => isTied && tryEnqueue(parts, QUEUE, callCode)),
  };
}
