import { createKeyedMutex } from '../../lib/async.ts';
import { fromNow } from '../../lib/dates.ts';
import type { NodeExecution } from '../nodes/node.ts';
import type { RunRepository } from '../runs/repository.ts';
import type { ApprovalRequest, Run } from '../runs/run.ts';
import { POLICY_WORKFLOW } from './policy-workflow.ts';

/** How long the policy waits to see whether another workflow will ask the same people. */
const GIVE_WAY_MS = 20_000;

/** Stores a new request with its run, unless another run is asking the same question, or `later` may be about to. */
export type ClaimRequest = (visit: NodeExecution, request: ApprovalRequest) => Promise<'claimed' | 'taken' | 'later'>;

function asksTheSame(other: Run, run: Run, { callCode, approverIds }: ApprovalRequest): boolean {
  const { approval } = other;
  if (approval?.callCode !== callCode || approval.decision) return false;
  if (other.workflowId === run.workflowId) return other.nodeId === run.nodeId;
  return run.workflowId === POLICY_WORKFLOW && approverIds.some((id) => approval.approverIds.includes(id));
}

/**
 * A document that is corrected right after its filing sets off two runs, and an office's own workflow may ask what the
 * policy would. The approvers hear from one of them.
 */
export function createClaimRequest(repository: RunRepository): ClaimRequest {
  const withLock = createKeyedMutex();
  return async ({ run, keep }, request) => {
    const { callCode } = request;
    if (run.origin !== 'event' || !callCode) return 'claimed';
    return withLock(callCode, async () => {
      const about = [{ 'approval.callCode': callCode }, { state: { contains: callCode } }];
      const where = { status: { in: ['running', 'waiting'] }, id: { ne: run.id }, anyOf: about };
      const others = await repository.records.find({ where, orderBy: 'startedAt' });
      if (others.some((other) => asksTheSame(other, run, request))) return 'taken';
      const givesWay = run.workflowId === POLICY_WORKFLOW && run.startedAt > fromNow(-GIVE_WAY_MS);
      if (givesWay && others.some(({ workflowId, status }) => workflowId !== POLICY_WORKFLOW && status === 'running'))
        return 'later';
      await keep((current) => (current.approval ? null : { approval: request }));
      return 'claimed';
    });
  };
}
