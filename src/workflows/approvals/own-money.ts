/** The policy leaves an expense to its claim, also when it turns out to be own money after approval was asked for. */
import type { DocumentRecord } from '../../documents/document.ts';
import { now } from '../../lib/dates.ts';
import type { WorkflowDependencies } from '../dependencies.ts';
import type { NodeExecution } from '../nodes/node.ts';
import type { RunRepository } from '../runs/repository.ts';
import { POLICY_WORKFLOW } from './policy-workflow.ts';
import { announceToApprovers } from './request.ts';

/** What was decided on or has lapsed comes back only by Resubmit, and is then meant to be asked. */
const isLeftToClaim = ({ paidWith, approval, decisions = [] }: DocumentRecord): boolean =>
  paidWith === 'own' && !decisions.length && (!approval || approval.status === 'pending');

/** Takes back the run's request, unless it is decided. True when there is nothing left to ask. */
export async function leaveToClaim(
  parts: WorkflowDependencies,
  { run, keep }: NodeExecution,
  document: DocumentRecord,
): Promise<boolean> {
  if (run.workflowId !== POLICY_WORKFLOW || run.origin !== 'event' || !isLeftToClaim(document)) return false;
  if (!run.approval) return true;
  await parts.documents.recordApproval(document.id, null);
  const kept = await keep(({ approval }) => (approval?.decision ? null : { approval: null }));
  announceToApprovers(parts, run.approval);
  return !kept.approval;
}

/** Wakes the policy's run about a changed document, if it has a request to take back. */
export async function wakeIfLeftToClaim(repository: RunRepository, document: DocumentRecord): Promise<void> {
  if (!document.approval || !isLeftToClaim(document)) return;
  const where = { status: 'waiting', workflowId: POLICY_WORKFLOW, 'approval.callCode': document.id };
  for (const run of await repository.records.find({ where, orderBy: 'startedAt' }))
    await repository.wake(await repository.change(run, () => ({ dueAt: now() })));
}
