import { z } from 'zod';
import { type DocumentRecord, revisionOf } from '../src/documents/document.ts';
import { viewOf } from '../src/documents/view.ts';
import { amountAnswer } from '../src/language/expenses/answers.ts';
import { certain } from '../src/language/intents/intent.ts';
import { readPaymentReport } from '../src/language/intents/payments.ts';
import { daySchema } from '../src/lib/dates.ts';
import { ArsipError } from '../src/lib/errors.ts';
import { currencySchema } from '../src/lib/money.ts';
import { amountField, writerOf } from './kit/expense-input.ts';
import { describePayment, documentsMentioned, invoiceMeantBy, shownMoney } from './kit/invoices.ts';
import { whichOne } from './kit/references.ts';
import { defineTool, type ToolContext, type ToolResult } from './kit/tool.ts';

const NAME = 'record_payment';

const input = z.object({
  callCode: z.string().optional().describe("The invoice's call code, its end, or its own number"),
  among: z.array(z.string()).max(10).optional().describe('In place of callCode, when several invoices may be meant'),
  amount: amountField.optional().describe('Only for a part payment. Leave it out for all that is open'),
  currency: currencySchema.optional(),
  date: daySchema.optional().describe('Leave it out for today'),
  paid: z.boolean().default(true).describe('False takes the payments back'),
  needsAmount: z.boolean().optional().describe('They paid a part and did not say how much'),
});

function resultOf(invoice: DocumentRecord, text: string, { localizer, cause }: ToolContext): ToolResult {
  const view = viewOf(invoice);
  const undo = {
    label: localizer.t('common.undo'),
    tool: 'undo',
    input: { callCodes: [invoice.id], revision: revisionOf(invoice) },
  };
  return {
    data: view,
    card: { text, documents: [view], buttons: invoice.versions.at(-1)?.cause === cause ? [undo] : [] },
  };
}

function describePaying(invoice: DocumentRecord, context: ToolContext): string {
  const { t, day } = context.localizer;
  const { amount = null, date } = invoice.payments.find(({ id }) => id === context.cause) ?? {};
  const open = invoice.payment?.open;
  if (!open) return t('purchases.marked', { code: invoice.id, day: day(date ?? context.today) });
  return t('purchases.markedPart', {
    code: invoice.id,
    amount: shownMoney(amount, invoice, context),
    open: shownMoney(open, invoice, context),
  });
}

export default defineTool({
  name: NAME,
  description:
    'Marks an invoice that is already filed as paid, in full or in part. Use it in place of record_expense, or the purchase counts twice.',
  input,
  writes: true,
  async understand(context) {
    const { services, viewer, utterance, text, awaiting } = context;
    // A bare amount is in the invoice's currency.
    const currency = String(awaiting?.input.currency ?? viewer.currency);
    const answer = awaiting?.tool === NAME && amountAnswer(text, { ...writerOf(context), currency });
    if (awaiting && answer) {
      const [amount, another] = answer.totals;
      return certain({ ...awaiting.input, amount, currency: answer.currency, needsAmount: another !== undefined });
    }
    const report = readPaymentReport(utterance, writerOf(context));
    if (!report) return null;
    const { reference, name, saysIt: _, isTowards, ...payment } = report;
    const mentioned = await documentsMentioned(report, context);
    const invoices = await Promise.all(mentioned.map((document) => services.purchases.invoiceOf(viewer, document)));
    const among = [...new Set(invoices.flatMap((invoice) => invoice?.id ?? []))];
    // "Paid the Acme bill, $80" may well be a new expense. The filing asks if Acme has an open invoice.
    const paysOpen = isTowards && invoices.some((invoice) => invoice?.payment?.open);
    if (name && !reference && payment.amount && !paysOpen) return null;
    if (among.length) return certain(among.length > 1 ? { ...payment, among } : { ...payment, callCode: among[0] });
    return reference && !name && !payment.amount ? certain({ ...payment, callCode: reference }) : null;
  },
  async run({ callCode, among = [], amount, currency, date, paid, needsAmount }, context) {
    const { services, viewer, localizer, cause, today } = context;
    if (!callCode) throw whichOne(among);
    const invoice = await invoiceMeantBy(callCode, context);
    if (!paid) {
      const reopened = await services.purchases.unpay(viewer, invoice.id, { cause });
      const hint =
        reopened.payment && reopened.payment.status !== 'unpaid' ? ` ${localizer.t('purchases.stillPaid')}` : '';
      return resultOf(reopened, describePayment(reopened, context) + hint, context);
    }
    const isRepeat = invoice.payments.some(({ id }) => id === cause);
    if (invoice.payment?.status === 'paid' && !isRepeat)
      return resultOf(invoice, describePayment(invoice, context), context);
    if (needsAmount) {
      const awaiting = { tool: NAME, input: { callCode: invoice.id, date, currency: invoice.currency ?? undefined } };
      return { data: { askedForTheAmount: true }, card: { text: localizer.t('documents.howMuch') }, awaiting };
    }
    if (currency && invoice.currency && currency !== invoice.currency)
      throw ArsipError.of('invalid', 'payment.currency', { code: invoice.id, currency: invoice.currency });
    const marked = await services.purchases.pay(viewer, invoice.id, {
      cause,
      source: 'person',
      amount,
      date: date ?? today,
    });
    return resultOf(marked, describePaying(marked, context), context);
  },
});
