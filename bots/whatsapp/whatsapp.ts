import type { AnyMessageContent } from '@whiskeysockets/baileys';
import { LIMITS } from '../../src/lib/limits.ts';
import type { Channel, ChannelHost, MessageRef } from '../channel.ts';
import { fileTooLarge } from '../download.ts';
import { asLiteral } from '../whatsapp-text.ts';
import { createConnection } from './connection.ts';
import type { WhatsAppSettings } from './index.ts';
import { createKeys } from './keys.ts';
import { downloadMedia } from './media.ts';

export function openWhatsApp(host: ChannelHost<WhatsAppSettings>): Channel {
  const keys = createKeys(host);
  const { listen, socket } = createConnection(host, keys);

  async function send(chatId: string, content: AnyMessageContent): Promise<MessageRef> {
    const sent = await (await socket()).sendMessage(chatId, content);
    if (!sent?.key.id || !sent.message) throw new Error('WhatsApp did not take the message.');
    // It has left, and must not be sent again for this.
    await keys
      .keepSent(sent.key.id, sent.message)
      .catch((err) => host.log.warn({ err }, 'Could not keep a sent message'));
    return sent.key.id;
  }

  // For a link preview, Baileys would fetch any address in the text.
  const contentOf = (text: string) => ({ text: asLiteral(text), linkPreview: null });

  return {
    maxCharacters: 4096,
    // A number that sends in quick bursts looks like spam.
    previewEveryMs: 3000,
    listen,
    download: (media) => downloadMedia(media, async (message) => (await socket()).updateMediaMessage(message)),
    send: (chatId, { text }) => send(chatId, contentOf(text)),
    async sendFile(chatId, { name, mediaType, bytes }) {
      if (bytes.length > LIMITS.documentBytes) throw fileTooLarge(LIMITS.documentBytes);
      return send(chatId, { document: bytes, fileName: name, mimetype: mediaType });
    },
    async edit(chatId, id, { text }) {
      await send(chatId, { ...contentOf(text), edit: { remoteJid: chatId, fromMe: true, id } });
    },
    showTyping: async (chatId) => (await socket()).sendPresenceUpdate('composing', chatId),
  };
}
