/** "Paid $80 for the Acme bill" may pay an invoice that is in already. Filed beside it, the money would count twice. */
import type { CardAction } from '../../src/cards/card.ts';
import { shortCodeOf } from '../../src/documents/call-code.ts';
import type { DocumentRecord } from '../../src/documents/document.ts';
import type { PaidWith } from '../../src/documents/fields.ts';
import { readBilledName } from '../../src/language/intents/payments.ts';
import type { Day } from '../../src/lib/dates.ts';
import { toAmount } from '../../src/lib/money.ts';
import { isFeeOn } from '../../src/purchases/comparing.ts';
import { cancelButton } from './drafts.ts';
import { describePayment, shownMoney } from './invoices.ts';
import type { ToolCall, ToolContext, ToolResult } from './tool.ts';

const MAX_OFFERED = 5;

export interface TypedPayment {
  title?: string;
  vendor: string | null;
  number?: string;
  date: Day | null;
  total: number;
  currency: string;
  paidWith?: PaidWith;
  /** The id of the payment that it corrects. */
  replaces?: string;
}

const excessOver = (invoice: DocumentRecord, { total, currency }: TypedPayment): number =>
  currency === invoice.currency ? Math.max(0, total - (invoice.payment?.open ?? 0)) : 0;

/** More than is open, or another currency, pays all of it. */
function payButton(invoice: DocumentRecord, payment: TypedPayment, context: ToolContext): CardAction {
  const { total, currency, date, replaces } = payment;
  const excess = excessOver(invoice, payment);
  const open = invoice.payment?.open ?? 0;
  const isPart = currency === invoice.currency && total < open;
  const amount = shownMoney(isPart ? total : open, invoice, context);
  return {
    label: context.localizer.t('purchases.payOn', { amount, code: shortCodeOf(invoice.id) }),
    tool: 'record_payment',
    input: {
      callCode: invoice.id,
      ...(isPart && { amount: toAmount(total, currency) }),
      ...(excess && { excess: toAmount(excess, currency) }),
      ...(date && { date }),
      ...(replaces && { replaces }),
    },
    choice: context.cause,
  };
}

/** Only a document can be claimed, so one's own money is filed as an expense that cites the invoice. */
function ownMoneyCall(
  { vendor, number }: DocumentRecord,
  { paidWith }: TypedPayment,
  asNew: ToolCall,
): ToolCall | null {
  return paidWith === 'own' && number
    ? { ...asNew, input: { ...asNew.input, number, ...(vendor && { vendor }) } }
    : null;
}

function excessNote(invoice: DocumentRecord, payment: TypedPayment, context: ToolContext): string[] {
  const excess = excessOver(invoice, payment);
  return excess ? [context.localizer.t('purchases.excess', { amount: shownMoney(excess, invoice, context) })] : [];
}

/** More than is open may be a slip, or another invoice's sum, so nothing is marked without a yes. */
export function askIfOverpaid(invoice: DocumentRecord, payment: TypedPayment, context: ToolContext): ToolResult | null {
  const note = excessNote(invoice, payment, context);
  if (!note.length) return null;
  const { t } = context.localizer;
  const text = [describePayment(invoice, context), ...note, t('purchases.markAnyway')].join('\n');
  const buttons = [payButton(invoice, payment, context), cancelButton(t('common.cancel'), context.cause)];
  return { data: { marked: false, moreThanIsOpen: true, waitingForTheirButton: true }, card: { text, buttons } };
}

/** The question to ask, instead of filing, when the payment names a vendor's bill and that vendor has an open one. */
export async function askIfBillIsIn(
  payment: TypedPayment,
  asNew: ToolCall,
  context: ToolContext,
): Promise<ToolResult | null> {
  const { services, viewer, localizer, cause: choice } = context;
  // One that cites a number is tied by that.
  const vendor = payment.total > 0 && !payment.number && readBilledName(payment.title ?? '', payment.vendor);
  if (!vendor) return null;
  const { records } = await services.documents.list(viewer, { vendor, payment: 'open' }, { limit: MAX_OFFERED });
  if (records.every((invoice) => isFeeOn(payment, invoice))) return null;

  const { t, money } = localizer;
  const amount = money(toAmount(payment.total, payment.currency), payment.currency);
  const lines = [
    ...records.flatMap((invoice) => [describePayment(invoice, context), ...excessNote(invoice, payment, context)]),
    ...(payment.paidWith === 'own' && records.some(({ number }) => !number) ? [t('purchases.sayOwnMoney')] : []),
    t('purchases.mayPay', { amount, count: records.length }),
  ];
  const meansYes = records.length === 1 && { answer: 'same' as const };
  const buttons: CardAction[] = [
    ...records.map((invoice) => ({
      ...payButton(invoice, payment, context),
      ...ownMoneyCall(invoice, payment, asNew),
      ...meansYes,
    })),
    { label: t('purchases.separate'), ...asNew, choice, answer: 'new' },
    cancelButton(t('common.cancel'), choice),
  ];
  const data = { filed: false, mayPay: records.map(({ id }) => id), waitingForTheirButton: true };
  return { data, card: { text: lines.join('\n'), buttons } };
}
