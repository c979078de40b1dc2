import { z } from 'zod';
import { type DocumentRecord, revisionOf } from '../../documents/document.ts';
import { now } from '../../lib/dates.ts';
import { ArsipError } from '../../lib/errors.ts';
import { type Localizer, localizerFor } from '../../lib/localizer.ts';
import { shorten } from '../../lib/text.ts';
import type { Viewer } from '../../people/person.ts';
import type { WorkflowDependencies } from '../dependencies.ts';
import type { RunRepository } from '../runs/repository.ts';
import { type ApprovalRequest, isUnderWay, type Run, runIdIn } from '../runs/run.ts';
import { announceToApprovers, describeOutcome, hasChangedSince } from './request.ts';

const MAX_REASON_LENGTH = 1000;

export const answerSchema = z.object({
  requestId: z.string(),
  decision: z.enum(['approved', 'rejected']),
  reason: z
    .string()
    .trim()
    .max(MAX_REASON_LENGTH)
    .optional()
    .describe("Why. It also goes into the document's comments"),
  revision: z.int().min(0).optional().describe('The revision of the document that the approver saw'),
});

export interface OpenRequest {
  run: Run;
  request: ApprovalRequest;
  document: DocumentRecord | null;
}

export interface Approvals {
  /** What waits for this person's decision, oldest first. */
  waitingFor(viewer: Viewer): Promise<OpenRequest[]>;
  /** The requests about a document that nobody has decided yet. */
  openAbout(callCode: string): Promise<ApprovalRequest[]>;
  /** The first decision counts. None is taken when the document is no longer what the approver saw. */
  decide(
    viewer: Viewer,
    answer: z.infer<typeof answerSchema>,
    cause: string,
  ): Promise<OpenRequest & { outdated: boolean }>;
  /** Gives the viewer's own rejection of a document its reason, if it has none. */
  explainRejection(viewer: Viewer, callCode: string, reason: string): Promise<void>;
}

const LISTED = 200;

export function createApprovals(parts: WorkflowDependencies & { repository: RunRepository }): Approvals {
  const { repository, documents } = parts;

  async function shownTo(viewer: Viewer, run: Run, request: ApprovalRequest | null): Promise<OpenRequest | null> {
    if (!request?.approverIds.includes(viewer.id)) return null;
    const document = request.callCode ? await documents.find(viewer, request.callCode) : null;
    return request.callCode && !document ? null : { run, request, document };
  }

  function runsAbout(callCode: string): Promise<Run[]> {
    const where = { status: { in: ['running', 'waiting'] }, 'approval.callCode': callCode };
    return repository.records.find({ where, orderBy: 'startedAt', limit: LISTED });
  }

  return {
    async waitingFor(viewer) {
      const where = { status: { in: ['running', 'waiting'] }, 'approval.approverIds': { has: viewer.id } };
      const runs = await repository.records.find({ where, orderBy: 'startedAt', limit: LISTED });
      const found = await Promise.all(runs.map((run) => shownTo(viewer, run, run.approval)));
      return found.flatMap((open) => (open && isOpen(open.run, open.request.cause) ? open : []));
    },
    async explainRejection(viewer, callCode, reason) {
      // The run may not yet have passed the decision on to the document.
      const [underWay] = (await runsAbout(callCode)).flatMap(({ approval }) => approval?.decision ?? []);
      const decision = underWay ?? (await documents.get(viewer, callCode)).approval;
      if (decision?.status !== 'rejected' || decision.reason || decision.by !== viewer.name) return;
      const { status, by, at, revision } = decision;
      await documents.recordApproval(callCode, {
        status,
        by,
        at,
        revision,
        reason: shorten(reason, MAX_REASON_LENGTH),
      });
    },
    async openAbout(callCode) {
      const runs = await runsAbout(callCode);
      return runs.flatMap((run) => (run.approval && isOpen(run, run.approval.cause) ? run.approval : []));
    },
    async decide(viewer, { requestId, decision: status, reason, revision }, cause) {
      const localizer = localizerFor(viewer.locale);
      const run = await repository.records.get(runIdIn(requestId) ?? '');
      const found = run && (await shownTo(viewer, run, requestIn(run, requestId)));
      if (!found) throw notOpen(null, localizer);
      const outdated = found.document && revision !== undefined && hasChangedSince(found.document, revision);
      if (outdated && isOpen(run, requestId)) return { ...found, outdated };

      const about = found.document && { revision: revisionOf(found.document) };
      const decision = {
        status,
        by: viewer.name,
        byId: viewer.id,
        at: now(),
        cause,
        ...about,
        ...(reason && { reason }),
      };
      const decided = await repository.change(run, (current) =>
        isOpen(current, requestId)
          ? { approval: { ...found.request, decision }, status: 'running', dueAt: now() }
          : null,
      );
      const settled = requestIn(decided, requestId) ?? found.request;
      if (settled.decision?.cause !== cause) throw notOpen(settled, localizer);
      announceToApprovers(parts, settled);
      await repository.wake(decided);
      return { ...found, request: settled, outdated: false };
    },
  };
}

function requestIn({ approval, pastApprovals }: Run, requestId: string): ApprovalRequest | null {
  return [approval, ...pastApprovals].find((request) => request?.cause === requestId) ?? null;
}

function isOpen(run: Run, requestId: string): boolean {
  const { approval } = run;
  return isUnderWay(run) && approval?.cause === requestId && !approval.decision && approval.expiresAt > now();
}

function notOpen(request: ApprovalRequest | null, localizer: Localizer): ArsipError {
  if (!request) return ArsipError.of('missing', 'approval.unknown');
  const outcome = describeOutcome(request.decision ?? { status: 'expired', by: null }, localizer);
  return ArsipError.of('conflict', 'approval.closed', { outcome });
}
