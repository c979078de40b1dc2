import { phrase } from '../../src/lib/localizer.ts';
import type { ChannelDefinition, SettingsWith } from '../channel.ts';
import { startLink } from '../whatsapp-text.ts';
import type declared from './settings.json';

export type CloudSettings = SettingsWith<typeof declared>;

const whatsappCloud: ChannelDefinition<CloudSettings> = {
  name: 'whatsapp-cloud',
  title: 'WhatsApp Business',
  setupHint: phrase('whatsapp-cloud.setup'),
  isOn: (settings) => Boolean(settings.WHATSAPP_CLOUD_TOKEN ?? settings.WHATSAPP_CLOUD_PHONE_ID),
  deepLink: startLink,
  async check(settings, signal) {
    const { createGraphApi } = await import('./graph-api.ts');
    return createGraphApi(settings).ownNumber(signal);
  },
  open: async (host) => (await import('./whatsapp-cloud.ts')).openWhatsAppCloud(host),
};

export default whatsappCloud;
