import { z } from 'zod';
import { asOf, referenceTo } from '../src/documents/as-of.ts';
import { revisionOf } from '../src/documents/document.ts';
import { viewOf } from '../src/documents/view.ts';
import { readShowRequest } from '../src/language/intents/showing.ts';
import { dayIn } from '../src/lib/dates.ts';
import { shorten } from '../src/lib/text.ts';
import { describeRevision } from './kit/changes.ts';
import { buttonsFor, questionAbout } from './kit/document-cards.ts';
import { versionMeantBy } from './kit/references.ts';
import { defineTool } from './kit/tool.ts';
import { extraLinesOf } from './kit/topic-fields.ts';

const MAX_REVISIONS = 5;
const MAX_TEXT_CHARACTERS = 6000;

export default defineTool({
  name: 'show_document',
  description: 'Shows one document with its latest changes, and returns its text.',
  input: z.object({
    callCode: z.string().describe('The call code, or its end such as 0012. 0012:1 names a revision'),
    withFile: z.boolean().default(false).describe('Also sends the original file'),
  }),
  understand: (context) => readShowRequest(context, context.services.catalog.fields),
  async run({ callCode, withFile }, context) {
    const { services, viewer, localizer } = context;
    const named = await versionMeantBy(callCode, context);
    const newest = revisionOf(named.document);
    const isOld = (named.revision ?? newest) < newest;
    const document = isOld ? asOf(services.catalog, named.document, named.revision) : named.document;
    const [view, question] = [viewOf(document), document.voided || isOld ? null : questionAbout(document, localizer)];
    const history = [...document.versions.entries()]
      .slice(1)
      .slice(-MAX_REVISIONS)
      .map(([revision, { at }]) => {
        const label = localizer.t('documents.revision', { revision });
        return `${label}, ${localizer.day(dayIn(viewer.timeZone, at))}: ${describeRevision(document, revision, context)}`;
      });
    return {
      data: { ...view, text: shorten(await services.documents.repository.textOf(document), MAX_TEXT_CHARACTERS) },
      card: {
        text: [
          `${referenceTo(named)}: ${document.title}`,
          isOld && localizer.t('documents.earlierVersion', { newest }),
          ...extraLinesOf(document, context),
          ...history,
          question?.text,
        ]
          .filter(Boolean)
          .join('\n'),
        documents: [view],
        files: withFile && document.file ? [document.file] : [],
        buttons: isOld
          ? [{ label: localizer.t('common.open'), path: `/documents/${document.id}` }]
          : buttonsFor(document, localizer),
      },
      awaiting: question?.awaiting,
    };
  },
});
