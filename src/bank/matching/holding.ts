/** A closed month's line cannot be opened again, so what it paid cannot be changed into something that it did not pay. */
import type { DocumentRecord } from '../../documents/document.ts';
import { differIn, type Guard } from '../../documents/guards.ts';
import type { BankParts } from '../dependencies.ts';
import type { BankProof } from '../line.ts';
import { causeOf } from '../transitions.ts';

/** Called unpaid, or paid with someone's own money, it would be paid a second time. */
function contradicts(before: DocumentRecord, after: DocumentRecord, { cause }: BankProof): boolean {
  const isPaid = ({ payments }: DocumentRecord): boolean => payments.some(({ id }) => id === cause);
  return (
    (isPaid(before) && !isPaid(after)) ||
    (after.paidWith === 'own' && before.paidWith !== 'own') ||
    differIn(before, after, ['total', 'currency', 'voided'])
  );
}

export function holdingMatches({ repository, closedMonths }: BankParts): Guard {
  return async (before, after) => {
    for (const proof of before?.proofs?.filter((one) => contradicts(before, after, one)) ?? []) {
      const line = await repository.lines.get(proof.lineId);
      if (line && causeOf(line) === proof.cause) await closedMonths.requireOpen(line.date);
    }
    return undefined;
  };
}
