import { z } from 'zod';
import { viewOf } from '../src/documents/view.ts';
import { readResubmission } from '../src/language/intents/approvals.ts';
import { certain } from '../src/language/intents/intent.ts';
import { documentMeantBy } from './kit/references.ts';
import { defineTool } from './kit/tool.ts';

export default defineTool({
  name: 'resubmit_document',
  description: 'Asks for approval of a document again, after it was rejected or nobody decided.',
  input: z.object({ callCode: z.string().describe('The call code, or its end such as 0012') }),
  writes: true,
  async understand(context) {
    const callCode = readResubmission(context);
    const documents = callCode ? await context.services.documents.meantBy(context.viewer, callCode) : [];
    // Without an approval of its own it may be the line of a claim.
    return callCode && documents.some(({ approval }) => approval) ? certain({ callCode }) : null;
  },
  async run({ callCode }, context) {
    const { services, viewer, localizer } = context;
    const { id } = await documentMeantBy(callCode, context);
    const view = viewOf(await services.workflows.resubmit(viewer, id));
    return { data: view, card: { text: localizer.t('approvals.resubmitted', { code: id }), documents: [view] } };
  },
});
