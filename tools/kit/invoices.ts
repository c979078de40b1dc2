/** Which invoice a message means, and what the tools say about its payment. */
import type { DocumentRecord } from '../../src/documents/document.ts';
import type { InvoiceMention } from '../../src/language/intents/payments.ts';
import { toAmount } from '../../src/lib/money.ts';
import { spellingsOf } from '../../src/purchases/comparing.ts';
import { isPayment } from '../../src/purchases/roles.ts';
import { documentMeantBy, whichOne } from './references.ts';
import type { MessageContext } from './tool.ts';

const MAX_INVOICES = 6;

export const shownMoney = (
  minor: number | null,
  { currency }: DocumentRecord,
  { localizer }: Pick<MessageContext, 'localizer'>,
): string => (minor === null || !currency ? '–' : localizer.money(toAmount(minor, currency), currency));

export const isKnownVendor = async (name: string, { services, viewer }: MessageContext): Promise<boolean> =>
  (await services.documents.list(viewer, { vendor: name }, { limit: 1 })).records.length > 0;

/** "2058" is the invoice INV-2058 before it is the 2058th document. Its copies and receipts give way to the invoice. */
async function withNumber(reference: string, { services, viewer }: MessageContext): Promise<DocumentRecord[]> {
  const found = await Promise.all(
    [reference, ...spellingsOf(reference)].map((one) => services.documents.meantBy(viewer, one)),
  );
  const named = [...new Map(found.flat().map((document) => [document.id, document])).values()];
  const invoices = named.filter((one) => services.documents.purchaseSettling.roleOf(one) === 'invoice');
  const choices = [invoices.filter(({ payment }) => payment), invoices, named];
  return choices.find((documents) => documents.length) ?? [];
}

/** The documents that a mention may mean. By a vendor's name, its open invoices come before its paid ones. */
export async function documentsMentioned(mention: InvoiceMention, context: MessageContext): Promise<DocumentRecord[]> {
  const { services, viewer, focus, repliedTo } = context;
  const { reference, name: vendor, saysIt } = mention;
  if (vendor && !(await isKnownVendor(vendor, context))) return [];
  if (!reference && !vendor) return services.documents.findMany(viewer, saysIt ? focus : repliedTo);
  const listed = async (filter: object): Promise<DocumentRecord[]> =>
    (await services.documents.list(viewer, { vendor, ...filter }, { limit: MAX_INVOICES })).records;
  if (reference) {
    const named = await withNumber(reference, context);
    return vendor ? listed({ callCodes: named.map(({ id }) => id) }) : named;
  }
  const open = await listed({ payment: 'open' });
  return open.length ? open : (await listed({ payment: 'paid' })).slice(0, 1);
}

export async function invoiceMeantBy(reference: string, context: MessageContext): Promise<DocumentRecord> {
  const named = await withNumber(reference, context);
  const inFocus = named.filter(({ id }) => context.focus.includes(id));
  const [only, another] = inFocus.length ? inFocus : named;
  if (another) throw whichOne(named.map(({ id }) => id));
  const document = only ?? (await documentMeantBy(reference, context));
  return (await context.services.purchases.invoiceOf(context.viewer, document)) ?? document;
}

export function describePayment(document: DocumentRecord, context: MessageContext): string {
  const { localizer, services, today } = context;
  const { t, day } = localizer;
  const { id: code, payment, due } = document;
  if (!payment) {
    const role = document.voided ? null : services.documents.purchaseSettling.roleOf(document);
    if (isPayment(role)) return t('purchases.isReceipt', { code });
    return role === 'invoice' ? t('purchases.untracked', { code }) : t('purchases.nothingToPay', { code });
  }
  if (payment.status === 'paid')
    return payment.paidOn ? t('purchases.paidOn', { code, day: day(payment.paidOn) }) : t('purchases.paid', { code });
  const open = shownMoney(payment.open, document, context);
  const left =
    payment.status === 'partial'
      ? t('purchases.partial', { code, open, total: shownMoney(document.total, document, context) })
      : t('purchases.unpaid', { code, open });
  return due ? `${left} ${t(due < today ? 'purchases.overdueSince' : 'purchases.dueOn', { day: day(due) })}` : left;
}
