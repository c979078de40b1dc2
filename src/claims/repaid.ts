/** Tells a typed payment that pays a claim back from an expense. Filed, it would count the claim's expenses twice. */
import { lazy } from '../lib/async.ts';
import { toMinor } from '../lib/money.ts';
import { mentions } from '../lib/text.ts';
import type { People } from '../people/people.ts';
import type { Viewer } from '../people/person.ts';
import type { Platform } from '../platform/platform.ts';
import type { ClaimAccess } from './access.ts';
import { type Claim, claimChanged, totalsOfLines } from './claim.ts';
import type { ClaimRepository } from './repository.ts';

const MAX_SEARCHED = 100;

interface TypedPayment {
  words: string;
  /** The words speak of paying back, so the amount need not be the claim's. */
  saysRepaid: boolean;
  /** In minor units. */
  total: number;
  currency: string;
}

/** The claim, of a colleague whom the words name, that the payment probably pays. */
export type RepaidClaimFinder = (viewer: Viewer, payment: TypedPayment) => Promise<Claim | null>;

const hasSum = ({ lines }: Claim, { total, currency }: TypedPayment): boolean =>
  totalsOfLines(lines).some((sum) => sum.currency === currency && toMinor(sum.total, currency) === total);

export function createRepaidClaimFinder(
  parts: Pick<Platform, 'events'> & { repository: ClaimRepository; access: ClaimAccess; people: People },
): RepaidClaimFinder {
  const { repository, access, people, events } = parts;
  // Each typed expense asks, so the answer is kept at hand.
  const load = (): (() => Promise<boolean>) =>
    lazy(async () => (await repository.records.count({ status: 'approved' })) > 0);
  let isAnyApproved = load();
  events.subscribe(claimChanged, () => {
    isAnyApproved = load();
  });

  return async (viewer, payment) => {
    const { words, saysRepaid } = payment;
    if (viewer.role === 'member' || !(saysRepaid || (await isAnyApproved()))) return null;
    const colleagues = (await people.list()).filter(({ id }) => id !== viewer.id);
    const named = colleagues.filter(({ name }) => name.split(' ').some(mentions(words))).map(({ id }) => id);
    if (!named.length) return null;
    const statuses = saysRepaid ? (['submitted', 'approved', 'paid'] as const) : (['approved'] as const);
    const { records } = await access.list(viewer, { statuses, limit: MAX_SEARCHED });
    const theirs = records.filter(({ ownerId }) => named.includes(ownerId));
    const likeliest = theirs.find(({ status }) => status === 'approved') ?? theirs[0];
    return theirs.find((claim) => hasSum(claim, payment)) ?? ((saysRepaid && likeliest) || null);
  };
}
