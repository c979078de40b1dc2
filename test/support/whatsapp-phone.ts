import { createCipheriv, createHmac, randomBytes } from 'node:crypto';
import { proto } from '@whiskeysockets/baileys';
import type { Attachment } from './client.ts';
import { type Bubble, buttonOf, createScreen } from './phone.ts';

/** A person with the WhatsApp app. `write` makes a message and `deliver` sends it; the rest do both. */
export function whatsAppPhone({ me, chats, compose, emit }) {
  const digits = String(chats.size).padStart(4, '0');
  const jid = `1555020${digits}@s.whatsapp.net`;
  const lid = `80000000000${digits}@lid`;
  const screen = createScreen();
  chats.set(jid, screen).set(lid, screen);

  async function write(content, { key = {}, replyTo }: { key?: object; replyTo?: Bubble } = {}) {
    const quoted = replyTo && { key: { id: replyTo.id, remoteJid: jid, fromMe: true }, message: { conversation: '' } };
    const message = await compose(me.id, content, { quoted });
    message.key = { id: message.key.id, fromMe: false, remoteJid: lid, remoteJidAlt: jid, ...key };
    message.message.messageContextInfo = { ...message.message.messageContextInfo, messageSecret: randomBytes(32) };
    return message;
  }
  function deliver(messages, type = 'notify') {
    emit('messages.upsert', { type, messages: [messages].flat() });
    return messages;
  }
  const photo = ({ bytes }: Attachment, caption?: string) => ({
    image: Buffer.from(bytes),
    caption,
    jpegThumbnail: '',
  });
  const document = ({ name, bytes }: Attachment, caption?: string) => ({
    document: Buffer.from(bytes),
    fileName: name,
    mimetype: 'application/octet-stream',
    caption,
  });
  const say = async (text: string, options = {}) => deliver(await write({ text, linkPreview: null }, options));

  return Object.assign(screen, {
    jid,
    lid,
    write,
    deliver,
    photo,
    document,
    say,
    sendPhoto: async (file: Attachment, caption?: string) => deliver(await write(photo(file, caption))),
    sendVoice: async ({ bytes }: Attachment) =>
      deliver(await write({ audio: Buffer.from(bytes), ptt: true, seconds: 2, waveform: new Uint8Array(64) })),
    async sendAlbum(files: Attachment[]) {
      const album = await write({ album: { expectedImageCount: files.length } });
      const items = await Promise.all(files.map((file) => write(photo(file))));
      const messageContextInfo = { messageAssociation: { associationType: 1, parentMessageKey: album.key } };
      for (const item of items)
        item.message = { messageContextInfo, associatedChildMessage: { message: item.message } };
      deliver([album, ...items]);
    },
    /** As phones do it today: sealed under the secret of the original, and one of the sender's ids. */
    async edit(original: proto.IWebMessageInfo, conversation: string, sealedAs = lid) {
      const { id } = original.key;
      const root = createHmac('sha256', Buffer.alloc(32))
        .update(original.message.messageContextInfo.messageSecret)
        .digest();
      const key = createHmac('sha256', root).update(`${id}${sealedAs}${sealedAs}Message Edit\x01`).digest();
      const encIv = randomBytes(12);
      const cipher = createCipheriv('aes-256-gcm', key, encIv);
      const plain = proto.Message.encode({ protocolMessage: { type: 14, editedMessage: { conversation } } }).finish();
      const encPayload = Buffer.concat([cipher.update(plain), cipher.final(), cipher.getAuthTag()]);
      const envelope = await write({ text: '', linkPreview: null });
      envelope.message = { secretEncryptedMessage: { targetMessageKey: { id }, encIv, encPayload, secretEncType: 2 } };
      deliver(envelope);
    },
    editInClear: ({ key, messageTimestamp }, conversation: string) =>
      emit('messages.update', [
        { key, update: { messageTimestamp, message: { editedMessage: { message: { conversation } } } } },
      ]),
    press: (bubble: Bubble, label: string) => say(buttonOf(bubble, label).data, { replyTo: bubble }),
  });
}
