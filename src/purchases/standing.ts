/** Which papers count, which wait for an answer, and what is left to pay. Pure, so the order of arrival cannot matter. */
import type { Day } from '../lib/dates.ts';
import type { Paper } from './comparing.ts';
import { areTied, type Copies, isLive, type Purchase, purchasesAmong, tieBetween } from './grouping.ts';
import { ALONE, type Payment, type PaymentStanding, type PurchaseStanding } from './purchase.ts';
import { isBill } from './roles.ts';

const paymentBy = ({ id, role, date, total, currency }: Paper): Payment => ({
  id,
  source: role === 'note' ? 'person' : 'paper',
  date,
  amount: total ?? 0,
  currency,
});

/** Of equal amounts, as many were paid as the source that knows most of them tells of. */
function distinct(payments: Payment[]): Payment[] {
  const told = new Map<string, number>();
  const kept = new Map<string, Payment>();
  for (const payment of payments) {
    const key = `${payment.source} ${payment.amount}`;
    told.set(key, (told.get(key) ?? 0) + 1);
    kept.set(`${payment.amount} ${told.get(key)}`, payment);
  }
  return [...kept.values()];
}

/** The credit notes or remittance advices that name this invoice and no other. */
function namingOnly({ all }: Copies, role: Paper['role'], papers: Paper[]): Paper[] {
  const namedBy = (paper: Paper): Paper[] =>
    papers.filter((other) => other.role === 'invoice' && areTied('related', paper, other));
  const naming = papers.filter((paper) => {
    const named = paper.role === role && isLive(paper) ? namedBy(paper) : [];
    return named.length > 0 && named.every((invoice) => all.includes(invoice));
  });
  return naming.filter((paper, at) => !naming.slice(0, at).some((earlier) => areTied('same', paper, earlier)));
}

const sumOf = (amounts: (number | null)[]): number => amounts.reduce<number>((sum, one) => sum + Math.abs(one ?? 0), 0);
const latest = (days: (Day | null)[]): Day | null => days.filter(Boolean).sort().at(-1) ?? null;

/** What the purchase's receipts leave over goes on to its next invoice. */
function paymentsIn({ invoices, payments }: Purchase, papers: Paper[]): Map<Paper, PaymentStanding> {
  const standings = new Map<Paper, PaymentStanding>();
  let receipts = payments.map(paymentBy);
  for (const invoice of invoices) {
    const { total, currency, due, predatesPayments } = invoice.original;
    const stated = invoice.all.flatMap((copy) => (copy.voided ? [] : copy.payments));
    const paid = distinct([...stated, ...namingOnly(invoice, 'remittance', papers).map(paymentBy), ...receipts]);
    if (!total || (predatesPayments && !due && !paid.length)) continue;
    const credits = namingOnly(invoice, 'credit', papers).filter((credit) => credit.currency === currency);
    const owed = total - sumOf(credits.map((credit) => credit.total));
    // No rate is known, so a payment in another currency is taken for the whole.
    const isWhole = paid.some((one) => one.amount === null || (one.currency ?? currency) !== currency);
    const left = isWhole ? 0 : owed - sumOf(paid.map(({ amount }) => amount));
    const paidOn = latest(paid.map(({ date }) => date));
    const status = left <= 0 ? 'paid' : paid.length ? 'partial' : 'unpaid';
    standings.set(invoice.original, { status, open: Math.max(0, left), paidOn });
    if (!isWhole) receipts = left < 0 ? [{ id: '', source: 'paper', date: paidOn, amount: -left, currency }] : [];
  }
  return standings;
}

/** By how much a payment is more than its purchase had open without it. One for the whole total has no excess. */
export function excessOf(paymentId: string, papers: Paper[]): number {
  const purchase = purchasesAmong(papers).find(({ payments }) => payments.some(({ id }) => id === paymentId));
  const payment = purchase?.payments.find(({ id }) => id === paymentId);
  if (!purchase || !payment?.total) return 0;
  const invoices = purchase.invoices.map(({ original }) => original);
  if (!invoices.length || invoices.some(({ currency }) => currency !== payment.currency)) return 0;
  const billed = sumOf(invoices.map(({ total }) => total));
  // Such a sum is taken to hold the parts that were paid before.
  if (payment.total >= billed) return payment.total - billed;
  const openAfter = (payments: Paper[]): number =>
    sumOf([...paymentsIn({ ...purchase, payments }, papers).values()].map(({ open }) => open));
  const open = openAfter(purchase.payments.filter((other) => other !== payment));
  return open && !openAfter(purchase.payments) ? Math.max(0, payment.total - open) : 0;
}

function mayRepeat(later: Purchase, earlier: Purchase): boolean {
  const pairs = later.papers.flatMap((one) =>
    earlier.papers.map((other) => ({ one, other, tie: tieBetween(one, other) })),
  );
  if (pairs.some(({ tie }) => tie?.verdict === 'apart' && tie.authorId)) return false;
  // A receipt that has since found its own invoice is no longer in question.
  const haveInvoices = later.invoices.length > 0 && earlier.invoices.length > 0;
  return pairs.some(({ one, other, tie }) => tie?.verdict === 'maybe' && (!haveInvoices || one.role === other.role));
}

/**
 * A paper that counts in a closed month keeps its place. One that would take it gives way if it is for the same sum, and
 * otherwise waits for an answer.
 */
function besideSealed({ papers, counting }: Purchase, paper: Paper): Partial<PurchaseStanding> {
  const displaced = papers.filter((one) => one.seal?.counted && !counting.includes(one));
  const [first] = displaced;
  if (!first) return {};
  if (paper.seal?.counted) return { samePurchaseAs: null };
  const newcomers = counting.filter(({ seal }) => !seal?.counted);
  if (!newcomers.includes(paper)) return {};
  const totalOf = (some: Paper[]): number => sumOf(some.map(({ total }) => total));
  const isEqual = paper.currency === first.currency && totalOf(newcomers) === totalOf(displaced);
  return isEqual ? { samePurchaseAs: first.id, maybeSameAs: null } : { maybeSameAs: first.id };
}

/** `papers` must hold every bill that is tied to one of them. */
export function standingsOf(papers: Paper[]): Map<string, PurchaseStanding> {
  const standings = new Map<string, PurchaseStanding>();
  const purchases = purchasesAmong(papers);
  for (const [place, purchase] of purchases.entries()) {
    const repeated = purchases.slice(0, place).find((earlier) => earlier.counting[0] && mayRepeat(purchase, earlier));
    const payments = paymentsIn(purchase, papers);
    const credits = purchase.papers.filter((paper) => paper.role === 'credit' && isLive(paper));
    for (const paper of purchase.papers) {
      const counts = purchase.counting.includes(paper);
      const original = purchase.invoices.find(({ all }) => all.includes(paper))?.original;
      const inItsPlace = purchase.counting.find((one) => one === original) ?? purchase.counting[0];
      const standing = {
        samePurchaseAs: counts ? null : (inItsPlace?.id ?? null),
        maybeSameAs: counts ? (repeated?.counting[0]?.id ?? null) : null,
        payment: payments.get(paper) ?? null,
        ...besideSealed(purchase, paper),
      };
      standings.set(paper.id, isLive(paper) && isBill(paper.role) ? standing : ALONE);
    }
    for (const copy of credits.slice(1)) standings.set(copy.id, { ...ALONE, samePurchaseAs: credits[0]?.id ?? null });
  }
  return standings;
}
