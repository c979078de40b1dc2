import { answerSchema } from '../src/workflows/approvals/approvals.ts';
import { questionOf } from '../src/workflows/approvals/request.ts';
import { defineTool } from './kit/tool.ts';

export default defineTool({
  name: 'decide_approval',
  description: 'Approves or rejects a request.',
  input: answerSchema,
  writes: true,
  buttonOnly: true,
  async run(answer, { services, viewer, localizer, cause }) {
    const { run, request, document, outdated } = await services.workflows.approvals.decide(viewer, answer, cause);
    if (outdated) {
      const text = localizer.say({
        en: 'This document has changed since you were asked. Please look again.',
        id: 'Dokumen ini berubah sejak Anda diminta. Mohon periksa lagi.',
      });
      return { data: { decided: false }, card: { ...questionOf(run, request, document, localizer), text } };
    }
    const what = document?.id ?? `“${run.name}”`;
    const done =
      answer.decision === 'approved'
        ? { en: `Approved ${what} for ${request.requester}.`, id: `${what} dari ${request.requester} disetujui.` }
        : { en: `Rejected ${what} for ${request.requester}.`, id: `${what} dari ${request.requester} ditolak.` };
    return { data: { decided: true }, card: { text: localizer.say(done) } };
  },
});
