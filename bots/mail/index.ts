import { phrase } from '../../src/lib/localizer.ts';
import type { ChannelDefinition } from '../channel.ts';

const mail: ChannelDefinition = {
  name: 'mail',
  title: 'E-mail (IMAP)',
  setupHint: phrase('mail.in.setup'),
  isOn: (settings) => Boolean(settings.IMAP_URL),
  check: async (settings, signal) => (await import('./mailbox.ts')).checkMailbox(settings, signal),
  open: async (host) => (await import('./receiving.ts')).openMail(host),
};

export default mail;
