import { createKeyedMutex } from '../../lib/async.ts';
import { findOne } from '../../platform/store/records.ts';
import type { NodeExecution } from '../nodes/node.ts';
import type { RunRepository } from '../runs/repository.ts';
import type { ApprovalRequest } from '../runs/run.ts';

/** Stores a new request with its run. False when another run is already asking the same question. */
export type ClaimRequest = (visit: NodeExecution, request: ApprovalRequest) => Promise<boolean>;

/** A document that is corrected right after its filing sets off two runs. The approvers hear from one of them. */
export function createClaimRequest(repository: RunRepository): ClaimRequest {
  const withLock = createKeyedMutex();
  return async ({ run, keep }, request) => {
    const { callCode } = request;
    if (run.origin !== 'event' || !callCode) return true;
    return withLock(callCode, async () => {
      const twin = await findOne(repository.records, {
        status: { in: ['running', 'waiting'] },
        workflowId: run.workflowId,
        nodeId: run.nodeId,
        'approval.callCode': callCode,
        'approval.decision': null,
      });
      if (twin && twin.id !== run.id) return false;
      await keep((current) => (current.approval ? null : { approval: request }));
      return true;
    });
  };
}
