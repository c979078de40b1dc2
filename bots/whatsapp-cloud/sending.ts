import { now } from '../../src/lib/dates.ts';
import { ArsipError, isRefusal } from '../../src/lib/errors.ts';
import { MEGABYTE } from '../../src/lib/limits.ts';
import type { Channel, MessageRef } from '../channel.ts';
import { fileTooLarge } from '../download.ts';
import { addresseeOf, type CloudChats, isOpen } from './chats.ts';
import { MetaFault } from './faults.ts';
import type { GraphApi } from './graph-api.ts';
import type { Health } from './health.ts';
import type { CloudSettings } from './index.ts';
import { payloadsOf } from './outgoing.ts';

const UPLOAD_BYTES = { image: 5 * MEGABYTE, document: 100 * MEGABYTE };
const IMAGE_TYPE = /^image\/(jpeg|png)$/;
const DOCUMENT_TYPE = /^(text\/|application\/(pdf$|msword$|vnd\.(ms-|openxmlformats-)))/;
/** Meta shows it for 25 seconds, or until the reply. */
const TYPING_MS = 20_000;

type Sending = Required<Pick<Channel, 'send' | 'sendFile' | 'showTyping' | 'isReachable' | 'invite'>>;

export function createSending(settings: CloudSettings, api: GraphApi, chats: CloudChats, health: Health): Sending {
  const typingFor = new Set<MessageRef>();

  async function noted(error: unknown): Promise<never> {
    await health.noteFault(error);
    throw error;
  }

  async function post(chatId: string, payload: object): Promise<MessageRef> {
    const startedAt = now();
    return api.send({ ...addresseeOf(await chats.get(chatId)), ...payload }).catch(async (error: unknown) => {
      if (error instanceof MetaFault && error.cause === 'window') await chats.shut(chatId, startedAt);
      return noted(error);
    });
  }

  return {
    async send(chatId, outgoing) {
      async function postAll(payloads: object[]): Promise<MessageRef> {
        let ref = '';
        for (const payload of payloads) ref = await post(chatId, payload);
        return ref;
      }
      const [together, apart] = [payloadsOf(outgoing), payloadsOf(outgoing, true)];
      return postAll(together).catch((error: unknown) => {
        // Meta's limits for the text above buttons have changed before, and the text must arrive whatever they are.
        const isMisshapen = error instanceof MetaFault && error.cause === 'request';
        if (isMisshapen && apart.length > together.length) return postAll(apart.slice(together.length - 1));
        throw error;
      });
    },
    async sendFile(chatId, { name, mediaType, bytes }) {
      const kind = IMAGE_TYPE.test(mediaType) ? 'image' : DOCUMENT_TYPE.test(mediaType) && 'document';
      if (!kind) throw new ArsipError('unsupported', 'media.unsupported', `Meta takes no ${mediaType}.`);
      if (bytes.length > UPLOAD_BYTES[kind]) throw fileTooLarge(UPLOAD_BYTES[kind]);
      // Meta lists no CSV, and takes one as plain text under its own name.
      const type = mediaType.startsWith('text/') ? 'text/plain' : mediaType;
      const id = await api.upload(new File([new Uint8Array(bytes)], name, { type })).catch(noted);
      return post(chatId, { type: kind, [kind]: kind === 'image' ? { id } : { id, filename: name } });
    },
    async showTyping(chatId) {
      const { lastRef } = await chats.get(chatId);
      if (!lastRef || typingFor.has(lastRef)) return;
      typingFor.add(lastRef);
      setTimeout(() => typingFor.delete(lastRef), TYPING_MS).unref();
      await api.showTyping(lastRef);
    },
    isReachable: async (chatId) => isOpen(await chats.get(chatId)),
    async invite(chatId) {
      const { WHATSAPP_CLOUD_TEMPLATE: name, WHATSAPP_CLOUD_TEMPLATE_LANGUAGE: code = 'en' } = settings;
      const chat = await chats.get(chatId);
      // The person may have written since the window was found shut.
      if (!name || chat.isInvited || isOpen(chat)) return;
      await post(chatId, { type: 'template', template: { name, language: { code } } }).catch((error: unknown) => {
        if (!isRefusal(error)) throw error;
      });
      await chats.noteInvited(chatId);
    },
  };
}
