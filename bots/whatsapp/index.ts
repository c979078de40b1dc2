import { phrase } from '../../src/lib/localizer.ts';
import type { ChannelDefinition, SettingsWith } from '../channel.ts';
import { startLink } from '../whatsapp-text.ts';
import type declared from './settings.json';

export type WhatsAppSettings = SettingsWith<typeof declared>;

const whatsapp: ChannelDefinition<WhatsAppSettings> = {
  name: 'whatsapp',
  title: 'WhatsApp',
  setupHint: phrase('whatsapp.setup'),
  pairsByPhone: true,
  isOn: (settings) => settings.WHATSAPP,
  deepLink: startLink,
  open: async (host) => (await import('./whatsapp.ts')).openWhatsApp(host),
};

export default whatsapp;
