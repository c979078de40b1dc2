import { z } from 'zod';
import { MAIL_DECISIONS } from '../src/mail/inbox/received.ts';
import { joinResults } from './kit/attachments.ts';
import { defineTool } from './kit/tool.ts';
import { uploadResult } from './kit/upload-results.ts';

export default defineTool({
  name: 'settle_mail',
  description: 'Files or dismisses a mail that waits, or files it and trusts its sender.',
  input: z.object({ mailId: z.string(), decision: z.enum(MAIL_DECISIONS) }),
  role: 'manager',
  writes: true,
  buttonOnly: true,
  needsPress: true,
  async run({ mailId, decision }, context) {
    const { services, viewer, localizer } = context;
    const { mail, papers } = await services.mailInbox.settle(viewer, mailId, decision);
    const results = await Promise.all(papers.map(({ upload }) => uploadResult(upload, context)));
    const { card, ...joined } = joinResults(results);
    const lines = [
      card.text,
      decision === 'dismiss' && localizer.t('mail.dismissed'),
      decision === 'trust' && localizer.t('mail.trusted', { address: mail.from }),
    ];
    return { ...joined, card: { ...card, text: lines.filter(Boolean).join('\n') } };
  },
});
