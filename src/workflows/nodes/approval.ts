import { factsChangedSince } from '../../documents/approval.ts';
import type { DocumentRecord } from '../../documents/document.ts';
import { fromNow, HOUR_MS, now } from '../../lib/dates.ts';
import { ArsipError, isRefusal } from '../../lib/errors.ts';
import { localizerFor, phrase } from '../../lib/localizer.ts';
import { canSee, type Viewer } from '../../people/person.ts';
import { describeBreach } from '../../policy/breaches.ts';
import type { ClaimRequest } from '../approvals/claiming.ts';
import { leaveToClaim } from '../approvals/own-money.ts';
import { questionOf, recordOutcome } from '../approvals/request.ts';
import { isStranded } from '../approvals/stranded.ts';
import type { NodeSettings } from '../definition/settings.ts';
import type { WorkflowDependencies } from '../dependencies.ts';
import { type ApprovalRequest, isByHand, isUnderWay } from '../runs/run.ts';
import { withValue } from '../state.ts';
import type { NodeExecution, NodeOutcome } from './node.ts';
import { phraseOf } from './notify.ts';
import { documentAt, recipientsOf } from './recipients.ts';

const LOOK_AGAIN_MS = 500;

/** Visited to ask, again for each reminder, and last when there is a decision or the time is up. */
export async function awaitApproval(
  parts: WorkflowDependencies & { claimRequest: ClaimRequest },
  settings: NodeSettings['approval'],
  visit: NodeExecution,
): Promise<NodeOutcome> {
  const document = await documentAt(parts, settings.document, visit);
  if (document && (await leaveToClaim(parts, visit, document))) return { output: null };
  const opened = visit.run.approval ?? (await openRequest(parts, settings, visit, document));
  const claim = visit.run.approval ? 'claimed' : await parts.claimRequest(visit, opened);
  if (claim === 'taken') return { output: null };
  if (claim === 'later') return { waitUntil: fromNow(LOOK_AGAIN_MS) };
  const lapse = { status: 'expired', by: null, byId: null, at: now(), cause: visit.cause } as const;
  const isMoot = opened.expiresAt <= now() || document?.voided;
  const passedUp =
    visit.run.approval &&
    (await isStranded(parts, opened, document)) &&
    (await standIns(parts, settings, visit, document));
  // The lapse is stored like any decision, so that it and a late press cannot both count.
  const kept = await visit.keep((run) => {
    const request = { ...renewedIfOutrun(run.approval ?? opened, document), ...passedUp };
    return { approval: isMoot && !request.decision ? { ...request, decision: lapse } : request };
  });
  const { approval } = kept;
  if (!approval || !isUnderWay(kept)) return { waitUntil: now() };

  const { decision } = approval;
  if (!decision) return ask(parts, settings, visit, approval, document);
  const { status, by, at, reason = null } = decision;
  await recordOutcome(parts, approval, decision);
  await passOnReason(parts, approval);
  return {
    state: withValue(visit.state, settings.outputKey, { status, by, at, reason }),
    handle: status === 'approved' ? 'approved' : 'rejected',
  };
}

/** As a comment it reaches the document's owner whatever the workflow does next, and they can answer it. */
async function passOnReason({ people, comments }: WorkflowDependencies, request: ApprovalRequest): Promise<void> {
  const { callCode: id, decision } = request;
  const author = decision?.reason && (await people.viewer(decision.byId ?? ''));
  if (!id || !author || !(await comments.findSubject(author, { kind: 'document', id }))) return;
  await comments.add(author, { kind: 'document', id }, { text: decision.reason ?? '', cause: decision.cause });
}

/** The document changed between the decision and this step, so the approvers are asked again. */
function renewedIfOutrun(request: ApprovalRequest, document: DocumentRecord | null): ApprovalRequest {
  const revision = request.decision?.revision;
  const isOutrun = document && revision !== undefined && factsChangedSince(document, revision);
  return isOutrun ? { ...request, decision: null, renewedAt: now() } : request;
}

function approversAmong(
  parts: WorkflowDependencies,
  to: string[],
  visit: NodeExecution,
  document: DocumentRecord | null,
): Promise<Viewer[]> {
  const interested = [document?.ownerId, isByHand(visit.run) && visit.viewer.id];
  const willDo = (person: Viewer): boolean =>
    !interested.includes(person.id) && (!document || canSee(person, document));
  return recipientsOf(parts, to, { visit, document, willDo });
}

/** Who takes over a stranded request: those whom the node names today, or else the admins. */
async function standIns(
  parts: WorkflowDependencies,
  { to }: NodeSettings['approval'],
  visit: NodeExecution,
  document: DocumentRecord | null,
): Promise<Pick<ApprovalRequest, 'approverIds'> | null> {
  for (const names of [to, ['admins']]) {
    const approvers = await approversAmong(parts, names, visit, document).catch((error: unknown) =>
      isRefusal(error) ? [] : Promise.reject(error),
    );
    if (approvers.length) return { approverIds: approvers.map(({ id }) => id) };
  }
  return null;
}

async function openRequest(
  parts: WorkflowDependencies,
  settings: NodeSettings['approval'],
  visit: NodeExecution,
  document: DocumentRecord | null,
): Promise<ApprovalRequest> {
  const { viewer, state, cause } = visit;
  const approvers = await approversAmong(parts, settings.to, visit, document);
  if (!approvers.length) {
    throw ArsipError.of('invalid', 'approval.nobody');
  }
  return {
    cause,
    approverIds: approvers.map(({ id }) => id),
    requester: ((document && (await parts.people.get(document.ownerId))) ?? viewer).name,
    message: settings.message ? phraseOf(settings.message, state) : null,
    callCode: document?.id ?? null,
    askedAt: now(),
    expiresAt: fromNow(settings.timeoutHours * HOUR_MS),
    decision: null,
  };
}

async function ask(
  parts: WorkflowDependencies,
  { remindAfterHours }: NodeSettings['approval'],
  { run }: NodeExecution,
  request: ApprovalRequest,
  document: DocumentRecord | null,
): Promise<NodeOutcome> {
  const [askedMs, everyMs] = [Date.parse(request.askedAt), remindAfterHours * HOUR_MS];
  const round = Math.floor((Date.now() - askedMs) / everyMs);
  await recordOutcome(parts, request, { status: 'pending', by: null, at: request.askedAt });
  const breaches = document ? await parts.policy.breaches(document) : [];
  for (const id of request.approverIds) {
    const approver = await parts.people.viewer(id);
    if (!approver || (document && !canSee(approver, document))) continue;
    const localizer = localizerFor(approver.locale);
    const { text, ...card } = questionOf(run, request, document, localizer);
    const notes = breaches.map((breach) => describeBreach(breach, localizer, parts.catalog));
    await parts.notifications.send(id, {
      cause: `${request.cause}:${round}${request.renewedAt ?? ''}`,
      kind: 'approval',
      type: 'warning',
      title: localizer.say(round ? phrase('workflows.approval.reminder') : phrase('workflows.approval.needed')),
      message: [text, ...notes].join('\n'),
      link: '/approvals',
      card,
    });
  }
  const reminderMs = Math.ceil(askedMs + (round + 1) * everyMs);
  return { waitUntil: new Date(Math.min(reminderMs, Date.parse(request.expiresAt))).toISOString() };
}
