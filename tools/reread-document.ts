import { z } from 'zod';
import { revisionOf } from '../src/documents/document.ts';
import { viewOf } from '../src/documents/view.ts';
import { readRereading } from '../src/language/intents/rereading.ts';
import { correctedResult } from './kit/changes.ts';
import { documentMeantBy, whichOne } from './kit/references.ts';
import { defineTool } from './kit/tool.ts';

export default defineTool({
  name: 'reread_document',
  description: "Reads a document's photo or PDF again. Values that a person stated stay.",
  input: z.object({ callCode: z.string().optional().describe('The call code, or its end such as 0012') }),
  writes: true,
  understand: readRereading,
  async run({ callCode }, context) {
    const { services, viewer, localizer, cause, progress } = context;
    if (!callCode) throw whichOne([]);
    const before = await documentMeantBy(callCode, context);
    progress(localizer.t('documents.readingOne'));
    const document = await services.uploads.reread(viewer, { cause, callCode: before.id });
    const made = document.versions[revisionOf(before) + 1];
    if (made) return correctedResult(document, { ...context, cause: made.cause });
    const view = viewOf(document);
    return { data: view, card: { text: localizer.t('rereading.same', { code: document.id }), documents: [view] } };
  },
});
