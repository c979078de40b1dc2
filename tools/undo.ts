import { z } from 'zod';
import { type DocumentRecord, revisionOf } from '../src/documents/document.ts';
import { viewOf } from '../src/documents/view.ts';
import { readUndo } from '../src/language/intents/undoing.ts';
import { ArsipError } from '../src/lib/errors.ts';
import { describeRevision } from './kit/changes.ts';
import { documentMeantBy } from './kit/references.ts';
import { defineTool, type ToolContext } from './kit/tool.ts';

const FILING_TOOLS = ['record_expense', 'file_documents'];

/** A button undoes the very revision that its card showed, however much has happened since. */
async function undoOne(
  reference: string | undefined,
  revision: number | undefined,
  context: ToolContext,
): Promise<DocumentRecord | undefined> {
  const { services, viewer } = context;
  const document = reference ? await documentMeantBy(reference, context) : undefined;
  const cause = `${context.cause}:${reference ?? 'last'}`;
  if (document && revision === 0) return services.documents.revise(viewer, document.id, { cause, voided: true });
  if (document && revision && revision !== revisionOf(document) && document.versions.at(-1)?.cause !== cause) {
    throw ArsipError.of('conflict', 'undo.overtaken:card', { code: document.id });
  }
  return (await services.documents.undo(viewer, { cause, callCode: document?.id }))?.document;
}

export default defineTool({
  name: 'undo',
  description: "Takes back the person's last filing or change: of the named documents, or else of any.",
  input: z.object({
    callCodes: z.array(z.string()).max(200).default([]),
    revision: z.int().min(0).optional().describe('Only if this is the revision to take back'),
  }),
  writes: true,
  understand(context) {
    const { previous, focus } = context;
    const wereFiledTogether = focus.length > 1 && previous.some(({ tool }) => FILING_TOOLS.includes(tool));
    return readUndo(context, wereFiledTogether ? focus : []);
  },
  confirm({ callCodes }, { localizer }) {
    const count = callCodes.length;
    const question = localizer.t('documents.undoThese', { count });
    return count > 1 ? [question, ...callCodes].join('\n') : null;
  },
  async run({ callCodes, revision }, context) {
    const { localizer } = context;
    const documents: DocumentRecord[] = [];
    for (const reference of callCodes.length ? callCodes : [undefined]) {
      const document = await undoOne(reference, revision, context);
      if (document) documents.push(document);
    }
    const lines = documents.map((document) => {
      const what = describeRevision(document, revisionOf(document), context);
      return localizer.t('documents.undone', { code: document.id, what });
    });
    const text = lines.join('\n') || localizer.t('documents.nothingToUndo');
    const views = documents.map(viewOf);
    return { data: views, card: { text, documents: views } };
  },
});
