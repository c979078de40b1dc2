/** What the office owes its people, exactly and per currency. */
import { z } from 'zod';
import type { People } from '../people/people.ts';
import { type Viewer, visibleTo } from '../people/person.ts';
import { inBatches } from '../platform/store/records.ts';
import { type Claim, type ClaimLine, isEditable, totalsOfLines } from './claim.ts';
import { type Claimable, lineOf } from './claimable.ts';
import type { ClaimRepository } from './repository.ts';
import { claimTotalsSchema } from './view.ts';

export const OWED_STAGES = ['approved', 'submitted', 'unsubmitted'] as const;

export const owedSchema = z.object({
  totals: claimTotalsSchema.describe('All that is not yet paid back: the three stages together'),
  approved: claimTotalsSchema,
  submitted: claimTotalsSchema,
  unsubmitted: claimTotalsSchema.describe('Paid with own money, and in a draft or in no claim'),
  rejected: claimTotalsSchema.describe('In rejected claims that can still be resubmitted. It is not in `totals`'),
  barred: claimTotalsSchema.describe('Submitted or approved, but an obstacle has come up since. It is not in `totals`'),
});
export type Owed = z.infer<typeof owedSchema>;

export const officeDebtSchema = owedSchema.extend({
  people: z.array(owedSchema.extend({ personId: z.string(), name: z.string() })),
});
export type OfficeDebt = z.infer<typeof officeDebtSchema>;
/** To those whose expenses the viewer sees, or to one of them. */
export type Owing = (viewer: Viewer, ownerId?: string) => Promise<OfficeDebt>;

type Debt = ClaimLine & { ownerId: string; stage: Exclude<keyof Owed, 'totals'> };

function owedOf(debts: Debt[]): Owed {
  const at = (...wanted: Debt['stage'][]) => totalsOfLines(debts.filter(({ stage }) => wanted.includes(stage)));
  return {
    totals: at(...OWED_STAGES),
    approved: at('approved'),
    submitted: at('submitted'),
    unsubmitted: at('unsubmitted'),
    rejected: at('rejected'),
    barred: at('barred'),
  };
}

export function createOwing(parts: { repository: ClaimRepository; claimable: Claimable; people: People }): Owing {
  const { repository, claimable, people } = parts;

  async function debtsIn(claim: Claim): Promise<Debt[]> {
    const { ownerId, status } = claim;
    if (status === 'paid') return [];
    return (await claimable.linesOf(claim)).flatMap(({ obstacle, ...line }): Debt[] => {
      if (obstacle) return isEditable(claim) ? [] : [{ ...line, ownerId, stage: 'barred' }];
      return [{ ...line, ownerId, stage: status === 'draft' ? 'unsubmitted' : status }];
    });
  }

  return async (viewer, ownerId) => {
    const debts = (await claimable.unclaimed(viewer, ownerId)).map(
      (document): Debt => ({ ...lineOf(document), ownerId: document.ownerId, stage: 'unsubmitted' }),
    );
    const unpaid = { ownerId, status: { in: ['draft', 'submitted', 'approved', 'rejected'] }, discarded: false };
    for await (const batch of inBatches(repository.records, {
      where: { allOf: [visibleTo(viewer), unpaid] },
      orderBy: 'order',
    })) {
      for (const claim of batch) debts.push(...(await debtsIn(claim)));
    }
    const creditors = (await people.list()).flatMap(({ id, name }) => {
      const own = debts.filter((debt) => debt.ownerId === id);
      return own.length ? { personId: id, name, ...owedOf(own) } : [];
    });
    return { ...owedOf(debts), people: creditors };
  };
}
