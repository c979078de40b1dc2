/** Documents as things that a line may pay. */
import type { DocumentRecord, NotCounted } from '../../documents/document.ts';
import { addDays, type Day } from '../../lib/dates.ts';
import { toAmount, toMinor } from '../../lib/money.ts';
import { inBatches } from '../../platform/store/records.ts';
import type { Where } from '../../platform/store/store.ts';
import { RECEIPT_TOPIC } from '../../topics/catalog.ts';
import type { DaySpan } from '../coverage.ts';
import type { BankParts } from '../dependencies.ts';
import type { BankProof } from '../line.ts';
import { REACH } from './candidates.ts';
import type { Payable } from './payable.ts';

/** Money may well have left the account for these, but only a person can say so. */
const IN_DOUBT: (NotCounted | null)[] = ['unconfirmed', 'rejected', 'personal'];
const TIPPED_CATEGORIES = ['Meals', 'Transport', null];
const MAX_UNDATED = 200;

/** What of its total no line has paid. A credit note lowers that, while a person's "paid" does not. */
export function unprovenOf({ total, payment, payments, proofs = [] }: DocumentRecord): number {
  if (!total || proofs.some(({ isPart }) => !isPart)) return 0;
  const isPaidByLinesAlone = proofs.length
    ? payments.length === proofs.length && payments.every(({ source }) => source === 'bank')
    : payment?.status === 'unpaid';
  return (isPaidByLinesAlone && payment?.open) || proofs.reduce((left, { settles }) => left - settles.amount, total);
}

export const factsOf = ({ total, currency, date, vendorKey }: DocumentRecord): BankProof['facts'] => ({
  total,
  currency,
  date,
  vendorKey,
});

export async function payablesOf(
  parts: BankParts,
  documents: DocumentRecord[],
  currencies: string[],
): Promise<Payable[]> {
  const payables: Payable[] = [];
  for (const document of documents) {
    const { id, currency, date, vendor, title, number, due, ownerId, payment } = document;
    const amount = unprovenOf(document);
    if (!amount || !currency || !(document.counted || IN_DOUBT.includes(document.notCounted))) continue;
    const role = parts.documents.purchaseSettling.roleOf(document);
    const day: Day = date ?? document.filedAt.slice(0, 10);
    const into = currencies.find((other) => other !== currency);
    const worth = into && (await parts.convert({ amount: toAmount(amount, currency), currency }, into, day));
    // An invoice that came in marked as paid was charged on the spot.
    const wasCharged = payment?.status === 'paid' && document.payments.some(({ source }) => source === 'paper');
    payables.push({
      ...{ kind: 'document', id, amount, currency, number, due, ownerId, date: day, names: [vendor ?? title] },
      isOwed: role === 'credit' || (role === 'invoice' && !wasCharged),
      needsWord: !document.counted || !date || document.paidWith === 'own' || document.allowance != null,
      mayBeTipped: TIPPED_CATEGORIES.includes(document.category),
      worth: into && worth ? { amount: toMinor(worth, into), currency: into } : null,
    });
  }
  return payables;
}

/** All that lines of these days could pay: the papers of about then, and the invoices from before. */
export async function payablesAround(
  parts: BankParts,
  { from, to }: DaySpan,
  currencies: string[],
): Promise<Payable[]> {
  const { records } = parts.documents.repository;
  const [recent, old] = [addDays(from, -REACH.onTheSpot), addDays(from, -REACH.owed)];
  const wanted: Where<DocumentRecord>[] = [
    { date: { gte: recent, lte: addDays(to, REACH.early) } },
    { date: { gte: old, lt: recent }, anyOf: [{ topic: { ne: RECEIPT_TOPIC } }, { total: { lt: 0 } }] },
  ];
  const found = await payablesOf(
    parts,
    [
      ...(await records.find({
        where: { month: null, counted: true },
        orderBy: 'order',
        descending: true,
        limit: MAX_UNDATED,
      })),
      ...(await records.find({ where: { 'payment.status': { in: ['unpaid', 'partial'] } }, orderBy: 'due' })).filter(
        ({ date }) => date && date < old,
      ),
    ],
    currencies,
  );
  for (const where of wanted) {
    for await (const batch of inBatches(records, { where, orderBy: 'date' }))
      found.push(...(await payablesOf(parts, batch, currencies)));
  }
  for (const source of parts.sources) found.push(...(await source.open()));
  return found;
}
