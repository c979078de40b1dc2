import { z } from 'zod';
import { readJoining } from '../src/language/intents/joining.ts';
import { buttonsFor } from './kit/document-cards.ts';
import { documentsMeantBy } from './kit/references.ts';
import { defineTool } from './kit/tool.ts';
import { uploadResult } from './kit/upload-results.ts';

export default defineTool({
  name: 'join_documents',
  description: 'Joins documents that are photos of one long receipt into one, and reads it again.',
  input: z.object({ callCodes: z.array(z.string()).max(50).describe('From the top of the receipt down') }),
  writes: true,
  understand: readJoining,
  async run({ callCodes: references }, context) {
    const { services, viewer, localizer, cause, progress } = context;
    const callCodes = (await documentsMeantBy(references, context)).map(({ id }) => id);
    progress(localizer.t('documents.readingOne'));
    const { id } = await services.uploads.join(viewer, { cause, callCodes, inChat: true });
    const upload = await services.uploads.finished(viewer, id);
    const result = await uploadResult(upload, context);
    if (!upload.callCode) return result;
    const document = await services.documents.get(viewer, upload.callCode);
    const undo = { label: localizer.t('common.undo'), tool: 'undo', input: { callCodes } };
    return { ...result, card: { ...result.card, buttons: [undo, ...buttonsFor(document, localizer)] } };
  },
});
