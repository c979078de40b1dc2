import { InputFile } from 'grammy';
import type { InlineKeyboardMarkup, MessageEntity } from 'grammy/types';
import type { Button } from '../../agents/reply.ts';
import { ArsipError, messageOf } from '../../src/lib/errors.ts';
import { MEGABYTE } from '../../src/lib/limits.ts';
import { isPublic } from '../addresses.ts';
import type { Channel, OutgoingMessage } from '../channel.ts';
import { linksAsText } from '../choices.ts';
import { fileTooLarge } from '../download.ts';
import { messageIdOf, refOf, type TelegramClient } from './client.ts';

export const MAX_CHARACTERS = 4096;
const UPLOAD_BYTES = 50 * MEGABYTE;
const BUTTONS_PER_ROW = 3;
const SHORT_LABEL = 14;
const MAX_ENTITIES = 100;
const CALL_CODES = /(?<![\w/=-])(?:[A-Z0-9]+-){4}\d{4,}\b/g;

type Sending = Pick<Channel, 'send' | 'sendFile' | 'edit' | 'showTyping' | 'showDraft' | 'setButtons'>;

export function createSending({ api, me, withRetries, bestEffort }: TelegramClient): Sending {
  return {
    async send(chatId, outgoing) {
      const bot = await me();
      const reply_parameters = outgoing.replyTo
        ? { message_id: messageIdOf(outgoing.replyTo), allow_sending_without_reply: true }
        : undefined;
      const sent = await withLinks(outgoing, (it) =>
        withRetries(() => api.sendMessage(Number(chatId), it.text, { ...formatOf(it), reply_parameters })),
      );
      return refOf(bot, chatId, sent.message_id);
    },
    async sendFile(chatId, { name, bytes }) {
      if (bytes.length > UPLOAD_BYTES) throw fileTooLarge(UPLOAD_BYTES);
      const bot = await me();
      // Always as a document, since Telegram recompresses a photo. The name goes into a header unescaped.
      const fileName = name.replace(/[\p{Cc}";]/gu, '_');
      const sent = await withRetries(() => api.sendDocument(Number(chatId), new InputFile(bytes, fileName)));
      return refOf(bot, chatId, sent.message_id);
    },
    async edit(chatId, ref, outgoing) {
      await withLinks(outgoing, (it) =>
        withRetries(() => api.editMessageText(Number(chatId), messageIdOf(ref), it.text, formatOf(it))).catch(
          (error) => {
            if (!messageOf(error).includes('message is not modified')) throw error;
          },
        ),
      );
    },
    showTyping: (chatId) => bestEffort((signal) => api.sendChatAction(Number(chatId), 'typing', {}, signal)),
    async showDraft(chatId, { id, text }) {
      const draftId = Number.parseInt(id.slice(0, 7), 16) + 1;
      await bestEffort((signal) => api.sendMessageDraft(Number(chatId), draftId, text, {}, signal));
    },
    async setButtons(chatId, ref, buttons) {
      const reply_markup = keyboardOf(buttons.filter(({ url }) => !url || isPublic(url)));
      await bestEffort((signal) =>
        api.editMessageReplyMarkup(Number(chatId), messageIdOf(ref), { reply_markup }, signal),
      );
    },
  };
}

/** One link button that Telegram dislikes sinks the whole message, so the second try has the links in its text. */
async function withLinks<T>(outgoing: OutgoingMessage, send: (outgoing: OutgoingMessage) => Promise<T>): Promise<T> {
  const { text, buttons = [] } = outgoing;
  const links = buttons.flatMap(({ url }) => url ?? []);
  const longer = [text, ...linksAsText(buttons)].join('\n');
  const inText = { text: longer.length > MAX_CHARACTERS ? text : longer, buttons: buttons.filter(({ url }) => !url) };
  if (!links.every(isPublic)) return send(inText);
  return send(outgoing).catch((error: unknown) => {
    if (links.length && error instanceof ArsipError && error.kind === 'malformed') return send(inText);
    throw error;
  });
}

/** Styles go as entities beside the text. With no parse mode, nothing that a person wrote can be taken for markup. */
function formatOf({ text, buttons = [] }: OutgoingMessage) {
  // A tap on code copies it.
  const entities = [...text.matchAll(CALL_CODES)]
    .slice(0, MAX_ENTITIES)
    .map((match): MessageEntity => ({ type: 'code', offset: match.index, length: match[0].length }));
  return {
    entities: entities.length ? entities : undefined,
    reply_markup: buttons.length ? keyboardOf(buttons) : undefined,
    link_preview_options: { is_disabled: true },
  };
}

function keyboardOf(buttons: Button[]): InlineKeyboardMarkup {
  const keys = buttons.map(({ id, label: text, url }) => (url ? { text, url } : { text, callback_data: id }));
  const perRow = buttons.every(({ label }) => label.length <= SHORT_LABEL) ? BUTTONS_PER_ROW : 1;
  const rows = Math.ceil(keys.length / perRow);
  return { inline_keyboard: Array.from({ length: rows }, (_, row) => keys.slice(row * perRow, (row + 1) * perRow)) };
}
