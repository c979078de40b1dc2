import type { Card } from '../../cards/card.ts';
import { factsChangedSince } from '../../documents/approval.ts';
import { type Approval, contentAt, type DocumentRecord, revisionOf } from '../../documents/document.ts';
import { viewOf } from '../../documents/view.ts';
import { type Localizer, phrase } from '../../lib/localizer.ts';
import type { WorkflowDependencies } from '../dependencies.ts';
import type { ApprovalRequest, Run } from '../runs/run.ts';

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
  const asking = phrase('workflows.approval.asks', { requester, name: run.name });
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
  { documents }: WorkflowDependencies,
  { callCode }: ApprovalRequest,
  { status, by, at, revision }: Approval,
): Promise<void> {
  if (callCode)
    await documents.recordApproval(callCode, { status, by, at, ...(revision !== undefined && { revision }) });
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
