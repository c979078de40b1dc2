/** A refund lowers what is owed when it is marked as own money, like the expense that it takes back. */
import type { DocumentRecord } from '../documents/document.ts';
import type { Documents } from '../documents/documents.ts';
import { nameSameThing } from '../language/expenses/same-thing.ts';
import { addDays, dayIn, earlier } from '../lib/dates.ts';
import { type Viewer, visibleTo } from '../people/person.ts';
import { vendorKeyOf } from '../vendors/name.ts';
import type { Claim } from './claim.ts';

const REFUNDED_WITHIN_DAYS = 90;
const MAX_CANDIDATES = 200;

export type Refund = Pick<DocumentRecord, 'title' | 'vendor' | 'date' | 'total' | 'currency'>;

export function mayTakeBack(refund: Refund, expense: DocumentRecord): boolean {
  const back = -(refund.total ?? 0);
  if (back <= 0 || back > (expense.total ?? 0) || refund.currency !== expense.currency) return false;
  if (refund.date && expense.date && refund.date < expense.date) return false;
  if (refund.vendor && expense.vendor) return vendorKeyOf(refund.vendor) === vendorKeyOf(expense.vendor);
  return nameSameThing(`${refund.title} ${refund.vendor ?? ''}`, `${expense.title} ${expense.vendor ?? ''}`);
}

export interface ClaimRefunds {
  /** The person's own expenses that this may be the refund of, newest first. */
  expensesOf(viewer: Viewer, refund: Refund): Promise<DocumentRecord[]>;
  /** The refunds since these lines of an unpaid claim that may have gone to its owner, and are in no claim. */
  outside(viewer: Viewer, claim: Claim, lines: DocumentRecord[]): Promise<DocumentRecord[]>;
}

export function createClaimRefunds({ repository: { records } }: Documents): ClaimRefunds {
  const newest = { orderBy: 'date', descending: true, limit: MAX_CANDIDATES } as const;
  return {
    async expensesOf(viewer, refund) {
      if (!refund.total || refund.total > 0) return [];
      const day = refund.date ?? dayIn(viewer.timeZone);
      const where = { ownerId: viewer.id, date: { gte: addDays(day, -REFUNDED_WITHIN_DAYS), lte: day } };
      const found = await records.find({ where, ...newest });
      return found.filter((one) => (one.counted || one.notCounted === 'same_purchase') && mayTakeBack(refund, one));
    },
    async outside(viewer, { status, ownerId }, lines) {
      const days = lines.flatMap(({ date }) => date ?? []);
      if (status === 'paid' || !days.length) return [];
      const refunds = { ownerId, counted: true, total: { lt: 0 }, date: { gte: days.reduce(earlier) } };
      const found = await records.find({ where: { allOf: [visibleTo(viewer), refunds] }, ...newest });
      return found.filter(({ claimId, paidWith }) => !claimId && paidWith !== 'office');
    },
  };
}
