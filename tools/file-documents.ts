import { callCodesIn } from '../src/documents/call-code.ts';
import { phrase } from '../src/lib/localizer.ts';
import type { Upload } from '../src/uploads/upload.ts';
import { attachmentsInput, joinResults } from './kit/attachments.ts';
import { bankNotesFor } from './kit/bank-notes.ts';
import { filesToRead, joinButtons } from './kit/joining.ts';
import { defineTool, type ToolContext, type ToolResult } from './kit/tool.ts';
import { batchResult, uploadResult } from './kit/upload-results.ts';

/** The document that a lone file is a new version of: the one that its caption names, or whose card it answers. */
async function revisedBy({ services, viewer, text, attachments, repliedTo }: ToolContext): Promise<string | null> {
  const named = callCodesIn(text);
  const [callCode, another] = named.length ? named : repliedTo;
  if (!callCode || another || attachments.length > 1) return null;
  return (await services.documents.find(viewer, callCode))?.id ?? null;
}

async function readAll(positions: number[], context: ToolContext): Promise<Upload[]> {
  const { services, viewer, localizer, attachments, cause, progress } = context;
  const { files, caption } = await filesToRead(
    attachments.filter((_, position) => positions.includes(position)),
    context,
  );
  const count = files.length;
  progress(localizer.say(count === 1 ? phrase('documents.readingOne') : phrase('documents.readingMany', { count })));
  const revises = await revisedBy(context);
  let read = 0;
  return Promise.all(
    files.map(async (file, position) => {
      const started = { cause: `${cause}:${position}`, file, caption, sharesCaption: count > 1, revises, inChat: true };
      const upload = await services.uploads.finished(viewer, (await services.uploads.start(viewer, started)).id);
      read += 1;
      if (read < count) progress(localizer.t('documents.readSoFar', { read, count }));
      return upload;
    }),
  );
}

async function resultsOf(sent: Upload[], context: ToolContext): Promise<ToolResult[]> {
  const inner = await Promise.all(sent.map(context.services.uploads.partsOf));
  const uploads = sent.flatMap((upload, position) => (inner[position]?.length ? inner[position] : upload));
  const filed = uploads.filter(({ outcome, unread }) => outcome === 'filed' && !unread);
  const batch = filed.length > 1 ? filed : [];
  const apart = uploads
    .filter((upload) => !batch.includes(upload))
    .map(async (upload) => {
      const result = await uploadResult(upload, context);
      const needsName = uploads.length > 1 && upload.callCode && upload.outcome !== 'filed';
      return needsName
        ? { ...result, card: { ...result.card, text: `${upload.file.name}: ${result.card.text}` } }
        : result;
    });
  const callCodes = batch.flatMap(({ callCode }) => callCode ?? []);
  return Promise.all([...(batch.length ? [batchResult(callCodes, context)] : []), ...apart]);
}

/** An admin hears once, at their first doubtful photo, what would make the reader better. */
async function adviceFor(results: ToolResult[], { services, viewer, cause }: ToolContext): Promise<string | null> {
  const { advice } = services.reader.describe();
  const documents = results.flatMap(({ card }) => card.documents ?? []);
  const isDoubtful = documents.some(({ status, file }) => status === 'review' && file?.mediaType.startsWith('image/'));
  if (!advice || !isDoubtful || viewer.role !== 'admin') return null;
  const advised = services.store.collection<{ id: string; cause: string }>({ name: 'advised' });
  return (await advised.insert({ id: viewer.id, cause })) && advice;
}

export default defineTool({
  name: 'file_documents',
  description: 'Reads and files the attachments of this message.',
  input: attachmentsInput,
  writes: true,
  claims: () => 'possible',
  async run({ attachments }, context) {
    const uploads = await readAll(attachments, context);
    const filed = await resultsOf(uploads, context);
    const papers = filed.flatMap(({ card }) => card.documents ?? []);
    const results = [...filed, ...(await bankNotesFor(papers, context))];
    const { card, awaiting } = joinResults(results);
    const { documents = [], buttons = [] } = card;
    const text = [card.text, await adviceFor(results, context)].filter(Boolean).join('\n');
    return {
      data: results.flatMap(({ data }) => data),
      card: { text, documents, buttons: [...buttons, ...joinButtons(documents, context)] },
      refused: uploads.flatMap(({ file }) => (file.discarded ? file.sha256 : [])),
      awaiting,
    };
  },
});
