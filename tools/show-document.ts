import { z } from 'zod';
import { viewOf } from '../src/documents/view.ts';
import { readShowRequest } from '../src/language/intents/showing.ts';
import { dayIn } from '../src/lib/dates.ts';
import { shorten } from '../src/lib/text.ts';
import { describeRevision } from './kit/changes.ts';
import { buttonsFor, questionAbout } from './kit/document-cards.ts';
import { documentMeantBy } from './kit/references.ts';
import { defineTool } from './kit/tool.ts';

const MAX_REVISIONS = 5;
const MAX_TEXT_CHARACTERS = 6000;

export default defineTool({
  name: 'show_document',
  description: 'Shows one document with its latest changes, and returns its text.',
  input: z.object({
    callCode: z.string().describe('The call code, or its end such as 0012'),
    withFile: z.boolean().default(false).describe('Also sends the original file'),
  }),
  understand: readShowRequest,
  async run({ callCode, withFile }, context) {
    const { services, viewer, localizer } = context;
    const document = await documentMeantBy(callCode, context);
    const [view, question] = [viewOf(document), document.voided ? null : questionAbout(document, localizer)];
    const history = [...document.versions.entries()]
      .slice(1)
      .slice(-MAX_REVISIONS)
      .map(([revision, { at }]) => {
        const label = localizer.t('documents.revision', { revision });
        return `${label}, ${localizer.day(dayIn(viewer.timeZone, at))}: ${describeRevision(document, revision, localizer)}`;
      });
    return {
      data: { ...view, text: shorten(await services.documents.repository.textOf(document), MAX_TEXT_CHARACTERS) },
      card: {
        text: [`${document.id}: ${document.title}`, ...history, question?.text].filter(Boolean).join('\n'),
        documents: [view],
        files: withFile && document.file ? [document.file] : [],
        buttons: buttonsFor(document, localizer),
      },
      awaiting: question?.awaiting,
    };
  },
});
