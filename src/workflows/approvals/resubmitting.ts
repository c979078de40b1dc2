import { mayResubmit } from '../../documents/approval.ts';
import type { DocumentRecord } from '../../documents/document.ts';
import { viewOf } from '../../documents/view.ts';
import { now } from '../../lib/dates.ts';
import { ArsipError } from '../../lib/errors.ts';
import { idFrom } from '../../lib/ids.ts';
import { localizerFor } from '../../lib/localizer.ts';
import { errorOf } from '../../lib/stored-error.ts';
import { OPERATOR, type Viewer } from '../../people/person.ts';
import { inBatches } from '../../platform/store/records.ts';
import type { WorkflowDependencies } from '../dependencies.ts';
import type { RunRepository } from '../runs/repository.ts';
import { type Run, stateOf } from '../runs/run.ts';
import type { Runs } from '../runs/runs.ts';
import type { StepLog } from '../runs/step-log.ts';
import { valueAt } from '../state.ts';
import { describeOutcome } from './request.ts';

const WAIT_MS = 10_000;

/** Puts a document to its approvers again, after a rejection, a lapse or a change. It gives the document after that. */
export type Resubmit = (viewer: Viewer, callCode: string) => Promise<DocumentRecord>;

/** A new run starts at the very step that asked before, so that nobody gets round a rejection by way of another approver. */
export function createResubmit(
  parts: WorkflowDependencies & { repository: RunRepository; stepLog: StepLog; runs: Runs },
): Resubmit {
  const { documents, repository, stepLog, runs } = parts;

  async function lastToAsk({ id, filedAt }: DocumentRecord): Promise<Run | null> {
    const where = { startedAt: { gte: filedAt }, state: { contains: id } };
    const query = { where, orderBy: 'startedAt', descending: true, mayBeLong: true } as const;
    for await (const batch of inBatches(repository.records, query)) {
      const run = batch.find(({ approval, pastApprovals }) => (approval ?? pastApprovals.at(-1))?.callCode === id);
      if (!run) continue;
      const step = run.approval ? run : (await stepLog.read(run)).findLast(({ type }) => type === 'approval');
      return step ? { ...run, nodeId: step.nodeId } : null;
    }
    return null;
  }

  function again(run: Run, id: string, document: DocumentRecord): Run {
    const state = stateOf(run);
    const shown = valueAt(state, 'document.callCode') === document.id && { document: viewOf(document) };
    return {
      ...run,
      ...{ id, status: 'running', stepsDone: 0, retries: 0, plainSteps: [] },
      state: JSON.stringify({ ...state, ...shown }),
      ...{ pinned: null, approval: null, pastApprovals: [], output: null, error: null, errorPhrase: undefined },
      ...{ dueAt: now(), startedAt: now(), endedAt: null },
    };
  }

  return async (viewer, callCode) => {
    const localizer = localizerFor(viewer.locale);
    const document = await documents.get(viewer, callCode);
    const { id: code, approval } = document;
    if (document.voided) throw ArsipError.of('conflict', 'approval.wrong_state:void', { code });
    if (approval && !mayResubmit(document))
      throw ArsipError.of('conflict', 'approval.wrong_state', { code, outcome: describeOutcome(approval, localizer) });
    const earlier = approval && (await lastToAsk(document));
    if (!earlier) throw ArsipError.of('conflict', 'approval.wrong_state:never', { code });

    // One outcome is resubmitted once, however often and by whomever.
    const run = await repository.add(again(earlier, idFrom('resubmit', code, approval.at), document));
    await (run.status === 'failed' ? runs.retry(OPERATOR, run.id) : repository.wake(run));
    const settled = await runs.settled(OPERATOR, run.id, { timeoutMs: WAIT_MS }).catch(() => run);
    if (settled.status === 'failed')
      throw ArsipError.of('conflict', 'approval.not_asked', { problem: errorOf(settled, localizer) ?? '' });
    return documents.get(viewer, code);
  };
}
