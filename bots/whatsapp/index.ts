import type { ChannelDefinition, SettingsWith } from '../channel.ts';
import type declared from './settings.json';

export type WhatsAppSettings = SettingsWith<typeof declared>;

const whatsapp: ChannelDefinition<WhatsAppSettings> = {
  name: 'whatsapp',
  title: 'WhatsApp',
  setupHint: 'Set WHATSAPP=on and restart, then pair a spare number.',
  pairsByPhone: true,
  isOn: (settings) => settings.WHATSAPP,
  deepLink: (account, code) => `https://wa.me/${account.replace('+', '')}?text=${encodeURIComponent(`/start ${code}`)}`,
  open: async (host) => (await import('./whatsapp.ts')).openWhatsApp(host),
};

export default whatsapp;
