/** The claims' part in guarding, erasing and verifying documents. */
import type { Documents } from '../documents/documents.ts';
import { differIn, type Guard } from '../documents/guards.ts';
import type { ErasureStep } from '../erasure/traces.ts';
import { ArsipError } from '../lib/errors.ts';
import { phrase } from '../lib/localizer.ts';
import { inBatches, update } from '../platform/store/records.ts';
import { type Claim, type ClaimLine, holds, isEditable } from './claim.ts';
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
    const others = <Line extends ClaimLine>(lines: Line[]): Line[] =>
      lines.filter(({ callCode }) => callCode !== document.id);
    const cleared = ({ title, history, rejectedLines }: Claim): Partial<Claim> => ({
      title: quotes(title) ? '–' : title,
      rejectedLines: others(rejectedLines).map((line) => (quotes(line.reason) ? { ...line, reason: null } : line)),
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
          holds(claim, document.id) ? { action: 'line_erased', lines: others(claim.lines) } : null,
        );
      }
    }
  };
}

/** Each claim that disagrees with one of its documents, and how. */
export async function* claimFaults(
  { records }: Pick<ClaimRepository, 'records'>,
  documents: Documents,
): AsyncGenerator<{ subject: string; detail: string }> {
  for await (const batch of inBatches(records, { where: { unsettled: null } })) {
    for (const claim of batch) {
      for (const { callCode, total, currency } of claim.lines) {
        const document = await documents.repository.records.get(callCode);
        if (document?.erased) continue;
        if (document?.claimId !== claim.id) yield { subject: claim.id, detail: `${callCode} does not name this claim` };
        else if (!isEditable(claim) && (document.total !== total || document.currency !== currency))
          yield { subject: claim.id, detail: `${callCode} has another amount than was claimed` };
      }
    }
  }
}
