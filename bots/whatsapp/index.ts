import type { ChannelKind } from '../channel.ts';

export default {
  name: 'whatsapp',
  title: 'WhatsApp',
  advice: 'Set WHATSAPP=on and restart, then pair a spare number.',
  isOn: (settings) => settings.WHATSAPP,
  deepLink: (account, code) => `https://wa.me/${account.replace('+', '')}?text=${encodeURIComponent(`/start ${code}`)}`,
  open: async (host) => (await import('./whatsapp.ts')).openWhatsApp(host),
} satisfies ChannelKind;
