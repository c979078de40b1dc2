import type { Card } from '../../cards/card.ts';
import { factsChangedSince } from '../../documents/approval.ts';
import { type Approval, contentAt, type DocumentRecord, revisionOf } from '../../documents/document.ts';
import { viewOf } from '../../documents/view.ts';
import { type Localizer, phrase } from '../../lib/localizer.ts';
import { defineEvent } from '../../platform/events/events.ts';
import type { WorkflowDependencies } from '../dependencies.ts';
import type { ApprovalRequest, Run } from '../runs/run.ts';

/** What waits for this person's decision has changed. */
export const approvalsChanged = defineEvent<{ personId: string }>('approvals.changed');

export function announceToApprovers({ events }: WorkflowDependencies, { approverIds }: ApprovalRequest): void {
  for (const personId of approverIds) events.publish(approvalsChanged, { personId });
}

/** The request as an approver sees it. Each button remembers the revision that stood on the card. */
export function questionOf(
  run: Run,
  request: ApprovalRequest,
  document: DocumentRecord | null,
  localizer: Localizer,
): Card {
  const { cause, requester, message } = request;
  const about = { requestId: cause, ...(document && { revision: revisionOf(document) }) };
  const button = (label: string, decision: string) => ({
    label,
    tool: 'decide_approval',
    input: { ...about, decision },
    choice: cause,
  });
  const asking = phrase('workflows.approval.asks', { requester, name: run.label ?? run.name });
  return {
    text: localizer.say(message ?? asking),
    documents: document ? [viewOf(document)] : [],
    buttons: [
      button(localizer.t('workflows.approval.approve'), 'approved'),
      button(localizer.t('workflows.approval.reject'), 'rejected'),
    ],
  };
}

/** Whether anything that an approver decides on differs from what it was at this revision. */
export function hasChangedSince(document: DocumentRecord, revision: number): boolean {
  return factsChangedSince(document, revision) || contentAt(document, revision).voided !== document.voided;
}

export async function recordOutcome(
  parts: WorkflowDependencies,
  request: ApprovalRequest,
  { status, by, at, reason, revision }: Approval,
): Promise<void> {
  const approval = { status, by, at, ...(reason && { reason }), ...(revision !== undefined && { revision }) };
  if (request.callCode) await parts.documents.recordApproval(request.callCode, approval);
  announceToApprovers(parts, request);
}

export function describeOutcome({ status, by }: Pick<Approval, 'status' | 'by'>, localizer: Localizer): string {
  const phrases = {
    pending: phrase('workflows.outcome.pending'),
    approved: phrase('workflows.outcome.approved', { by: by ?? '' }),
    rejected: phrase('workflows.outcome.rejected', { by: by ?? '' }),
    outdated: phrase('workflows.outcome.outdated'),
    expired: phrase('workflows.outcome.expired'),
  };
  return localizer.say(phrases[status]);
}
