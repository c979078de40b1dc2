import { contentAt, type DocumentRecord, revisionOf } from '../../documents/document.ts';
import { NO_REMAINS } from '../../documents/erasing.ts';
import { follow } from '../../documents/follow.ts';
import { type ErasureStep, tracesOf } from '../../erasure/traces.ts';
import { share } from '../../lib/async.ts';
import { canSee } from '../../people/person.ts';
import type { Task } from '../../platform/jobs/tasks.ts';
import type { Collection } from '../../platform/store/store.ts';
import { wakeIfLeftToClaim } from '../approvals/own-money.ts';
import type { WorkflowDependencies } from '../dependencies.ts';
import type { RunRepository } from '../runs/repository.ts';
import type { Runs } from '../runs/runs.ts';
import { hears, listeners, type Workflow } from '../workflow.ts';
import { isUndecided, stateAt } from './document-state.ts';

/** Sets off the listening workflows once for each version of each document. */
export function followDocuments(
  parts: WorkflowDependencies & {
    workflows: Collection<Workflow>;
    runs: Runs;
    repository: RunRepository;
    forget: ErasureStep;
  },
): Task {
  const { workflows, runs, people } = parts;

  const isListening = share(async () => (await workflows.count({ listeningSince: { ne: null } })) > 0);

  async function offer(workflow: Workflow, document: DocumentRecord): Promise<void> {
    const author = await people.viewer(workflow.authorId ?? '');
    // With its author disabled the run begins and fails, which tells the admins and can be retried.
    if (author && !canSee(author, document)) return;
    for (const [revision, version] of document.versions.entries()) {
      const event = revision ? 'document.changed' : 'document.filed';
      if (revision < (document.unseen.workflows ?? 0) || !hears(workflow, event, version.at)) continue;
      const state = {
        event,
        ...(await stateAt(parts, document, revision, Object.keys(revision ? version.changes : contentAt(document, 0)))),
      };
      await runs.setOff(workflow, {
        cause: `${document.id}:${revision}`,
        provokedBy: version.cause,
        origin: 'event',
        state,
      });
    }
    await offerTakeover(workflow, document);
  }

  /** A paper that comes to count in another's place, or is called separate. A new version has told of that already. */
  async function offerTakeover(workflow: Workflow, document: DocumentRecord): Promise<void> {
    const { id, tookOverAt, counted, unseen } = document;
    const [event, revision] = ['document.changed' as const, revisionOf(document)];
    if (!tookOverAt || !counted || (unseen.workflows ?? 0) <= revision || !hears(workflow, event, tookOverAt)) return;
    const state = { event, ...(await stateAt(parts, document, revision, ['counted'], isUndecided(document))) };
    await runs.setOff(workflow, { cause: `${id}:${tookOverAt}`, origin: 'event', state });
  }

  /** One that was erased while it was being offered has just been copied into new runs. */
  async function forgetErased(offered: DocumentRecord[]): Promise<void> {
    const ids = offered.flatMap(({ id, erased }) => (erased ? [] : id));
    const where = { id: { in: ids }, 'erased.id': { gte: '' } };
    for (const document of await parts.documents.repository.records.find({ where })) {
      await parts.forget(tracesOf(document, NO_REMAINS, async () => {}));
      await parts.store.scrub?.();
    }
  }

  // While no workflow listens, a filing is spared the write that says that they have seen it.
  parts.documents.repository.guards.add(async (before, { unseen }) =>
    before || (await isListening()) ? undefined : { unseen: { ...unseen, workflows: null } },
  );

  /** Until it is settled, a second paper of a purchase looks like new spending. */
  async function settled(due: DocumentRecord[]): Promise<DocumentRecord[]> {
    const documents: DocumentRecord[] = [];
    for (const one of due) documents.push((one.unsettled && (await parts.documents.settle(one.id))) || one);
    return documents;
  }

  return follow(parts.documents.repository, 'workflows', async (due) => {
    const documents = await settled(due);
    const listening = await listeners(workflows);
    for (const workflow of listening) {
      for (const document of documents) await offer(workflow, document);
    }
    for (const document of documents) await wakeIfLeftToClaim(parts.repository, document);
    if (listening.length) await forgetErased(documents);
  });
}
