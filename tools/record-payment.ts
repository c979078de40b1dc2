import { z } from 'zod';
import { type DocumentRecord, revisionOf } from '../src/documents/document.ts';
import { viewOf } from '../src/documents/view.ts';
import { amountAnswer } from '../src/language/expenses/answers.ts';
import { certain } from '../src/language/intents/intent.ts';
import { readPaymentReport } from '../src/language/intents/payments.ts';
import { type Day, daySchema } from '../src/lib/dates.ts';
import { ArsipError } from '../src/lib/errors.ts';
import { currencySchema, toMinor } from '../src/lib/money.ts';
import { excessOffer } from './kit/excess.ts';
import { amountField, writerOf } from './kit/expense-input.ts';
import { describePayment, documentsMentioned, invoiceMeantBy, shownMoney } from './kit/invoices.ts';
import { askIfOverpaid } from './kit/open-bills.ts';
import { correctedPayment } from './kit/payment-rule.ts';
import { whichOne } from './kit/references.ts';
import { defineTool, type ToolContext, type ToolResult } from './kit/tool.ts';

const NAME = 'record_payment';

const input = z.object({
  callCode: z.string().optional().describe("The invoice's call code, its end, or its own number"),
  among: z.array(z.string()).max(10).optional().describe('In place of callCode, when several invoices may be meant'),
  amount: amountField.optional().describe('What they say they paid. Leave it out for all that is open'),
  excess: amountField.optional().describe('A fee that they paid on top'),
  replaces: z.string().optional().describe('The id of the payment that this corrects'),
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

function withExcessOffer(
  result: ToolResult,
  invoice: DocumentRecord,
  paid: { excess: number; date: Day },
  context: ToolContext,
): ToolResult {
  const offer = excessOffer(invoice, paid, context);
  if (!offer) return result;
  const { text, buttons = [] } = result.card;
  return {
    ...result,
    card: { ...result.card, text: `${text}\n${offer.text}`, buttons: [...offer.buttons, ...buttons] },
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
    const corrected = await correctedPayment(context);
    if (corrected) return certain(input.parse(corrected));
    const report = readPaymentReport(utterance, writerOf(context));
    if (!report) return null;
    const { reference, name, saysIt: _, isTowards, hasFigure, ...payment } = report;
    const mentioned = await documentsMentioned(report, context);
    const invoices = await Promise.all(mentioned.map((document) => services.purchases.invoiceOf(viewer, document)));
    const among = [...new Set(invoices.flatMap((invoice) => invoice?.id ?? []))];
    // "Paid the Acme bill, $80" may well be a new expense. The filing asks if Acme has an open invoice.
    const paysOpen = isTowards && invoices.some((invoice) => invoice?.payment?.open);
    if (name && !reference && hasFigure && !paysOpen) return null;
    if (among.length) return certain(among.length > 1 ? { ...payment, among } : { ...payment, callCode: among[0] });
    return reference && !name && !hasFigure ? certain({ ...payment, callCode: reference }) : null;
  },
  async run({ callCode, among = [], amount, excess, replaces, currency, date, paid, needsAmount }, context) {
    const { services, viewer, localizer, cause, today, pressed } = context;
    if (!callCode) throw whichOne(among);
    const invoice = await services.purchases.without(await invoiceMeantBy(callCode, context), replaces);
    if (!paid) {
      const reopened = await services.purchases.unpay(viewer, invoice.id, { cause });
      const hint =
        reopened.payment && reopened.payment.status !== 'unpaid' ? ` ${localizer.t('purchases.stillPaid')}` : '';
      return resultOf(reopened, describePayment(reopened, context) + hint, context);
    }
    const isRepeat = invoice.payments.some(({ id }) => id === cause);
    const own = invoice.currency ?? viewer.currency;
    const minorOf = (stated?: string): number => (stated && (currency ?? own) === own ? toMinor(stated, own) : 0);
    if (invoice.payment?.status === 'paid' && !isRepeat) {
      const beyond = { excess: minorOf(excess) || minorOf(amount) - (invoice.total ?? 0), date: date ?? today };
      return withExcessOffer(resultOf(invoice, describePayment(invoice, context), context), invoice, beyond, context);
    }
    const awaiting = {
      tool: NAME,
      input: { callCode: invoice.id, date, replaces, currency: invoice.currency ?? undefined },
    };
    if (needsAmount)
      return { data: { askedForTheAmount: true }, card: { text: localizer.t('documents.howMuch') }, awaiting };
    if (currency && invoice.currency && currency !== invoice.currency)
      throw ArsipError.of('invalid', 'payment.currency', { code: invoice.id, currency: invoice.currency });
    const payment = { vendor: invoice.vendor, date: date ?? null, total: minorOf(amount), currency: own, replaces };
    const question = invoice.payment && !pressed && !isRepeat && askIfOverpaid(invoice, payment, context);
    if (question) return { ...question, awaiting };
    const marked = await services.purchases.pay(viewer, invoice.id, {
      cause,
      source: 'person',
      amount,
      replaces,
      date: date ?? today,
    });
    const said = [replaces && localizer.t('purchases.corrected'), describePaying(marked, context)];
    const result = resultOf(marked, said.filter(Boolean).join(' '), context);
    return withExcessOffer(result, marked, { excess: minorOf(excess), date: date ?? today }, context);
  },
});
