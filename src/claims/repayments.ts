/** Lets the bank line of a repayment settle its claim. The expenses were counted when they were filed, so it adds none. */
import type { Payable, PayableSource } from '../bank/matching/payable.ts';
import { addDays, dayIn } from '../lib/dates.ts';
import { newId } from '../lib/ids.ts';
import { toMinor } from '../lib/money.ts';
import type { People } from '../people/people.ts';
import { type Claim, totalsOfLines } from './claim.ts';
import type { Claimable } from './claimable.ts';
import type { ClaimRepository } from './repository.ts';

const KIND = 'claim';
/** A claim that was marked as paid waits this long for its line. One that was paid in cash never gets any. */
const PROOF_DAYS = 400;

export function claimRepayments(parts: {
  repository: ClaimRepository;
  claimable: Claimable;
  people: People;
}): PayableSource {
  const { repository, claimable, people } = parts;
  const isBarred = async (claim: Claim): Promise<boolean> =>
    (await claimable.linesOf(claim)).some(({ obstacle }) => obstacle);

  async function payableOf(claim: Claim): Promise<Payable[]> {
    const { id, lines, history, ownerId } = claim;
    const [only, another] = totalsOfLines(lines);
    const owner = await people.get(ownerId);
    // One line cannot pay two currencies.
    if (!only || another || !owner || (await isBarred(claim))) return [];
    const { currency, total } = only;
    const date = dayIn(owner.timeZone, history.findLast(({ action }) => action === 'submitted')?.at);
    return [
      {
        kind: KIND,
        id,
        amount: toMinor(total, currency),
        currency,
        names: [owner.name],
        number: null,
        date,
        isOwed: true,
      },
    ];
  }

  return {
    kind: KIND,
    async open() {
      const unproven = { status: 'paid', bankLineId: null, paidOn: { gte: addDays(dayIn('UTC'), -PROOF_DAYS) } };
      const found = await Promise.all(
        [{ status: 'approved' }, unproven].map((where) => repository.records.find({ where, orderBy: 'order' })),
      );
      return (await Promise.all(found.flat().map(payableOf))).flat();
    },
    async pay(id, line) {
      // A line may pay, be taken back and pay again, so its state decides and not its cause.
      const claim = await repository.change(id, { cause: newId(), person: null }, async (current) => {
        const { status, bankLineId } = current;
        if (bankLineId) return null;
        if (status === 'paid') return { action: 'proven', bankLineId: line.id };
        return status === 'approved' && !(await isBarred(current))
          ? { action: 'paid', status: 'paid', paidOn: line.date, bankLineId: line.id }
          : null;
      });
      return claim.bankLineId === line.id;
    },
    async unpay(id, lineId) {
      await repository.change(id, { cause: newId(), person: null }, ({ bankLineId, history }) => {
        if (bankLineId !== lineId) return null;
        const isByHand = history.findLast(({ action }) => action === 'paid')?.byId;
        return isByHand
          ? { action: 'unproven', bankLineId: null }
          : { action: 'unpaid', status: 'approved', paidOn: null, bankLineId: null };
      });
    },
  };
}
