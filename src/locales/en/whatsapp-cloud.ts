/** What admins read about WhatsApp's Cloud API. */
export const phrases = {
  setup:
    "Meta's official API. It needs a public https address. Set WHATSAPP_CLOUD_TOKEN, _PHONE_ID, _APP_SECRET and _VERIFY_TOKEN, and restart.",
  connected: "Connected. In Meta's app dashboard, the webhook must be `{url}`, subscribed to `messages`.",
  needsHttps:
    'The token works, but Meta delivers messages only to a public https address. Set PUBLIC_URL to one and restart.',
  'fault.token':
    "Meta refuses the token ({said}). Set WHATSAPP_CLOUD_TOKEN to a system user's permanent token, and restart. Files and replies wait.",
  'fault.number':
    "Meta does not let this token use the number ({said}). Check WHATSAPP_CLOUD_PHONE_ID, which is not the phone number, and the token's permissions.",
  'fault.payment': 'Meta sends nothing until the account can pay ({said}). Add a payment method in WhatsApp Manager.',
  'fault.blocked': 'Meta has blocked the account ({said}). WhatsApp Manager says why, and how to appeal.',
  'fault.passing': "Meta's API is busy or out of reach ({said}). Trying again.",
  'fault.window':
    'A reply waits until its reader writes again, since their last message is over 24 hours old ({said}).',
  'fault.recipient':
    "A reply could not reach its reader ({said}). With a test number, add them as a recipient in Meta's app dashboard.",
  'fault.template':
    'Meta refuses the template ({said}). WHATSAPP_CLOUD_TEMPLATE must name an approved one without variables, in the language of WHATSAPP_CLOUD_TEMPLATE_LANGUAGE.',
  'fault.request': 'Meta refused a message or a file ({said}). If this goes on, update Arsip.',
  wrongSignature:
    'A webhook request with a wrong signature was refused. If messages stay away, check WHATSAPP_CLOUD_APP_SECRET: Meta sends them again for 7 days.',
  wrongVerifyToken:
    "A check of the webhook was refused. The verify token in Meta's app dashboard must equal WHATSAPP_CLOUD_VERIFY_TOKEN.",
  malformed: 'Something that Meta delivered could not be read, and was passed over.',
  otherNumber:
    "A message for the number with id {id} was passed over. If that is Arsip's number, correct WHATSAPP_CLOUD_PHONE_ID.",
  foreignHost: 'A file was not fetched, since Meta named a host that may not have the token: {host}.',
} as const;

export const errors = {
  'channel.incomplete': 'Set {names} too, and restart.',
  'webhook.signature': 'Only Meta posts here, with its signature.',
  'webhook.verify_token': 'The verify token is wrong.',
} as const;
