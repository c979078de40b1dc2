/** A decision covers the facts that were decided on, and ends when they change, through whichever door. */
import { inBatches, update } from '../platform/store/records.ts';
import type { Store } from '../platform/store/store.ts';
import { vendorKeyOf } from '../vendors/name.ts';
import { isUnconfirmed } from './counting.ts';
import { type Approval, type Content, contentAt, type DocumentRecord, documentCollection } from './document.ts';

const isDecision = ({ status }: Approval): boolean => status === 'approved' || status === 'rejected';

/** Whether it is another purchase or another sum. A day or number that was missing may be filled in. */
function factsDiffer(then: Content, now: Content): boolean {
  return (
    then.total !== now.total ||
    then.currency !== now.currency ||
    vendorKeyOf(then.vendor ?? '') !== vendorKeyOf(now.vendor ?? '') ||
    (['date', 'number'] as const).some((field) => then[field] !== null && then[field] !== now[field])
  );
}

export const factsChangedSince = (document: DocumentRecord, revision: number): boolean =>
  factsDiffer(contentAt(document, revision), document);

export const mayResubmit = ({ approval, voided }: DocumentRecord): boolean =>
  !voided && ['rejected', 'expired', 'outdated'].includes(approval?.status ?? '');

/** The document's approval once it has this content. */
export function approvalFor(document: DocumentRecord, content: Content): Approval | null {
  const { approval } = document;
  const hasEnded = approval && isDecision(approval) && factsDiffer(document, content);
  return hasEnded ? { ...approval, status: 'outdated' } : approval;
}

/** The fields that record this state of a request. One that does not name its revision is about the one of its time. */
export function withApproval(
  document: DocumentRecord,
  given: Approval | null,
): Pick<DocumentRecord, 'approval' | 'decisions'> {
  const { decisions = [], versions } = document;
  if (!given || !isDecision(given)) return { approval: given, decisions };
  const revision =
    given.revision ??
    Math.max(
      0,
      versions.findLastIndex(({ at }) => at <= given.at),
    );
  const known = decisions.find(({ at, by }) => at === given.at && by === given.by);
  // Its reason may have come later, and stays.
  const decision = { ...known, ...given, revision };
  return {
    approval: factsChangedSince(document, revision) ? { ...decision, status: 'outdated' } : decision,
    decisions: known ? decisions.map((one) => (one === known ? decision : one)) : [...decisions, decision],
  };
}

/**
 * Whether this version is the moment to ask: the last one that filed the document, restored it, or gave it other facts or
 * said anew what it is or who pays, while no decision covers it and nobody is being asked.
 */
export function awaitsDecision(document: DocumentRecord, revision: number): boolean {
  const { approval, voided, versions } = document;
  if (voided || (approval && (isDecision(approval) || approval.status === 'pending'))) return false;
  const last = versions.findLastIndex(({ changes }, at) => {
    const [before, after] = [contentAt(document, at - 1), contentAt(document, at)];
    const isRecast = ['voided', 'topic', 'countAs'].some((field) => field in changes);
    const leftClaims = before.paidWith === 'own' && after.paidWith !== 'own';
    return isRecast || leftClaims || factsDiffer(before, after) || (isUnconfirmed(before) && !isUnconfirmed(after));
  });
  return revision === last;
}

function upgraded(document: DocumentRecord): Pick<DocumentRecord, 'approval' | 'decisions'> {
  const { approval, decisions } = withApproval(document, document.approval);
  return { decisions, approval: approval?.status === 'outdated' ? { ...approval, overlooked: true } : approval };
}

/** Format 2: each decision names its revision, and one whose facts have changed since has ended. */
export async function endOutrunApprovals(store: Store): Promise<void> {
  const documents = store.collection(documentCollection);
  for await (const batch of inBatches(documents, { where: { 'approval.status': { in: ['approved', 'rejected'] } } })) {
    await Promise.all(batch.map(({ id }) => update(documents, id, upgraded)));
  }
}
