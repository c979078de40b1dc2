import { z } from 'zod';
import { PAID_WITH } from '../src/documents/fields.ts';
import { tagsSchema } from '../src/documents/tags.ts';
import { addDays, daySchema } from '../src/lib/dates.ts';
import { parseInput } from '../src/lib/input.ts';
import { phrase } from '../src/lib/localizer.ts';
import { currencySchema, toMinor } from '../src/lib/money.ts';
import { shorten } from '../src/lib/text.ts';
import { RECEIPT_TOPIC } from '../src/topics/catalog.ts';
import { runIdIn } from '../src/workflows/runs/run.ts';
import { filedResult, lookalikeCard } from './kit/document-cards.ts';
import { draftResult } from './kit/drafts.ts';
import { amountButtons, amountField, couldBeField } from './kit/expense-input.ts';
import { understandExpense } from './kit/expense-rule.ts';
import { withFilingNotes } from './kit/filing-notes.ts';
import { askIfBillIsIn, type TypedPayment } from './kit/open-bills.ts';
import { askIfRepayment, withAllowanceOffer } from './kit/own-money.ts';
import { payerOf } from './kit/refunds.ts';
import { askIfRestated } from './kit/restated.ts';
import { type Draft, defineTool, type ToolCall, type ToolContext, type ToolResult } from './kit/tool.ts';

const NAME = 'record_expense';
const line = z.string().trim().min(1);

const input = z
  .object({
    title: line.max(300).describe("What it was for, in the person's words"),
    total: amountField.describe('Such as "45.50"; negative for a refund. If it was not said, leave it out'),
    couldBe: couldBeField,
    currency: currencySchema.describe("ISO 4217. Leave it out for the person's own"),
    vendor: line.max(200).describe('Who was paid'),
    date: daySchema.nullable().describe('YYYY-MM-DD. Leave it out for today'),
    category: line.max(100).describe('Only if the person names one'),
    number: line.max(100).describe('An invoice or receipt number'),
    paidWith: z.enum(PAID_WITH).describe('Only if they say'),
    tags: z.array(z.string()),
    note: line.max(1000),
    asNew: z.boolean().describe('Leave it out. Only the button under a possible duplicate sets it'),
  })
  .partial();
type Input = z.output<typeof input>;

/** "Team dinner · $50.00 · Dec 21, 2026. File it?" A typed amount mends it. */
function draftOf({ total, couldBe = [], ...expense }: Input & { total: string }, context: ToolContext): Draft {
  const { localizer, viewer, today } = context;
  const { title, vendor, currency = viewer.currency, date = today } = expense;
  const amount = localizer.money(total, currency);
  const what = [title ?? vendor, amount, date && localizer.day(date)].filter(Boolean).join(' · ');
  const isNamed = Boolean(title ?? vendor);
  return {
    text: isNamed ? localizer.t('drafts.fileIt', { what }) : localizer.t('drafts.whatFor', { amount }),
    label: localizer.t('drafts.file'),
    input: { ...expense, total },
    others: couldBe.map((other) => ({
      label: localizer.t('drafts.instead', { amount: localizer.money(other, currency) }),
      input: { ...expense, total: other },
    })),
    awaiting: isNamed ? { tool: NAME, input: expense } : undefined,
  };
}

function askForTotal({ couldBe = [], ...expense }: Input, context: ToolContext): ToolResult {
  const { currency = context.viewer.currency, title = expense.vendor ?? '' } = expense;
  const call = { tool: NAME, input: expense };
  const buttons = amountButtons(call, couldBe, currency, context);
  const [total, another] = couldBe;
  if (total && !another && buttons.length) return draftResult(call, draftOf({ ...expense, total }, context), context);
  const question = buttons.length ? phrase('documents.unsureOfExpense', { title }) : phrase('documents.howMuch');
  const card = { text: context.localizer.say(question), buttons };
  return { data: { filed: false, askedForTheAmount: true }, card, awaiting: call };
}

/** The question to ask first, if the money may be counted already: in a claim, an open invoice or the same expense. */
async function questionBefore(
  expense: Omit<Input, 'total' | 'vendor'> & TypedPayment,
  asNew: ToolCall,
  context: ToolContext,
): Promise<ToolResult | null> {
  const { services, viewer, localizer, cause: choice } = context;
  const { total, ...unpriced } = expense;
  const { title, vendor, date, currency, paidWith } = expense;
  const purchase = { vendor, date, currency, total };
  const question =
    (paidWith !== 'own' && (await askIfRepayment({ ...purchase, title }, asNew, context))) ||
    (await askIfBillIsIn(expense, asNew, context)) ||
    (await askIfRestated(expense, asNew, context));
  const lookalike = !question && (await services.documents.lookalike(viewer, purchase));
  if (!lookalike) return question;
  return {
    data: { filed: false, looksLike: lookalike.id, waitingForTheirButton: true },
    card: lookalikeCard(lookalike.id, { same: { tool: 'cancel', input: {} }, asNew }, { localizer, choice }),
    awaiting: { tool: NAME, input: unpriced },
  };
}

async function file(expense: Input & { total: string }, context: ToolContext): Promise<ToolResult> {
  const { services, viewer, localizer, today, cause, pressed } = context;
  const { couldBe: _, asNew, total, currency = viewer.currency, vendor = null, date = today, ...rest } = expense;
  const purchase = { vendor, date, currency, total: toMinor(total, currency) };
  // Only a workflow, which can ask nobody, and the button under this very question pass the check.
  const isMeant = pressed && (asNew || runIdIn(cause));
  const anyway = { tool: NAME, input: { ...expense, asNew: true } };
  const question = !isMeant && (await questionBefore({ ...rest, ...purchase }, anyway, context));
  // After a crash, what it asks about may be this very expense.
  if (question && !(await services.documents.byCause(cause))) return question;
  const title = rest.title ?? shorten(vendor ?? localizer.t('documents.expense'), 120);
  const tags = rest.tags && parseInput(tagsSchema, rest.tags);
  const paidWith = rest.paidWith ?? (await payerOf({ ...purchase, title }, context));
  const fields = { ...rest, ...purchase, ...(paidWith && { paidWith }), tags, total, title, topic: RECEIPT_TOPIC };
  const doubts = date === null || date > addDays(today, 1) ? ['date'] : [];
  const document = await services.documents.file(viewer, { cause, fields, doubts, asks: !isMeant });
  return withFilingNotes(withAllowanceOffer(filedResult(document, localizer), document, context), [document], context);
}

export default defineTool({
  name: NAME,
  description:
    'Files one expense that the person says they have paid, or a refund. Call it once per expense, and never for a question, a plan or something unpaid.',
  input,
  writes: true,
  quotesNoDocument: true,
  understand: understandExpense,
  draft: ({ total, ...expense }, context) => (total === undefined ? null : draftOf({ ...expense, total }, context)),
  run: async ({ total, ...expense }, context) =>
    total === undefined ? askForTotal(expense, context) : file({ ...expense, total }, context),
});
