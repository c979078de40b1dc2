import { z } from 'zod';
import type { DocumentRecord } from '../src/documents/document.ts';
import { viewOf } from '../src/documents/view.ts';
import { readApprovalQuestion } from '../src/language/intents/approvals.ts';
import { dayIn } from '../src/lib/dates.ts';
import { describeOutcome, questionOf } from '../src/workflows/approvals/request.ts';
import { documentMeantBy } from './kit/references.ts';
import { defineTool, type MessageContext } from './kit/tool.ts';

export default defineTool({
  name: 'show_approval',
  description: 'Tells whether a document was approved, by whom and when. An approver gets the buttons to decide.',
  input: z.object({ callCode: z.string().describe('The call code, or its end such as 0012') }),
  understand: readApprovalQuestion,
  async run({ callCode }, context) {
    const { services, viewer, localizer } = context;
    const document = await documentMeantBy(callCode, context);
    const data = { callCode: document.id, approval: document.approval };
    const waiting = await services.workflows.approvals.waitingFor(viewer);
    const open = waiting.find(({ request }) => request.callCode === document.id);
    if (open) return { data, card: questionOf(open.run, open.request, document, localizer) };
    return { data, card: { text: standingOf(document, context), documents: [viewOf(document)] } };
  },
});

function standingOf(document: DocumentRecord, { viewer, localizer }: MessageContext): string {
  const { id, decisions = [] } = document;
  const hasEnded = document.approval?.status === 'outdated';
  const approval = hasEnded ? decisions.at(-1) : document.approval;
  if (!approval) {
    return localizer.t('workflows.approval.neverAsked', { code: id });
  }
  const outcome = `${id} ${describeOutcome(approval, localizer)} (${localizer.day(dayIn(viewer.timeZone, approval.at))}).`;
  if (!hasEnded) return outcome;
  return `${outcome} ${localizer.t('workflows.approval.changedSince')}`;
}
