import { contentAt, type DocumentRecord } from '../src/documents/document.ts';
import { viewOf } from '../src/documents/view.ts';
import { amountAnswer } from '../src/language/expenses/answers.ts';
import { readExpenses } from '../src/language/expenses/expenses.ts';
import { dayIn } from '../src/lib/dates.ts';
import { shorten } from '../src/lib/text.ts';
import { expenseInputOf, totalInputOf, writerOf } from '../tools/kit/expense-input.ts';
import type { ToolCall } from '../tools/kit/tool.ts';
import { closeOffers, earlierForms, isCausedBy, withAnswers } from './edit-history.ts';
import { changedFields, isSameLine, likeness, pairUp, type StatedExpense } from './edit-matching.ts';
import type { Inbox } from './inbox.ts';
import type { Message } from './message.ts';
import type { Turn } from './turn.ts';
import { callCodesShownBy } from './turn-context.ts';

/** A document that a message filed, and what the message last said of it, whatever was corrected elsewhere. */
interface FiledLine {
  document: DocumentRecord;
  stated: StatedExpense;
}

const correction = (callCode: string, fields: object): ToolCall => ({
  tool: 'correct_document',
  input: { ...fields, callCode },
});
const recording = (line: StatedExpense): ToolCall => ({ tool: 'record_expense', input: { ...line } });

function statedBy(forms: Message[], document: DocumentRecord): FiledLine[] {
  const own = document.versions.filter((version, revision) => !revision || isCausedBy(forms, version));
  const content = contentAt({ ...document, versions: own }, own.length - 1);
  const { title, vendor, number, date, currency, total } = viewOf({ ...document, ...content });
  // An earlier edit has taken this line out.
  return content.voided ? [] : [{ document, stated: { title, vendor, number, date, currency, total } }];
}

/** Touches only what differs between the two forms of a message: lines that went, lines that came, and changed fields. */
function reconcile(before: StatedExpense[], after: StatedExpense[], filed: FiledLine[]): ToolCall[] {
  const filedAs = pairUp(before, filed, (line, { stated }) => likeness(line, stated));
  const cameFrom = pairUp(after, before, likeness);
  const calls = after.flatMap((line) => {
    const old = cameFrom.get(line);
    const changes = old ? changedFields(old, line) : line;
    if (!Object.keys(changes).length) return [];
    const document = old && filedAs.get(old)?.document;
    // A voided line that is given another amount is meant again.
    if (!document || (document.voided && (changes.total || changes.couldBe))) return recording(line);
    return correction(document.id, changes);
  });
  const kept = new Set(cameFrom.values());
  const callCodes = [...filedAs].flatMap(([old, { document }]) =>
    kept.has(old) || document.voided ? [] : document.id,
  );
  return callCodes.length ? [...calls, { tool: 'void_documents', input: { callCodes } }] : calls;
}

/** An edited message corrects what its earlier forms filed. Null when they filed nothing, so that it counts as new. */
export async function planEdit(turn: Turn, inbox: Inbox): Promise<ToolCall[] | null> {
  const { message, context } = turn;
  const forms = await earlierForms(inbox, message);
  const [original] = forms;
  if (!original) return null;
  const writer = { ...writerOf(context), today: dayIn(context.viewer.timeZone, original.sentAt) };
  const linesOf = (text = ''): StatedExpense[] => readExpenses(text.trim(), writer).map(expenseInputOf);
  const thread = await withAnswers(
    inbox,
    forms,
    ({ text, attachments }) => !attachments.length && !linesOf(text).length,
  );
  const shown = await context.services.documents.findMany(context.viewer, [
    ...new Set(thread.flatMap(callCodesShownBy)),
  ]);

  if (original.attachments.length || message.attachments.length) {
    const sent = new Set(forms.flatMap(({ attachments }) => attachments.map(({ sha256 }) => sha256)));
    const isOwn = (document: DocumentRecord): boolean =>
      isCausedBy(thread, document) || document.versions.some(({ changes }) => sent.has(changes.file?.sha256 ?? ''));
    const own = shown.filter((document) => isOwn(document) && !document.voided);
    // A swapped photo is a new version, like one sent in reply to the card.
    if (message.attachments.length) turn.context = { ...context, repliedTo: own.map(({ id }) => id) };
    if (message.attachments.length || !own.length || !context.text) return null;
    // A caption names only what it filed, not an older document that had the same file.
    const named = own.filter(({ order }) => order > original.order);
    return named.length
      ? named.map(({ id }) => correction(id, { title: shorten(context.text, 120) }))
      : unchanged(turn);
  }

  const filed = shown.filter((document) => isCausedBy(thread, document)).flatMap((one) => statedBy(forms, one));
  const [previous, after] = [linesOf(forms.at(-1)?.text), linesOf(context.text)];
  const standing = after.filter((line) => previous.some((old) => !Object.keys(changedFields(old, line)).length));
  await closeOffers(
    inbox,
    thread,
    message,
    (offered) => filed.length > 0 && standing.some((line) => isSameLine(line, offered)),
  );
  if (after.length && filed.length) {
    const calls = reconcile(previous.length ? previous : filed.map(({ stated }) => stated), after, filed);
    return calls.length ? calls : unchanged(turn);
  }
  const [only, another] = filed.map(({ document }) => document).filter(({ voided }) => !voided);
  if (!only) return null;
  const amount = !another && amountAnswer(context.text, { ...writer, currency: only.currency ?? writer.currency });
  return [correction(only.id, amount ? totalInputOf(amount) : {})];
}

function unchanged(turn: Turn): ToolCall[] {
  turn.say(turn.context.localizer.t('chat.editChangesNothing'));
  return [];
}
