import { z } from 'zod';
import { viewOf } from '../src/documents/view.ts';
import { readRecentRequest } from '../src/language/intents/showing.ts';
import { phrase } from '../src/lib/localizer.ts';
import { defineTool } from './kit/tool.ts';

const MAX_DOCUMENTS = 50;

export default defineTool({
  name: 'recent_documents',
  description: 'Lists the documents that were filed last, newest first.',
  input: z.object({ limit: z.int().min(1).max(MAX_DOCUMENTS).default(5) }),
  understand: ({ utterance }) => readRecentRequest(utterance, MAX_DOCUMENTS),
  async run({ limit }, { services, viewer, localizer }) {
    const documents = (await services.documents.list(viewer, {}, { limit })).records.map(viewOf);
    const text = localizer.say(documents.length ? phrase('documents.recent') : phrase('documents.noneYet'));
    return { data: documents, card: { text, documents } };
  },
});
