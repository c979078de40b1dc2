/** What others do with a claim: approve it, reject it or some of its lines, and pay it. */
import { z } from 'zod';
import { addDays, type Day, dayIn } from '../lib/dates.ts';
import { ArsipError } from '../lib/errors.ts';
import { phrase } from '../lib/localizer.ts';
import type { Viewer } from '../people/person.ts';
import { type ClaimAccess, mayPay, requireStatus } from './access.ts';
import { type Claim, holds, MAX_CLAIM_LINES, without } from './claim.ts';
import type { Claimable } from './claimable.ts';
import type { ClaimChange, ClaimRepository } from './repository.ts';

export const claimDecisionSchema = z.object({
  decision: z.enum(['approved', 'rejected']),
  reason: z.string().trim().max(1000).optional(),
  callCodes: z.array(z.string()).max(MAX_CLAIM_LINES).optional().describe('With `rejected`: only these lines'),
  revision: z.int().min(0).optional().describe('The one that was looked at. If more was handed in since, it is a 409'),
});
export type ClaimDecision = z.infer<typeof claimDecisionSchema>;

export interface ClaimDeciding {
  decide(viewer: Viewer, id: string, decision: ClaimDecision & { cause: string }): Promise<Claim>;
  pay(viewer: Viewer, id: string, payment: { cause: string; date?: Day }): Promise<Claim>;
  /** Takes back "paid", unless a bank line proves it. */
  unpay(viewer: Viewer, id: string, step: { cause: string }): Promise<Claim>;
}

export const revisionOfClaim = ({ history }: Claim): number => history.length - 1;

function refuseOutrun(claim: Claim, revision = revisionOfClaim(claim)): void {
  const since = claim.history.slice(revision + 1);
  if (since.some(({ action }) => action === 'submitted' || action === 'lines_resubmitted'))
    throw ArsipError.of('conflict', 'claim.changed', { title: claim.title }).with({ status: claim.status });
}

function rejectLines(claim: Claim, callCodes: string[], reason: string | null, by: string): ClaimChange {
  const stray = callCodes.find((code) => !holds(claim, code));
  if (stray) throw ArsipError.of('conflict', 'claim.no_line', { code: stray, title: claim.title });
  const lines = without(claim.lines, callCodes);
  if (!lines.length) return { action: 'rejected', status: 'rejected', reason };
  const rejected = claim.lines.filter((line) => !lines.includes(line)).map((line) => ({ ...line, reason, by }));
  return { action: 'lines_rejected', reason, callCodes, lines, rejectedLines: [...claim.rejectedLines, ...rejected] };
}

export function createClaimDeciding(parts: {
  repository: ClaimRepository;
  access: ClaimAccess;
  claimable: Claimable;
}): ClaimDeciding {
  const { repository, access, claimable } = parts;

  /** A line that is left in would return to the total unseen, or go on record as paid. */
  async function refuseBarred(claim: Claim): Promise<void> {
    for (const { callCode: code, obstacle } of await claimable.linesOf(claim)) {
      if (!obstacle) continue;
      const values = { code, title: claim.title, why: phrase(`claims.obstacle.${obstacle}`) };
      const key = claim.status === 'approved' ? 'claim.barred:approved' : 'claim.barred';
      throw ArsipError.of('conflict', key, values).with({ status: claim.status, callCode: code, obstacle });
    }
  }

  async function requirePayer(viewer: Viewer, id: string): Promise<void> {
    if (!mayPay(viewer, await access.get(viewer, id))) throw ArsipError.of('forbidden', 'claim.not_payer');
  }

  return {
    async decide(viewer, id, { cause, decision, revision, callCodes = [], ...given }) {
      const found = await access.get(viewer, id);
      if (viewer.id === found.ownerId)
        throw ArsipError.of('forbidden', (await access.approversOf(found)).length ? 'claim.own' : 'claim.own:alone');
      if (!(await access.mayDecide(viewer, found))) throw ArsipError.of('forbidden', 'claim.not_approver');
      if (decision === 'approved' && callCodes.length) throw ArsipError.of('invalid', 'claim.approved_whole');
      const reason = given.reason || null;
      const codes = callCodes.map((code) => code.trim().toUpperCase());
      return repository.change(id, { cause, person: viewer }, async (claim) => {
        requireStatus(claim, ['submitted']);
        refuseOutrun(claim, revision);
        if (decision === 'approved') await refuseBarred(claim);
        return codes.length
          ? rejectLines(claim, codes, reason, viewer.name)
          : { action: decision, status: decision, reason };
      });
    },
    async pay(viewer, id, { cause, date = dayIn(viewer.timeZone) }) {
      await requirePayer(viewer, id);
      return repository.change(id, { cause, person: viewer }, async (claim) => {
        requireStatus(claim, ['approved']);
        await refuseBarred(claim);
        // Somewhere it is tomorrow already.
        if (date > addDays(dayIn(viewer.timeZone), 1)) throw ArsipError.of('invalid', 'claim.paid_ahead');
        return { action: 'paid', status: 'paid', paidOn: date };
      });
    },
    async unpay(viewer, id, { cause }) {
      await requirePayer(viewer, id);
      return repository.change(id, { cause, person: viewer }, (claim) => {
        requireStatus(claim, ['paid']);
        if (claim.bankLineId) throw ArsipError.of('conflict', 'claim.proven', { title: claim.title });
        return { action: 'unpaid', status: 'approved', paidOn: null };
      });
    },
  };
}
