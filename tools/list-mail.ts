import { z } from 'zod';
import { certain } from '../src/language/intents/intent.ts';
import { asksForMail } from '../src/language/intents/mail.ts';
import { waitingCard } from '../src/mail/inbox/cards.ts';
import { defineTool } from './kit/tool.ts';

export default defineTool({
  name: 'list_mail',
  description: 'Shows the e-mail that waits for a manager, with buttons. Only their press files it.',
  input: z.object({}),
  role: 'manager',
  available: ({ settings }) => Boolean(settings.IMAP_URL),
  understand: ({ utterance }) => (asksForMail(utterance) ? certain({}) : null),
  async run(_input, { services, viewer, localizer }) {
    const { records, count } = await services.mailInbox.list(viewer, { status: 'waiting', limit: 10 });
    const data = { count, newest: records.map(({ from, subject, verified }) => ({ from, subject, verified })) };
    if (!records[0]) return { data, card: { text: localizer.t('mail.noneWaiting') } };
    const card = waitingCard(records[0], localizer);
    return { data, card: { ...card, text: `${localizer.t('mail.waiting', { count })}\n${card.text}` } };
  },
});
