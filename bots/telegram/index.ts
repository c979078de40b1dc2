import { phrase } from '../../src/lib/localizer.ts';
import type { ChannelDefinition, SettingsWith } from '../channel.ts';
import type declared from './settings.json';

export type TelegramSettings = SettingsWith<typeof declared>;

const telegram: ChannelDefinition<TelegramSettings> = {
  name: 'telegram',
  title: 'Telegram',
  setupHint: phrase('telegram.setup'),
  isOn: (settings) => Boolean(settings.TELEGRAM_BOT_TOKEN),
  deepLink: (account, code) => `https://t.me/${account}?start=${code}`,
  async check(settings, signal) {
    const { createClient, signalFor } = await import('./client.ts');
    return `@${(await createClient(settings).api.getMe(signalFor(signal))).username}`;
  },
  open: async (host) => (await import('./telegram.ts')).openTelegram(host),
};

export default telegram;
