import { phrase } from '../src/lib/localizer.ts';
import { answerSchema } from '../src/workflows/approvals/approvals.ts';
import { questionOf } from '../src/workflows/approvals/request.ts';
import { defineTool } from './kit/tool.ts';

export default defineTool({
  name: 'decide_approval',
  description: 'Approves or rejects a request.',
  input: answerSchema,
  writes: true,
  buttonOnly: true,
  needsPress: true,
  async run(answer, { services, viewer, localizer, cause }) {
    const { run, request, document, outdated } = await services.workflows.approvals.decide(viewer, answer, cause);
    if (outdated) {
      const text = localizer.t('workflows.approval.lookAgain');
      return { data: { decided: false }, card: { ...questionOf(run, request, document, localizer), text } };
    }
    const what = document?.id ?? `“${run.name}”`;
    const done =
      answer.decision === 'approved'
        ? phrase('workflows.approval.approved', { what, requester: request.requester })
        : phrase('workflows.approval.rejected', { what, requester: request.requester });
    const decided = { data: { decided: true }, card: { text: localizer.say(done) } };
    if (answer.decision === 'approved' || answer.reason || !document) return decided;
    const text = `${decided.card.text} ${localizer.t('approvals.askWhy')}`;
    return { ...decided, card: { text }, awaiting: { tool: 'add_comment', input: { callCode: document.id } } };
  },
});
