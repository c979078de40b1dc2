/** Documents as things that a line may pay. */
import type { DocumentRecord, NotCounted } from '../../documents/document.ts';
import { addDays, type Day } from '../../lib/dates.ts';
import { groupBy } from '../../lib/groups.ts';
import { toAmount, toMinor } from '../../lib/money.ts';
import { inBatches } from '../../platform/store/records.ts';
import type { Where } from '../../platform/store/store.ts';
import { RECEIPT_TOPIC } from '../../topics/catalog.ts';
import type { DaySpan } from '../coverage.ts';
import type { BankParts } from '../dependencies.ts';
import type { BankLine, BankProof } from '../line.ts';
import { numberKeysOf, numbersIn, REACH } from './candidates.ts';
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

function payableOf({ documents }: BankParts, document: DocumentRecord): Payable[] {
  const { id, currency, date, vendor, title, number, due, ownerId, payment } = document;
  const amount = unprovenOf(document);
  if (!amount || !currency || !(document.counted || IN_DOUBT.includes(document.notCounted))) return [];
  const role = documents.purchaseSettling.roleOf(document);
  // An invoice that came in marked as paid was charged on the spot.
  const wasCharged = payment?.status === 'paid' && document.payments.some(({ source }) => source === 'paper');
  return [
    {
      ...{ kind: 'document', id, amount, currency, number, due, ownerId, names: [vendor ?? title] },
      date: date ?? document.filedAt.slice(0, 10),
      isOwed: role === 'credit' || (role === 'invoice' && !wasCharged),
      needsWord: !document.counted || !date || document.paidWith === 'own' || document.allowance != null,
      mayBeTipped: TIPPED_CATEGORIES.includes(document.category),
    },
  ];
}

export const currenciesOf = (lines: BankLine[]): string[] => [...new Set(lines.map(({ currency }) => currency))];

/** `currencies` are those of the lines. Each payable gets its worth in the first of them that is not its own. */
export async function payablesOf(
  parts: BankParts,
  documents: DocumentRecord[],
  currencies: string[],
): Promise<Payable[]> {
  const payables = documents.flatMap((document) => payableOf(parts, document));
  for (const [into, foreign] of groupBy(payables, ({ currency }) => currencies.find((other) => other !== currency))) {
    if (!into) continue;
    const days = foreign.map(({ date }) => date);
    const convert = await parts.rates.converter(into, days);
    for (const payable of foreign) {
      const { amount, currency, date } = payable;
      const worth = convert({ amount: toAmount(amount, currency), currency }, date);
      if (worth) payable.worth = { amount: toMinor(worth, into), currency: into };
    }
  }
  return payables;
}

/** An open invoice from before `day` is found by its number alone, so only those that a line quotes are loaded. */
async function quotedInvoices({ documents }: BankParts, lines: BankLine[], day: Day): Promise<DocumentRecord[]> {
  const { records } = documents.repository;
  const quoted = new Set(lines.flatMap(({ description }) => [...numbersIn(description)]));
  if (!quoted.size) return [];
  const where = { 'payment.status': { in: ['unpaid', 'partial'] } };
  const ids = (await records.sum({ where, groupBy: ['id', 'number'] })).flatMap(({ key: [id, number] }) =>
    numberKeysOf(String(number ?? '')).some((key) => quoted.has(key)) ? String(id) : [],
  );
  const found = ids.length ? await records.find({ where: { id: { in: ids } } }) : [];
  return found.filter(({ date }) => date && date < day);
}

/** All that these lines, of these days, could pay: the papers of about then, and the invoices from before. */
export async function payablesAround(parts: BankParts, { from, to }: DaySpan, lines: BankLine[]): Promise<Payable[]> {
  const { records } = parts.documents.repository;
  const currencies = currenciesOf(lines);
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
      ...(await quotedInvoices(parts, lines, old)),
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
