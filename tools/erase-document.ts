import { z } from 'zod';
import type { CardAction } from '../src/cards/card.ts';
import { refuseErased } from '../src/documents/erasing.ts';
import { reasonSchema } from '../src/erasure/erasure.ts';
import { readErasure } from '../src/language/intents/erasing.ts';
import { ArsipError } from '../src/lib/errors.ts';
import { type Localizer, localizerFor } from '../src/lib/localizer.ts';
import { cancelButton } from './kit/drafts.ts';
import { documentMeantBy, whichOne } from './kit/references.ts';
import { defineTool } from './kit/tool.ts';

const buttonsFor = (input: { callCode: string; reason: string }, choice: string, { t }: Localizer): CardAction[] => [
  { label: t('erasure.erase'), tool: 'confirm_erasure', input, choice },
  cancelButton(t('erasure.keep'), choice),
];

export default defineTool({
  name: 'erase_document',
  description:
    "Asks for a document to be erased for good, such as a private photo sent by mistake. Only an admin's button does it. For an ordinary mistake, void it instead.",
  input: z
    .object({ callCode: z.string().describe('The call code, or its end such as 0012'), reason: reasonSchema })
    .partial(),
  writes: true,
  understand: readErasure,
  async run({ callCode, reason: given }, context) {
    const { services, viewer, localizer, cause } = context;
    if (!callCode) throw whichOne([]);
    const document = await documentMeantBy(callCode, context);
    refuseErased(document);
    const [code, name] = [document.id, viewer.name];
    const input = { callCode: code, reason: given ?? localizer.t('erasure.askedBy', { name }) };
    const data = { erased: false, waitingForAnAdmin: true };
    if (viewer.role === 'admin') {
      const text = localizer.t('erasure.question', { code });
      return { data, card: { text, buttons: buttonsFor(input, cause, localizer) } };
    }
    if (viewer.id !== document.ownerId) throw ArsipError.of('forbidden', 'erasure.not_yours');
    for (const admin of await services.people.admins()) {
      const theirs = localizerFor(admin.locale);
      await services.notifications.send(admin.id, {
        cause,
        kind: 'approval',
        type: 'warning',
        title: theirs.t('erasure.request', { name }),
        message: [given, theirs.t('erasure.question', { code })].filter(Boolean).join('\n'),
        link: `/documents/${code}`,
        card: { buttons: buttonsFor(input, cause, theirs) },
      });
    }
    return { data, card: { text: localizer.t('erasure.passedOn', { code }) } };
  },
});
