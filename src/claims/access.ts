/** Who sees a claim, and who may take which step with it. */
import { ArsipError } from '../lib/errors.ts';
import { groupBy } from '../lib/groups.ts';
import { phrase } from '../lib/localizer.ts';
import { canSee, hasRole, keepsBooks, type Viewer, visibleTo } from '../people/person.ts';
import { findPage, type Page } from '../platform/store/records.ts';
import type { Policy } from '../policy/policy.ts';
import type { Claim, ClaimStatus } from './claim.ts';
import { type ClaimRepository, unknownClaim } from './repository.ts';

const MAX_WAITING = 500;

export interface ClaimQuery {
  statuses?: readonly ClaimStatus[];
  ownerId?: string;
  limit: number;
  cursor?: string;
}

/** A claim is seen by those who see its owner's documents. */
export interface ClaimAccess {
  /** Null when there is none, or none that the viewer may see. */
  find(viewer: Viewer, id: string): Promise<Claim | null>;
  /** As `find`, but throws a 404. */
  get(viewer: Viewer, id: string): Promise<Claim>;
  /** Newest first. */
  list(viewer: Viewer, query: ClaimQuery): Promise<Page<Claim>>;
  /** Those who are asked to decide. It is worked out anew each time, so a claim never waits for someone who has left. */
  approversOf(claim: Claim): Promise<Viewer[]>;
  /** Its approvers and any admin, but never its owner. */
  mayDecide(viewer: Viewer, claim: Claim): Promise<boolean>;
  /** The submitted claims that this person is asked to decide, newest first. */
  waitingFor(viewer: Viewer): Promise<Claim[]>;
}

export const mayPay = (viewer: Viewer, claim: Claim): boolean =>
  keepsBooks(viewer) || (hasRole(viewer, 'manager') && viewer.id !== claim.ownerId);

export const mayDecide = (viewer: Viewer, claim: Claim, approvers: Viewer[]): boolean =>
  viewer.id !== claim.ownerId && (viewer.role === 'admin' || approvers.some(({ id }) => id === viewer.id));

export function requireOwner(viewer: Viewer, claim: Claim): void {
  if (viewer.id !== claim.ownerId) throw ArsipError.of('forbidden', 'claim.not_yours');
}

export function requireStatus({ title, status }: Claim, wanted: readonly ClaimStatus[]): void {
  if (wanted.includes(status)) return;
  const values = { title, state: phrase(`claims.status.${status}`), next: phrase(`claims.next.${status}`) };
  throw ArsipError.of('conflict', 'claim.out_of_order', values).with({ status });
}

export function createClaimAccess({ records }: Pick<ClaimRepository, 'records'>, policy: Policy): ClaimAccess {
  const approversOf: ClaimAccess['approversOf'] = (claim) => policy.approversFor(claim);

  const find: ClaimAccess['find'] = async (viewer, id) => {
    const claim = await records.get(id);
    return claim && !claim.discarded && canSee(viewer, claim) ? claim : null;
  };

  const list: ClaimAccess['list'] = (viewer, { statuses, ownerId, ...page }) => {
    const where = { allOf: [visibleTo(viewer), { ownerId, status: statuses && { in: statuses }, discarded: false }] };
    return findPage(records, { where, orderBy: 'order', descending: true, ...page });
  };

  return {
    find,
    list,
    approversOf,
    async get(viewer, id) {
      const claim = await find(viewer, id);
      if (!claim) throw unknownClaim(id);
      return claim;
    },
    mayDecide: async (viewer, claim) => mayDecide(viewer, claim, await approversOf(claim)),
    async waitingFor(viewer) {
      if (!hasRole(viewer, 'manager')) return [];
      const submitted = (await list(viewer, { statuses: ['submitted'], limit: MAX_WAITING })).records;
      const asked = new Set<Claim>();
      // Approvers follow from the owner and the department alone.
      for (const alike of groupBy(submitted, ({ ownerId, departmentId }) => `${ownerId} ${departmentId}`).values()) {
        if ((await approversOf(alike[0])).some(({ id }) => id === viewer.id))
          for (const claim of alike) asked.add(claim);
      }
      return submitted.filter((claim) => asked.has(claim));
    },
  };
}
