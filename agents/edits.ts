import { amountAnswer } from '../src/language/expenses/answers.ts';
import { readExpenses } from '../src/language/expenses/expenses.ts';
import { dayIn } from '../src/lib/dates.ts';
import { shorten } from '../src/lib/text.ts';
import { expenseInputOf, totalInputOf, writerOf } from '../tools/kit/expense-input.ts';
import type { ToolCall } from '../tools/kit/tool.ts';
import type { Inbox } from './inbox.ts';
import type { Message } from './message.ts';
import type { Turn } from './turn.ts';
import { callCodesShownBy } from './turn-context.ts';

const MAX_EDITS = 100;

const hasFiled = ({ calls }: Message): boolean =>
  calls.some(({ tool }) => tool === 'record_expense' || tool === 'file_documents');

const correction = (callCode: string, fields: object): ToolCall => ({
  tool: 'correct_document',
  input: { ...fields, callCode },
});

/** The forms that a message had before this edit, the original first. */
async function earlierForms({ messages }: Inbox, edit: Message): Promise<Message[]> {
  const forms: Message[] = [];
  for (let id = edit.editOf; id && forms.length < MAX_EDITS; id = forms[0]?.editOf ?? null) {
    const form = await messages.get(id);
    if (form?.conversation !== edit.conversation) break;
    forms.unshift(form);
  }
  return forms;
}

/** Brings what a message filed into line with its new text: line by line, adding and voiding at the end. */
function reconcile(callCodes: string[], expenses: ReturnType<typeof expenseInputOf>[]): ToolCall[] {
  const kept = expenses.map((expense, position) => {
    const callCode = callCodes[position];
    if (!callCode) return { tool: 'record_expense', input: expense };
    return correction(callCode, { ...expense, date: expense.date ?? undefined });
  });
  const dropped = callCodes.slice(expenses.length);
  return dropped.length ? [...kept, { tool: 'void_documents', input: { callCodes: dropped } }] : kept;
}

/** An edited message corrects what its earlier forms filed. Null when they filed nothing, so that it counts as new. */
export async function planEdit(turn: Turn, inbox: Inbox): Promise<ToolCall[] | null> {
  const { message, context } = turn;
  const forms = await earlierForms(inbox, message);
  const filed = new Set(forms.filter(hasFiled).flatMap(callCodesShownBy));
  const documents = await context.services.documents.findMany(context.viewer, [...filed]);
  const callCodes = documents.filter(({ voided }) => !voided).map(({ id }) => id);
  const [[original], [first]] = [forms, callCodes];
  if (!original || !first) return null;
  if (message.attachments.length) {
    // A swapped photo is a new version, like one sent in reply to the card.
    turn.context = { ...context, repliedTo: callCodes };
    return null;
  }
  if (original.attachments.length && context.text) {
    return callCodes.map((callCode) => correction(callCode, { title: shorten(context.text, 120) }));
  }
  const writer = { ...writerOf(context), today: dayIn(context.viewer.timeZone, original.sentAt) };
  const expenses = readExpenses(context.text, writer);
  if (expenses.length) return reconcile(callCodes, expenses.map(expenseInputOf));
  const amount = amountAnswer(context.text, { ...writer, currency: documents[0]?.currency ?? writer.currency });
  return [correction(first, amount ? totalInputOf(amount) : {})];
}
