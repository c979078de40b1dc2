/** What admins read about the Telegram bot. */
export const phrases = {
  setup: 'Get a token from @BotFather, set TELEGRAM_BOT_TOKEN and restart.',
  byPolling: 'Connected as @{account}, by long polling.',
  byWebhook: 'Connected as @{account}, by webhook.',
  badToken: 'Telegram refuses the token. Check TELEGRAM_BOT_TOKEN and restart.',
  taken: 'Another program takes the updates of this bot. Stop it, or give Arsip a bot of its own.',
  badWebhook: '{reason}. PUBLIC_URL must be a public https address.',
  tryingAgain: '{reason} Trying again.',
  wrongSecret: "A webhook request without Telegram's secret was refused. If messages stay away, connect again.",
  malformed: 'An update from Telegram could not be read, and was passed over.',
} as const;

export const errors = {
  'webhook.secret': 'Only Telegram posts here, with its secret header.',
} as const;
