import { z } from 'zod';
import type { Card } from '../src/cards/card.ts';
import { standingInClaim } from '../src/claims/wording.ts';
import { mayResubmit } from '../src/documents/approval.ts';
import { type DocumentRecord, revisionOf } from '../src/documents/document.ts';
import { viewOf } from '../src/documents/view.ts';
import { readApprovalQuestion, readRejection } from '../src/language/intents/approvals.ts';
import { dayIn } from '../src/lib/dates.ts';
import type { OpenRequest } from '../src/workflows/approvals/approvals.ts';
import { describeOutcome, questionOf } from '../src/workflows/approvals/request.ts';
import { cancelButton } from './kit/drafts.ts';
import { documentMeantBy, whichOne } from './kit/references.ts';
import { defineTool, type MessageContext } from './kit/tool.ts';

export default defineTool({
  name: 'show_approval',
  description: 'Tells whether a document was approved, by whom and when. An approver gets the buttons to decide.',
  input: z.object({
    callCode: z.string().describe('The call code, or its end such as 0012'),
    reason: z.string().max(1000).optional().describe('Why the person wants to reject it, in their words'),
  }),
  async dictated({ utterance, services, viewer, focus }) {
    const { reference, reason } = readRejection(utterance) ?? {};
    if (!reason) return null;
    const waiting = (await services.workflows.approvals.waitingFor(viewer)).flatMap(
      ({ document }) => document?.id ?? [],
    );
    const named = reference ? (await services.documents.meantBy(viewer, reference)).map(({ id }) => id) : focus;
    const meant = waiting.filter((callCode) => named.includes(callCode));
    if (meant.length > 1) throw whichOne(meant);
    return meant[0] ? { callCode: meant[0], reason } : null;
  },
  understand: readApprovalQuestion,
  async run({ callCode, reason }, context) {
    const { services, viewer, localizer } = context;
    const document = await documentMeantBy(callCode, context);
    const data = { callCode: document.id, approval: document.approval };
    const waiting = await services.workflows.approvals.waitingFor(viewer);
    const open = waiting.find(({ request }) => request.callCode === document.id);
    if (open && reason) return { data, card: rejectionOf(open, reason, context) };
    if (open) return { data, card: questionOf(open.run, open.request, document, localizer) };
    const claim = !document.approval && document.claimId && (await services.claims.find(viewer, document.claimId));
    if (claim)
      return { data: { ...data, claim: claim.status }, card: { text: standingInClaim(claim, document.id, localizer) } };
    const resubmit = {
      label: localizer.t('approvals.resubmit'),
      tool: 'resubmit_document',
      input: { callCode: document.id },
    };
    const buttons = mayResubmit(document) ? [resubmit] : [];
    return { data, card: { text: standingOf(document, context), documents: [viewOf(document)], buttons } };
  },
});

/** Typed words do not decide, so the reason waits behind a button. */
function rejectionOf({ request, document }: OpenRequest, reason: string, { localizer: { t } }: MessageContext): Card {
  const { cause: choice, callCode } = request;
  const input = {
    requestId: choice,
    decision: 'rejected',
    reason,
    ...(document && { revision: revisionOf(document) }),
  };
  return {
    text: t('approvals.confirmRejection', { code: callCode ?? '', reason }),
    documents: document ? [viewOf(document)] : [],
    buttons: [
      { label: t('workflows.approval.reject'), tool: 'decide_approval', input, choice },
      cancelButton(t('common.cancel'), choice),
    ],
  };
}

function standingOf(document: DocumentRecord, { viewer, localizer }: MessageContext): string {
  const { id, decisions = [] } = document;
  const hasEnded = document.approval?.status === 'outdated';
  const approval = hasEnded ? decisions.at(-1) : document.approval;
  if (!approval) {
    return localizer.t('workflows.approval.neverAsked', { code: id });
  }
  const outcome = `${id} ${describeOutcome(approval, localizer)} (${localizer.day(dayIn(viewer.timeZone, approval.at))}).`;
  const reason = approval.reason && localizer.t('approvals.reasonGiven', { reason: approval.reason });
  const standing = hasEnded ? `${outcome} ${localizer.t('workflows.approval.changedSince')}` : outcome;
  return reason ? `${standing}\n${reason}` : standing;
}
