import type { ChannelKind } from '../channel.ts';

const telegram: ChannelKind = {
  name: 'telegram',
  title: 'Telegram',
  advice: 'Get a token from @BotFather, set TELEGRAM_BOT_TOKEN and restart.',
  isOn: (settings) => Boolean(settings.TELEGRAM_BOT_TOKEN),
  deepLink: (account, code) => `https://t.me/${account}?start=${code}`,
  open: async (host) => (await import('./telegram.ts')).openTelegram(host),
};

export default telegram;
