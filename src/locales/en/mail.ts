/** Mail in and out. */
export const phrases = {
  'in.setup': 'Set IMAP_URL to a mailbox that receives invoices and receipts. See docs/mail.md.',
  'in.reading': 'Reading {folder}. Nothing in it is changed or deleted.',
  'in.unverifying':
    'Reading {folder}. No sender can be verified until IMAP_AUTHSERV_ID is set, so all mail waits for a manager. See docs/mail.md.',
  'in.nameServer': "A colleague's mail had to wait for a manager, since IMAP_AUTHSERV_ID is not set.",
  'in.otherServer':
    "A colleague's mail had to wait for a manager, since its topmost Authentication-Results header is missing, or is not from a server in IMAP_AUTHSERV_ID. See docs/mail.md.",
  'in.tooLarge':
    'A mail of {day} is larger than {megabytes} MB, so it was not fetched. It is listed under Mail, and is still in the mailbox.',
  'in.malformed':
    'A mail of {day} is damaged or has no single sender, so it was not filed. It is listed under Mail, and is still in the mailbox.',
  'in.bounced':
    'A report on the delivery of a mail came in. Look in the mailbox to see whether someone was not reached.',
  'in.leftAlone': {
    one: '{count} mail was older than {days} days when Arsip first looked, and was left alone. To have it read, move it out of the folder and back.',
    other:
      '{count} mails were older than {days} days when Arsip first looked, and were left alone. To have one read, move it out of the folder and back.',
  },
  'out.setup': 'Set SMTP_URL and MAIL_FROM to send invitations, sign-in links and notifications. See docs/mail.md.',
  'out.sending': 'Ready to send. Links in mail lead to {url}.',
  'out.localLinks': 'Ready to send, but links in mail lead to {url}. Set PUBLIC_URL to the address that people open.',
  'out.putOff': 'The server put off a mail to {address}, so it will be tried again: {reason}',
  'out.givenUp': 'A mail to {address} was not sent. Check the address. The server said: {reason}',
  delayed: '{reason} Arsip keeps trying, and no mail is lost.',
  unreachable: 'The connection to {server} failed ({reason}). Arsip keeps trying, and no mail is lost.',

  'invitation.subject': '{by} invites you to Arsip',
  'invitation.text':
    'Hello {name},\n\n{by} has added you to Arsip, where your office keeps its receipts and invoices.\n\nThis link signs you in. It works once, within three days. Do not pass it on.\n{link}\n\nLater, you can ask for a new link at {url}',
  'signIn.subject': 'Your link to sign in to Arsip',
  'signIn.text':
    'This link signs you in. It works once, within three days. Do not pass it on.\n{link}\n\nIf you did not ask for it, you can ignore this mail.',
  'notice.footer': 'Open it in Arsip: {link}\n\nReplies are not read. Choose what comes by mail at {settings}',

  filed: 'Filed as {code}.',
  filedBefore: 'This was filed before, as {code}.',
  needsALook: 'I am not sure that I read it right. Please check it:',
  answerFooter: 'To correct something, open its page or tell me in the chat. I do not act on the text of a reply.',
  cameFrom: 'Mail from {address}',
  'notFiled.reply':
    'Nothing was filed or changed: I take no commands or answers by mail. Use the chat, or {url}\nTo file a receipt, attach it or forward it.',
  'notFiled.tooLarge':
    'This mail is too large, so nothing was filed. Send its files one by one, or upload them at {url}',
  'notFiled.malformed': 'I could not open this mail, so nothing was filed. Send it again, or upload its files at {url}',

  waits: 'A mail waits for you',
  'ownWaits.title': 'Mail from your address is not filed yet',
  'ownWaits.text':
    'Arsip could not verify that you sent it, so it waits for a manager. To file a receipt at once, send it in the chat.',
  moreWait: 'More mail waits for you',
  waiting: { one: '{count} mail waits:', other: '{count} mails wait. The newest:' },
  noneWaiting: 'No mail waits for you.',
  attached: 'Attached: {names}',
  'why.stranger': 'The address is genuine, but is not that of an active colleague.',
  'why.unverified': 'The sender is not verified: anybody could have written this address.',
  'why.malformed': 'It is damaged or has no single sender, so it cannot be filed from here.',
  'why.tooLarge': 'It is too large to fetch. Take its files from the mailbox, and upload them.',
  'button.file': 'File it',
  'button.trust': 'File and trust',
  'button.dismiss': 'Dismiss',
  dismissed: 'Dismissed. It can still be filed from the Mail page for 30 days.',
  trusted: 'From now on, verified mail from {address} is filed as yours.',
} as const;

export const errors = {
  'mail.unknown': 'No such mail waits for you. Someone else may have filed it.',
  'mail.filed': 'This mail is filed already. Void its documents if they do not belong here.',
  'mail.no_file': 'Arsip has no such file of this mail. Look in the mailbox.',
  'mail.not_fileable': 'This mail is damaged or too large. Take its files from the mailbox, and upload them.',
  'mail.not_trustable': 'Only a verified sender from outside the office can be trusted. You can still file this mail.',
  'mail.nobody_verified':
    'No sender can be verified or trusted until an admin sets IMAP_AUTHSERV_ID. You can still file this mail.',
  'mail.sender_unknown': 'That sender is not trusted.',
  'mail.out_off': 'This Arsip sends no mail. Ask an admin for a link.',
  'mail.too_many_links': 'Too many links were asked for. Look in your mail, or try again in 15 minutes.',
  'mail.refused': '{server} refused Arsip ({reason}). Check {setting} and start Arsip again. No mail is lost.',
  'mail.no_folder': 'The mailbox has no folder "{folder}". Check the end of IMAP_URL.',
  'mail.no_from': 'Set MAIL_FROM to the address that mail is to come from, and start Arsip again.',
  'mail.no_token': 'The mail provider gave no access token ({reason}). Check the MAIL_OAUTH settings. No mail is lost.',
} as const;
