export const errors = {
  'button.unknown': 'That button is not yours to press.',
  'button.used': 'That button was already used.',
  'message.too_long': 'A message holds up to {most} characters. Send a longer text as a file.',
  'message.too_many_files': 'A message holds up to {most} files. Send them in several messages.',
  'chat.remote_file': 'Arsip fetches no URLs. Send the file as a base64 data: URL.',
  'chat.empty': 'End `messages` with a user message that has text or a file.',
  'message.unknown': 'There is no message {id}. Check the id.',
  'file.unknown': 'This message carries no such file.',
  'model.paused': 'The model failed several times. It is tried again in two minutes.',
  'tool.unknown': 'There is no tool "{tool}".',
} as const;

export const phrases = {
  editChangesNothing: 'Your edit changes nothing that I filed.',
  'model.overLimit': 'You have used up today’s model allowance.',
  'model.paused': 'The model failed several times, so I am leaving it alone for two minutes.',
  'model.quota': 'The model’s quota or rate limit is used up. An admin can raise it with the provider.',
  'model.context': 'The model’s context is too small for this. An admin can raise it on the model’s server.',
  'model.missing':
    'The model’s server does not have that model. An admin can check ARSIP_MODEL and the server’s address.',
  'model.key': 'The model’s server refused the key. An admin can set a new one.',
  'model.usedRules': 'I answered with my built-in rules.',
  'model.failed': 'The model is not answering, so I used my built-in rules.',
  'model.stopped': 'The model stopped partway, so my built-in rules took over. Only what is shown here was done.',
  'voiceNote.noModel': 'I can listen to voice notes only with a model, and none is set up. Please type it instead.',
  'voiceNote.noRoute':
    'Voice notes need a model server with a transcription route, and this one has none. Please type it instead.',
  'voiceNote.notHeard':
    'I could not make out that voice note, so nothing was filed from it. Send a shorter one, or type it.',
  'voiceNote.heard': 'I heard: “{heard}”',
  apology: 'Sorry, something went wrong on my side. Your message is kept, but check /recent before you send it again.',
  leftOut: 'That is not filed. The rest stays as it is.',
  cancelled: 'Cancelled. Nothing was changed.',
  help: `I file your documents and answer questions about them.
• Send a photo or PDF of a receipt or invoice, or a spreadsheet to import.
• Type an expense: “paid $45.50 to Shell for gas today”.
• Correct it: “no, it was 54.50”, “change the vendor of 0012 to BP”, /undo, “void 0012”.
• Ask: “how much did we spend on fuel last month?”, “documents about late delivery”.
• See one by its call code, or the latest with /recent. Link two: “0012 refers to 0009”.
• Get a file: “send me March as a PDF”, “export last month’s expenses to Excel”.
• Accountants: /month shows what is left to do, then “close November”, “send the package for November”.
• /approvals shows what waits for you, /workflows what you can run, /records what else I keep.
In Telegram and WhatsApp, /login opens the web app and /unlink disconnects the chat.`,
  greeting: 'Hello! Send me a receipt, or type an expense such as “lunch $12”. /help shows more.',
  thanks: 'Glad to help.',
  declined: 'All right, nothing was changed. /undo takes back your last filing.',
  pressButton: 'That takes one of the buttons above. Nothing happens until you press it.',
  notUnderstood:
    'I did not find an expense or a question in that, so I filed nothing. Try “paid $12 for lunch”, or see /help.',
  'cannot.bank':
    'I cannot see your bank accounts or cards, so ask your bank for that. I know the documents filed here: try “how much did I spend this month?”',
  'cannot.payments': 'I cannot pay or move money. Once you have paid, send me the receipt or type the expense.',
  'cannot.budgets':
    'I cannot tell, because I keep no budgets. I can say what was spent: try “how much did we spend this month, by category?”',
  'cannot.world': 'I cannot help with that. I keep documents and expenses, and answer questions about them. See /help.',
  'model.wantsTo': 'The model wants to do this. A document or a slip may have misled it, so it is for you to decide:',
  storedForLater: 'This is stored. Look again later.',
} as const;
