/** What the bots say for themselves. Everything else comes from the agent. */
export const phrases = {
  stranger:
    'This chat is not linked to Arsip. Get a code under Settings in the web app, or ask your admin, then send /start CODE.',
  wrongCode: 'That code is wrong, used or expired. Get a new one under Settings in the web app.',
  tooManyGuesses: 'Too many wrong codes. Try again in 15 minutes.',
  codeInGroup: 'A code that a group has seen no longer works. Get a new one and send it to me in a private chat.',
  linked: 'Linked to {name}. Send a photo of a receipt, or type an expense. /help shows more.',
  unlinked: 'This chat is unlinked. Your documents stay in Arsip.',
  signIn: 'This link signs you in, once. Do not pass it on.\n{url}',
  answeredInPrivate: 'I will answer in our private chat.',
  unsupported: 'Sorry, I cannot read that kind of message. Send text, a photo, a file or a voice note.',
  fileTooLarge:
    '{name} is too big: I can fetch up to {megabytes} MB here, so it was not filed. Upload it in the web app.',
  fileDelayed:
    'I cannot store files just now. I keep trying, and will then take this one and your later messages in order. You need not send them again.',
  fileNotFetched: 'I could not fetch {name}, so it was not filed. Please send it again.',
  fileNotSent: 'I could not send {name} here. Sign in with /login, then get it from {url}',
  needsAdmin: '{channel} needs an admin',
  pickChoice: 'To choose, send its number, such as {example}.',
  'menu.help': 'What I can do',
  'menu.recent': 'Your latest documents',
  'menu.undo': 'Take back the last change',
  'menu.login': 'A link that signs you in on the web',
  'menu.start': 'Link this chat with a code',
  'menu.unlink': 'Unlink this chat',
  editNotApplied:
    'I could not read your edit, so nothing was changed. Reply to the card with what is right, such as: no, it was 54.50',
  unreadable:
    'That message did not reach me in a form that I can read, so nothing was filed or changed. If it was an edit, reply to the card with what is right.',
  choose: 'Choose',
  connecting: 'Connecting to {channel}.',
  connectedAs: 'Connected as {account}.',
  notRunning: 'No server runs it yet. Start `arsip serve`.',
  webhookTooLarge: 'A webhook request was refused, since it was larger than {megabytes} MB.',
  replyGivenUp: 'A reply was given up after {count} tries. What it was about is still in the web app.',
  checkName: 'Check the name.',
} as const;

export const errors = {
  'webhook.off': '{channel} takes no webhook.',
  'chat.unknown': 'You have no such linked chat.',
  'webhook.malformed': 'The body of the webhook request is not what {channel} sends.',
  'vault.locked':
    'The stored keys do not open with this secret. Put back the earlier ARSIP_SECRET or {file} of the data folder, or pair again.',
  'channel.off': 'There is no running channel "{name}". {advice}',
} as const;
