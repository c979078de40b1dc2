/** What to say about uploads that have finished. */

import type { DocumentRecord } from '../../src/documents/document.ts';
import { revisionOf } from '../../src/documents/document.ts';
import { leftOutNote } from '../../src/documents/spending.ts';
import { viewOf } from '../../src/documents/view.ts';
import { dayIn } from '../../src/lib/dates.ts';
import { phrase } from '../../src/lib/localizer.ts';
import { errorOf } from '../../src/lib/stored-error.ts';
import { RECEIPT_TOPIC } from '../../src/topics/catalog.ts';
import type { Upload } from '../../src/uploads/upload.ts';
import { buttonsFor, filedResult, keptResult, lookalikeCard, questionAbout } from './document-cards.ts';
import { withFilingNotes } from './filing-notes.ts';
import type { ToolContext, ToolResult } from './tool.ts';

function sameFileResult(document: DocumentRecord, { viewer, localizer }: ToolContext): ToolResult {
  const view = viewOf(document);
  const day = localizer.day(dayIn(viewer.timeZone, view.filedAt));
  const text = localizer.say(
    document.ownerId === viewer.id
      ? phrase('documents.youFiledBefore', { day, code: document.id })
      : phrase('documents.filedBefore', { day, code: document.id }),
  );
  return { data: view, card: { text, documents: [view] } };
}

function revisedResult(document: DocumentRecord, { localizer }: ToolContext): ToolResult {
  const [view, revision, question] = [viewOf(document), revisionOf(document), questionAbout(document, localizer)];
  const done = localizer.t('documents.updatedWithFile', { code: document.id, revision });
  const text = question ? `${done} ${question.text}` : done;
  return {
    data: view,
    card: { text, documents: [view], buttons: buttonsFor(document, localizer, revision) },
    awaiting: question?.awaiting,
  };
}

export async function uploadResult(upload: Upload, context: ToolContext): Promise<ToolResult> {
  const { services, viewer, localizer } = context;
  const { id, callCode, outcome, file } = upload;
  if (!callCode) {
    const error = errorOf(upload, localizer);
    const refusal = localizer.t('documents.notFiled', { name: file.name });
    return { data: { file: file.name, error }, card: { text: `${refusal} ${error}` } };
  }
  if (outcome === 'lookalike') {
    const settle = (verdict: string) => ({ tool: 'settle_lookalike', input: { uploadId: id, verdict } });
    const card = lookalikeCard(callCode, { same: settle('same'), asNew: settle('new') }, { localizer, choice: id });
    return { data: { file: file.name, looksLike: callCode }, card };
  }
  const document = await services.documents.get(viewer, callCode);
  if (outcome === 'sameFile') return sameFileResult(document, context);
  if (outcome === 'revised') return withFilingNotes(revisedResult(document, context), [document], context);
  const filed = keptResult(document, localizer, services.catalog) ?? filedResult(document, localizer);
  if (!upload.unread) return withFilingNotes(filed, [document], context);
  return {
    ...filed,
    card: { ...filed.card, text: localizer.t('reading.keptUnread', { name: file.name, code: callCode }) },
  };
}

/** One card for all that were filed together. */
export async function batchResult(callCodes: string[], context: ToolContext): Promise<ToolResult> {
  const { services, viewer, localizer } = context;
  const documents = await Promise.all(callCodes.map((code) => services.documents.get(viewer, code)));
  const { totals, leftOut } = await services.documents.spending(viewer, { callCodes });
  const sum = localizer.sumOf(totals);
  const noun = documents.every(({ topic }) => topic === RECEIPT_TOPIC) ? 'Receipts' : 'Documents';
  const doubted = documents.filter(({ status }) => status === 'review');
  const question = doubted.length === 1 && doubted[0] ? questionAbout(doubted[0], localizer) : null;
  const codes = doubted.map(({ id }) => id).join(', ');
  const sentences = [
    localizer.t(`documents.filed${noun}`, {
      count: documents.length,
      inAll: sum && localizer.t('documents.inAll', { sum }),
    }),
    leftOutNote(leftOut, localizer),
    codes && localizer.t('documents.needALook', { count: doubted.length, codes }),
    question?.text,
  ];
  const views = documents.map(viewOf);
  const text = sentences.filter(Boolean).join(' ');
  const result = { data: views, card: { text, documents: views }, awaiting: question?.awaiting };
  return withFilingNotes(result, documents, context);
}
