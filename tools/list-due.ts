import { z } from 'zod';
import type { DocumentRecord } from '../src/documents/document.ts';
import type { DocumentFilter } from '../src/documents/filter.ts';
import { viewOf } from '../src/documents/view.ts';
import { certain } from '../src/language/intents/intent.ts';
import { readMonthQuestion } from '../src/language/intents/months.ts';
import { readDueQuestion } from '../src/language/intents/payments.ts';
import { daySchema } from '../src/lib/dates.ts';
import { keepsBooks } from '../src/people/person.ts';
import { writerOf } from './kit/expense-input.ts';
import { isKnownVendor, shownMoney } from './kit/invoices.ts';
import { defineTool, type ToolContext } from './kit/tool.ts';

const MAX_LISTED = 10;

const input = z
  .object({
    by: daySchema.describe('Only those due by this day, which includes the overdue ones'),
    overdue: z.boolean().describe('Only those past their due date'),
    vendor: z.string().max(200),
  })
  .partial();

function lineFor(invoice: DocumentRecord, context: ToolContext): string {
  const { t, day } = context.localizer;
  const named = {
    vendor: invoice.vendor ?? invoice.title,
    open: shownMoney(invoice.payment?.open ?? null, invoice, context),
  };
  return invoice.due ? t('purchases.line', { ...named, day: day(invoice.due) }) : t('purchases.lineUndated', named);
}

function noneFor({ by, overdue }: z.output<typeof input>, { localizer: { t, day } }: ToolContext): string {
  if (overdue) return t('purchases.noneOverdue');
  return by ? t('purchases.noneDue', { day: day(by) }) : t('purchases.noneOpen');
}

export default defineTool({
  name: 'list_due',
  description: 'Lists the invoices that are not yet paid, the earliest due first, with what is open on them.',
  input,
  async understand(context) {
    const question = readDueQuestion(context.utterance, writerOf(context));
    // "What is still open for November?" asks about that month's books.
    if (!question || (keepsBooks(context.viewer) && readMonthQuestion(context.utterance, context.today))) return null;
    const { name: vendor, ...when } = question;
    return vendor && !(await isKnownVendor(vendor, context)) ? null : certain({ ...when, vendor });
  },
  async run(question, context) {
    const { services, viewer, localizer } = context;
    const { t, money } = localizer;
    const { by, overdue, vendor } = question;
    const filter: DocumentFilter = { vendor, dueBy: by, payment: overdue ? 'overdue' : 'open' };
    const { totals, count, overdueCount, undatedCount, invoices } = await services.purchases.due(
      viewer,
      filter,
      MAX_LISTED,
    );
    const sum = totals.map(({ open, currency }) => money(open, currency)).join(' + ');
    const summary = [
      count ? t('purchases.open', { count, sum }) : noneFor(question, context),
      overdueCount > 0 && !overdue && t('purchases.overdue', { count: overdueCount }),
      undatedCount > 0 && (by || overdue) && t('purchases.undated', { count: undatedCount }),
    ];
    const more = count > invoices.length && t('purchases.more', { count: count - invoices.length });
    const lines = [summary.filter(Boolean).join(' '), ...invoices.map((invoice) => lineFor(invoice, context)), more];
    const views = invoices.map(viewOf);
    const path = `/documents?payment=${filter.payment}`;
    return {
      data: { count, totals, overdueCount, invoices: views },
      card: {
        text: lines.filter(Boolean).join('\n'),
        documents: views,
        buttons: more ? [{ label: t('purchases.listThem'), path }] : [],
      },
    };
  },
});
