/** The claims' part in guarding, erasing and verifying documents. */
import type { Documents } from '../documents/documents.ts';
import { differIn, type Guard } from '../documents/guards.ts';
import type { ErasureStep } from '../erasure/traces.ts';
import { ArsipError } from '../lib/errors.ts';
import { phrase } from '../lib/localizer.ts';
import { inBatches, update } from '../platform/store/records.ts';
import type { Store } from '../platform/store/store.ts';
import type { Finding } from '../upkeep/finding.ts';
import { type Claim, claimCollection, holds, isEditable, without } from './claim.ts';
import type { ClaimRepository } from './repository.ts';

/** What decides how much is paid back. A receipt, a note or a category may still be added. */
const HELD = ['total', 'currency', 'paidWith', 'voided', 'supersededBy', 'countAs', 'topic'] as const;

export function holdingAmounts({ records }: ClaimRepository): Guard {
  return async (before, after) => {
    if (!before?.claimId || after.erased || !differIn(before, after, HELD)) return;
    const claim = await records.get(before.claimId);
    if (!claim || isEditable(claim) || !holds(claim, before.id)) return;
    const { id: claimId, title, status } = claim;
    const values = { code: before.id, title, state: phrase(`claims.status.${status}`) };
    const refusal =
      status === 'paid'
        ? ArsipError.of('conflict', 'claim.holds:paid', values)
        : ArsipError.of('conflict', 'claim.holds', values);
    throw refusal.with({ claimId, status });
  };
}

/** An erased document leaves its claims, and so do the reasons that were given about it. */
export function forgetInClaims(repository: ClaimRepository): ErasureStep {
  return async ({ document, mentions, quotes }) => {
    const cleared = ({ title, history, rejectedLines }: Claim): Partial<Claim> => ({
      title: quotes(title) ? '–' : title,
      rejectedLines: without(rejectedLines, [document.id]).map((line) =>
        quotes(line.reason) ? { ...line, reason: null } : line,
      ),
      history: history.map((entry) => ({
        ...entry,
        reason: quotes([entry.reason, entry.callCodes]) ? null : entry.reason,
        callCodes: entry.callCodes.filter((code) => code !== document.id),
      })),
    });
    for await (const batch of inBatches(repository.records, {
      where: { ownerId: document.ownerId },
      orderBy: 'order',
    })) {
      for (const { id } of batch.filter((claim) => mentions(claim) || quotes(claim))) {
        await update(repository.records, id, cleared);
        await repository.change(id, { cause: `erased:${document.erased?.id}`, person: null }, (claim) =>
          holds(claim, document.id)
            ? { action: 'line_erased', callCodes: [document.id], lines: without(claim.lines, [document.id]) }
            : null,
        );
      }
    }
  };
}

/** Each claim that disagrees with one of its documents, and how. */
export async function* verifyClaims(parts: { store: Store; documents: Documents }): AsyncGenerator<Finding> {
  const { store, documents } = parts;
  for await (const batch of inBatches(store.collection(claimCollection), { where: { unsettled: null } })) {
    for (const claim of batch) {
      const fault = (detail: string): Finding => ({ kind: 'broken claim', subject: claim.id, detail });
      for (const { callCode, total, currency } of claim.lines) {
        const document = await documents.repository.records.get(callCode);
        if (document?.erased) continue;
        if (document?.claimId !== claim.id) yield fault(`${callCode} does not name this claim`);
        else if (!isEditable(claim) && (document.total !== total || document.currency !== currency))
          yield fault(`${callCode} has another amount than was claimed`);
      }
    }
  }
}
