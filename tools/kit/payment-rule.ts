/** Right after a payment was noted, "no, it was $110" is about that payment, though the card shows the invoice. */
import { readPaymentCorrection } from '../../src/language/intents/payments.ts';
import { toAmount } from '../../src/lib/money.ts';
import { writerOf } from './expense-input.ts';
import type { RuleContext, ToolCall } from './tool.ts';

/** The input of `record_payment` that puts the payment right. */
export async function correctedPayment(context: RuleContext): Promise<ToolCall['input'] | null> {
  const { services, viewer, utterance, previous, justShown, repliedTo } = context;
  if (!previous.some(({ tool }) => tool === 'record_payment')) return null;
  const invoice = await services.documents.find(viewer, justShown[0] ?? '');
  const last = invoice?.versions.at(-1);
  const payment = last?.authorId === viewer.id && invoice?.payments.find(({ id }) => id === last.cause);
  if (!payment || !invoice?.currency) return null;
  const writer = { ...writerOf(context), currency: invoice.currency };
  const changes = readPaymentCorrection(utterance.verbatim, writer, repliedTo.length > 0);
  if (!changes) return null;
  const noted = payment.amount === null ? undefined : toAmount(payment.amount, invoice.currency);
  const [amount = noted, another] = changes.totals ?? [];
  const { currency, date = payment.date ?? undefined } = changes;
  return { callCode: invoice.id, replaces: payment.id, amount, currency, date, needsAmount: another !== undefined };
}
