/** Whether two papers belong to one purchase. A cited number settles it. Vendor, amount and nearby dates only ask. */
import type { DocumentRecord } from '../documents/document.ts';
import { namesFee } from '../language/expenses/fees.ts';
import { DAY_MS, type Day } from '../lib/dates.ts';
import { codePart } from '../lib/text.ts';
import { nameWords, vendorKeyOf } from '../vendors/name.ts';
import type { Resolver } from '../vendors/vendors.ts';
import { isBill, isPayment, type PaperRole } from './roles.ts';

/** How long after its date an invoice is taken to be paid by a receipt that does not cite it. */
export const PAID_WITHIN_DAYS = 60;
/** An invoice may follow its payment, and a payment may be booked late. */
const NEAR_DAYS = 7;
/** People type an expense a few days off. */
const NOTED_WITHIN_DAYS = 3;

export type Paper = DocumentRecord & { role: PaperRole | null };

/** An invoice's number is cited with and without its "INV". */
export function spellingsOf(number: string | null): string[] {
  const key = codePart(number ?? '');
  const digits = /^(?:INV|INVOICE)?(\d+)$/.exec(key)?.[1];
  return digits ? [...new Set([key, digits, `INV${digits}`])] : [key].filter(Boolean);
}

/** Positive when `to` is the later. Not a number when a day is missing, which fails every comparison. */
export const daysBetween = (from: Day | null, to: Day | null): number =>
  (Date.parse(to ?? '') - Date.parse(from ?? '')) / DAY_MS;
const areWithin = (days: number, one: Day | null, other: Day | null): boolean =>
  Math.abs(daysBetween(one, other)) <= days;

export const haveSameTotal = (one: Paper, other: Paper): boolean =>
  one.total !== null && one.total === other.total && one.currency === other.currency;
export const haveSameNumber = (one: Paper, other: Paper): boolean =>
  spellingsOf(one.numberKey).includes(other.numberKey ?? '');
const cites = (one: Paper, other: Paper): boolean => one.cites.includes(other.numberKey ?? '');

/** "Shell" is typed for "Shell Station Elm Road". */
function haveSameVendor({ vendor: one }: Paper, { vendor: other }: Paper, resolve: Resolver): boolean {
  if (!one || !other) return false;
  const opens = (short: string, long: string): boolean => nameWords(short).every((w, at) => w === nameWords(long)[at]);
  return resolve(vendorKeyOf(one)) === resolve(vendorKeyOf(other)) || opens(one, other) || opens(other, one);
}

type Finding = 'same' | 'maybe' | 'related' | null;

function ofTwoInvoices(one: Paper, other: Paper): Finding {
  const isAlike = haveSameTotal(one, other);
  if (one.numberKey && other.numberKey) {
    if (!haveSameNumber(one, other)) return null;
    // A customer's number is sometimes read as the invoice's, and that comes again every month.
    if (one.date && other.date && one.date !== other.date)
      return areWithin(NEAR_DAYS, one.date, other.date) ? 'maybe' : null;
    return isAlike ? 'same' : 'maybe';
  }
  return isAlike && areWithin(0, one.date, other.date) ? 'maybe' : null;
}

function ofTwoPayments(one: Paper, other: Paper, isSameVendor: boolean): Finding {
  if (!haveSameTotal(one, other)) return null;
  if (one.role === other.role) {
    const haveOwnNumbers = one.numberKey && other.numberKey && !haveSameNumber(one, other);
    return one.role === 'receipt' && isSameVendor && !haveOwnNumbers && areWithin(0, one.date, other.date)
      ? 'maybe'
      : null;
  }
  if (isSameVendor && haveSameNumber(one, other)) return 'same';
  if (isSameVendor) return areWithin(NOTED_WITHIN_DAYS, one.date, other.date) ? 'maybe' : null;
  return !(one.vendor && other.vendor) && areWithin(0, one.date, other.date) ? 'maybe' : null;
}

/** A bill may itself be for a penalty, so a fee is less than the bill. */
export const isFeeOn = (
  { title = '', total }: { title?: string; total: number | null },
  invoice: DocumentRecord,
): boolean => (total ?? 0) < (invoice.total ?? 0) && namesFee(title, invoice.vendor);

function ofPaymentAndInvoice(payment: Paper, invoice: Paper, isSameVendor: boolean): Finding {
  const isAlike = haveSameTotal(payment, invoice);
  const isCited = cites(payment, invoice) || (haveSameNumber(payment, invoice) && payment.role === 'note');
  if (isCited && (isSameVendor || isAlike || !payment.vendor))
    return payment.role === 'note' && isFeeOn(payment, invoice) ? 'related' : 'same';
  if (isCited) return null;
  if (isSameVendor && haveSameNumber(payment, invoice)) return isAlike ? 'same' : 'maybe';
  if (!isSameVendor || !isAlike) return null;
  // Next month's receipt for the same amount has nothing to do with an invoice that is paid.
  if (invoice.payment?.status === 'paid')
    return areWithin(NEAR_DAYS, payment.date, invoice.payment.paidOn ?? invoice.date) ? 'maybe' : null;
  const after = daysBetween(invoice.date, payment.date);
  return after >= -NEAR_DAYS && after <= PAID_WITHIN_DAYS ? 'maybe' : null;
}

/** One order may lead to several invoices, and one reminder may list several, so these never make two papers one. */
function ofOtherPapers(one: Paper, other: Paper, isSameVendor: boolean): Finding {
  const isAlike = haveSameTotal(one, other);
  const isCopy = one.role === other.role && isSameVendor && isAlike && haveSameNumber(one, other);
  if (isCopy) return one.role === 'credit' ? 'same' : 'related';
  if (cites(one, other) || cites(other, one)) return isSameVendor || isAlike ? 'related' : null;
  const [invoice, follower] = one.role === 'invoice' ? [one, other] : [other, one];
  const isReminder = invoice.role === 'invoice' && follower.role === 'reminder' && isSameVendor;
  return isReminder && haveSameNumber(one, other) ? 'related' : null;
}

export function compare(one: Paper, other: Paper, resolve: Resolver): Finding {
  if (!one.role || !other.role) return null;
  const isSameVendor = haveSameVendor(one, other, resolve);
  if (!isBill(one.role) || !isBill(other.role)) return ofOtherPapers(one, other, isSameVendor);
  // A quote that a person has called an expense is the purchase of the bill that cites it.
  const isCalledExpense = (paper: Paper, bill: Paper): boolean => paper.countAs === 'expense' && cites(bill, paper);
  if (isSameVendor && (isCalledExpense(one, other) || isCalledExpense(other, one))) return 'same';
  if (isPayment(one.role) && isPayment(other.role)) return ofTwoPayments(one, other, isSameVendor);
  if (one.role === other.role) return isSameVendor ? ofTwoInvoices(one, other) : null;
  return isPayment(one.role)
    ? ofPaymentAndInvoice(one, other, isSameVendor)
    : ofPaymentAndInvoice(other, one, isSameVendor);
}
