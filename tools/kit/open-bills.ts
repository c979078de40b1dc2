/** "Paid $80 for the Acme bill" may pay an invoice that is in already. Filed beside it, the money would count twice. */
import type { CardAction } from '../../src/cards/card.ts';
import { shortCodeOf } from '../../src/documents/call-code.ts';
import type { DocumentRecord } from '../../src/documents/document.ts';
import { readBilledName } from '../../src/language/intents/payments.ts';
import type { Day } from '../../src/lib/dates.ts';
import { toAmount } from '../../src/lib/money.ts';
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
}

/** More than is open, or another currency, pays all of it. */
function payButton(invoice: DocumentRecord, { total, currency, date }: TypedPayment, context: ToolContext): CardAction {
  const open = invoice.payment?.open ?? 0;
  const isPart = currency === invoice.currency && total < open;
  const amount = shownMoney(isPart ? total : open, invoice, context);
  return {
    label: context.localizer.t('purchases.payOn', { amount, code: shortCodeOf(invoice.id) }),
    tool: 'record_payment',
    input: { callCode: invoice.id, ...(isPart && { amount: toAmount(total, currency) }), ...(date && { date }) },
    choice: context.cause,
  };
}

/** No invoice takes more than is open, so the rest would be in no total. */
function excessNote(invoice: DocumentRecord, { total, currency }: TypedPayment, context: ToolContext): string[] {
  const excess = currency === invoice.currency ? total - (invoice.payment?.open ?? 0) : 0;
  if (excess <= 0) return [];
  return [context.localizer.t('purchases.excess', { amount: shownMoney(excess, invoice, context) })];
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
  if (!records.length) return null;

  const { t, money } = localizer;
  const amount = money(toAmount(payment.total, payment.currency), payment.currency);
  const lines = [
    ...records.flatMap((invoice) => [describePayment(invoice, context), ...excessNote(invoice, payment, context)]),
    t('purchases.mayPay', { amount, count: records.length }),
  ];
  const meansYes = records.length === 1 && { answer: 'same' as const };
  const buttons: CardAction[] = [
    ...records.map((invoice) => ({ ...payButton(invoice, payment, context), ...meansYes })),
    { label: t('purchases.separate'), ...asNew, choice, answer: 'new' },
    cancelButton(t('common.cancel'), choice),
  ];
  const data = { filed: false, mayPay: records.map(({ id }) => id), waitingForTheirButton: true };
  return { data, card: { text: lines.join('\n'), buttons } };
}
