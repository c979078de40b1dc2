import { z } from 'zod';
import type { DocumentRecord } from '../src/documents/document.ts';
import { viewOf } from '../src/documents/view.ts';
import { dayIn } from '../src/lib/dates.ts';
import { describeOutcome, hasChangedSince, questionOf } from '../src/workflows/approvals/request.ts';
import { documentMeantBy, splitReferences } from './kit/references.ts';
import { defineTool, type MessageContext } from './kit/tool.ts';

const APPROVAL_WORD = /\b(?:approv(?:e|ed|al)|reject(?:ed)?|(?:di)?setujui|menyetujui|persetujuan|(?:di)?tolak)\b/i;
/** With any other word the message is about something else, such as a vendor called Approved Motors. */
const ONLY_ASKS =
  /^(?:(?:approv(?:e|ed|al)|reject(?:ed)?|please|was|is|has|been|did|get|who|when|what(?:'s)?|the|status|of|or|yet|it|that|this|apakah|apa|siapa|yang|kapan|sudah|belum|ini|itu|tolong|disetujui|menyetujui|setujui|persetujuan|(?:di)?tolak)\b|[\s,.?!])*$/i;

export default defineTool({
  name: 'show_approval',
  description: 'Tells whether a document was approved, by whom and when. An approver gets the buttons to decide.',
  input: z.object({ callCode: z.string().describe('The call code, or its end such as 0012') }),
  understand({ text, focus, repliedTo }) {
    const { references, rest } = splitReferences(text);
    if (!APPROVAL_WORD.test(rest) || !ONLY_ASKS.test(rest)) return null;
    const meant = /\b(?:it|that|this|ini|itu)\b/i.test(rest) ? focus : repliedTo;
    const [input, ...more] = (references.length ? references : meant).slice(0, 10).map((callCode) => ({ callCode }));
    return input ? { certainty: 'certain', input, more } : null;
  },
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
  const { id, approval, versions } = document;
  if (!approval) {
    return localizer.say({
      en: `Nobody has been asked to approve ${id}.`,
      id: `Belum ada yang diminta menyetujui ${id}.`,
    });
  }
  const outcome = `${id} ${describeOutcome(approval, localizer)} (${localizer.day(dayIn(viewer.timeZone, approval.at))}).`;
  const revisionThen = versions.findLastIndex(({ at }) => at <= approval.at);
  if (approval.status === 'pending' || !hasChangedSince(document, revisionThen)) return outcome;
  return `${outcome} ${localizer.say({ en: 'It has changed since then.', id: 'Dokumen ini berubah setelah itu.' })}`;
}
