import type { ChannelKind } from '../channel.ts';

const whatsapp: ChannelKind = {
  name: 'whatsapp',
  title: 'WhatsApp',
  advice: 'Set WHATSAPP=on and restart, then pair a spare number.',
  isOn: (settings) => settings.WHATSAPP,
  deepLink: (account, code) => `https://wa.me/${account.replace('+', '')}?text=${encodeURIComponent(`/start ${code}`)}`,
  open: async (host) => (await import('./whatsapp.ts')).openWhatsApp(host),
};

export default whatsapp;
