/** What is stored of a claim: a person's request to be paid back for some of their expenses. */
import type { Day, Instant } from '../lib/dates.ts';
import { toAmount } from '../lib/money.ts';
import type { Owned } from '../people/person.ts';
import { defineEvent } from '../platform/events/events.ts';
import type { CollectionSpec } from '../platform/store/store.ts';

export const CLAIM_STATUSES = ['draft', 'submitted', 'approved', 'rejected', 'paid'] as const;
export type ClaimStatus = (typeof CLAIM_STATUSES)[number];

export const MAX_CLAIM_LINES = 200;

export interface ClaimLine {
  callCode: string;
  /** In minor units, as the document had it when the claim last looked. It binds once the claim is submitted. */
  total: number;
  currency: string;
}

/** A line that was sent back by itself. It is in no total, and its document may change again. */
export interface RejectedLine extends ClaimLine {
  reason: string | null;
  by: string;
}

export const CLAIM_ACTIONS = [
  'made',
  'changed',
  'submitted',
  'withdrawn',
  'approved',
  'rejected',
  'lines_rejected',
  'lines_resubmitted',
  'paid',
  'unpaid',
  'proven',
  'unproven',
  'line_erased',
  'discarded',
] as const;

export interface ClaimEntry {
  /** The same cause makes one entry. */
  cause: string;
  action: (typeof CLAIM_ACTIONS)[number];
  /** Null when a bank line did it. */
  byId: string | null;
  by: string | null;
  at: Instant;
  reason: string | null;
  /** The lines that it is about, if not all. */
  callCodes: string[];
}

export interface Claim extends Owned {
  id: string;
  /** Sorts by the time of making. */
  order: string;
  title: string;
  status: ClaimStatus;
  lines: ClaimLine[];
  rejectedLines: RejectedLine[];
  history: ClaimEntry[];
  paidOn: Day | null;
  /** The bank line that proves the repayment. */
  bankLineId: string | null;
  /** Its owner threw it away. It holds nothing, and nobody finds it. */
  discarded: boolean;
  /** Since when its documents, or the people concerned, have yet to hear of a change. */
  unsettled: Instant | null;
  /** How many entries of `history` people have been told of. */
  told: number;
}

export const claimCollection: CollectionSpec<Claim> = {
  name: 'claims',
  indexes: {
    order: { fields: ['order'] },
    owner: { fields: ['ownerId', 'order'] },
    status: { fields: ['status', 'order'] },
    unproven: { fields: ['status', 'bankLineId', 'paidOn'] },
    unsettled: { fields: ['unsettled'] },
  },
};

export const claimChanged = defineEvent<Owned & { id: string }>('claim.changed');

/** In these its owner may change it, and its amounts may change. */
export const EDITABLE: readonly ClaimStatus[] = ['draft', 'rejected'];
export const isEditable = ({ status }: Pick<Claim, 'status'>): boolean => EDITABLE.includes(status);
/** It is handed in, and not yet paid. */
export const isPending = ({ status }: Pick<Claim, 'status'>): boolean =>
  status === 'submitted' || status === 'approved';

export const codesOf = (lines: ClaimLine[]): string[] => lines.map(({ callCode }) => callCode);
export const holds = (claim: Claim, callCode: string): boolean => codesOf(claim.lines).includes(callCode);
export const without = <Line extends ClaimLine>(lines: Line[], callCodes: string[]): Line[] =>
  lines.filter(({ callCode }) => !callCodes.includes(callCode));

export interface ClaimTotal {
  currency: string;
  total: string;
  count: number;
}

export function totalsOfLines(lines: ClaimLine[]): ClaimTotal[] {
  return [...new Set(lines.map(({ currency }) => currency))].sort().map((currency) => {
    const same = lines.filter((line) => line.currency === currency);
    const minor = same.reduce((sum, { total }) => sum + BigInt(total), 0n);
    return { currency, total: toAmount(minor, currency), count: same.length };
  });
}
