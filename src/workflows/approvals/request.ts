import type { Card } from '../../cards/card.ts';
import { factsChangedSince } from '../../documents/approval.ts';
import { type Approval, contentAt, type DocumentRecord, revisionOf } from '../../documents/document.ts';
import { viewOf } from '../../documents/view.ts';
import type { Localizer } from '../../lib/localizer.ts';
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
  const asking = {
    en: `${requester} needs your approval: ${run.name}`,
    id: `${requester} meminta persetujuan Anda: ${run.name}`,
  };
  return {
    text: localizer.say(message ?? asking),
    documents: document ? [viewOf(document)] : [],
    buttons: [
      button(localizer.say({ en: 'Approve', id: 'Setujui' }), 'approved'),
      button(localizer.say({ en: 'Reject', id: 'Tolak' }), 'rejected'),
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
    pending: { en: 'is waiting for approval', id: 'masih menunggu persetujuan' },
    approved: { en: `was approved by ${by}`, id: `disetujui oleh ${by}` },
    rejected: { en: `was rejected by ${by}`, id: `ditolak oleh ${by}` },
    outdated: { en: 'has changed since it was decided', id: 'berubah setelah diputuskan' },
    expired: { en: 'was closed without a decision', id: 'ditutup tanpa keputusan' },
  };
  return localizer.say(phrases[status]);
}
