/** What admins read about WhatsApp as a linked device. */
export const phrases = {
  setup: 'Unofficial, so the number can be banned. Set WHATSAPP=on and restart, then pair a spare number.',
  scan: 'On the phone, open WhatsApp, Linked devices, Link a device, and scan the QR code.',
  typeCode:
    'On the phone, open WhatsApp, Linked devices, Link a device, choose to link with a phone number, and type the code. If the phone refuses it, use the QR code.',
  noCode: 'WhatsApp gave no pairing code. Check the number, or leave it empty and use the QR code.',
  passkey:
    'This account asks for a passkey to link a device, which Arsip cannot give. Use another number, or the official Cloud API.',
  restarting: 'Connecting again, as WhatsApp asked.',
  banned:
    'WhatsApp refuses this number, which may be banned. Check the phone, then connect again from the admin page, or restart.',
  takenOver: 'Another program took over this session. Stop it, then connect again from the admin page, or restart.',
  notPaired: 'No phone was paired in time. When it is at hand, connect again from the admin page, or restart.',
  unlinked: 'Arsip was unlinked from the phone. Pair it again on the admin page.',
  closed:
    'The connection to WhatsApp closed ({code}). Trying again. If this goes on, check that this server can reach web.whatsapp.com.',
  'outdated.fetched':
    'WhatsApp refuses client version {version}, which it names as current. Update Arsip, or set WHATSAPP_VERSION to the one that web.whatsapp.com shows. Trying again.',
  'outdated.bundled':
    'WhatsApp refuses the built-in client version {version}, and the current one could not be fetched. Let this server reach web.whatsapp.com, or set WHATSAPP_VERSION. Trying again.',
  'outdated.setting':
    'WhatsApp refuses client version {version}. Remove WHATSAPP_VERSION or set a newer one, and restart.',
  restricted: 'WhatsApp has restricted this number, so replies may not arrive. Check the phone.',
  replyRefused: 'WhatsApp refused a reply (error {code}), so this number may be restricted. Check the phone.',
} as const;

export const errors = {
  'whatsapp.version': 'WHATSAPP_VERSION must look like 2.3000.1043857760. Correct or remove it, and restart.',
} as const;
