import { phrase } from '../../src/lib/localizer.ts';
import type { ChannelDefinition } from '../channel.ts';

const mailOut: ChannelDefinition = {
  name: 'mail-out',
  title: 'E-mail (SMTP)',
  setupHint: phrase('mail.out.setup'),
  isOn: (settings) => Boolean(settings.SMTP_URL),
  check: async (settings) => (await import('./smtp.ts')).checkSmtp(settings),
  open: async (host) => (await import('./sending.ts')).openMailOut(host),
};

export default mailOut;
