/** The Bot API's sending methods, with Telegram's limits and its own words for breaking them. */
import type { Bubble } from './phone.ts';

export class Refusal extends Error {
  constructor(
    readonly code: number,
    description: string,
    readonly parameters?: object,
  ) {
    super(description);
  }
}

const badRequest = (why: string) => new Refusal(400, `Bad Request: ${why}`);

function checkText({ text = '', parse_mode, entities = [] }) {
  if (parse_mode) throw badRequest("can't parse entities: this stand-in knows no parse mode");
  if (!text.trim()) throw badRequest('message text is empty');
  if (Buffer.byteLength(text) > 32_768) throw badRequest('text is too long');
  if ([...text].length > 4096) throw badRequest('message is too long');
  if (!text.isWellFormed()) throw badRequest('strings must be encoded in UTF-8');
  if (entities.some(({ offset, length }) => offset + length > text.length)) throw badRequest("can't parse entities");
  return text;
}

function checkButtons({ reply_markup }): Bubble['buttons'] {
  return (reply_markup?.inline_keyboard.flat() ?? []).map(({ text, callback_data: data, url }) => {
    if (url && !new URL(url).hostname.includes('.')) {
      throw badRequest(`inline keyboard button URL '${url}' is invalid: Wrong HTTP URL`);
    }
    if (!url && (!data || Buffer.byteLength(data) > 64)) throw badRequest('BUTTON_DATA_INVALID');
    return { label: text, data, url };
  });
}

export function sendingMethods(world: { chats: Map<number, object>; files: Map<string, object>; nextId(): number }) {
  function chatOf({ chat_id }) {
    const chat = world.chats.get(Number(chat_id));
    if (!chat) throw badRequest('chat not found');
    if (chat.blocked) throw new Refusal(403, 'Forbidden: bot was blocked by the user');
    return chat;
  }
  function post(params, content: Partial<Bubble>) {
    const bubble = { id: world.nextId(), text: '', buttons: [], versions: [content.text], ...content };
    chatOf(params).bubbles.push(bubble);
    return { message_id: bubble.id, date: Math.floor(Date.now() / 1000), chat: { id: Number(params.chat_id) } };
  }
  function edit(params, text?: string) {
    const bubble = chatOf(params).bubbles.find(({ id }) => id === params.message_id);
    if (!bubble) throw badRequest('message to edit not found');
    const change = { text: text ?? bubble.text, buttons: checkButtons(params) };
    if (JSON.stringify(change) === JSON.stringify({ text: bubble.text, buttons: bubble.buttons })) {
      throw badRequest(
        'message is not modified: specified new message content and reply markup are exactly the same as a current content and reply markup of the message',
      );
    }
    Object.assign(bubble, change).versions.push(change.text);
    return true;
  }

  return {
    sendMessage: (params) => post(params, { text: checkText(params), buttons: checkButtons(params) }),
    sendDocument(params) {
      const file = params[params.document.replace('attach://', '')];
      if (file.bytes.length > 50 * 2 ** 20) throw new Refusal(413, 'Request Entity Too Large');
      return post(params, { file });
    },
    editMessageText: (params) => edit(params, checkText(params)),
    editMessageReplyMarkup: (params) => edit(params),
    sendChatAction: (params) => Boolean(chatOf(params)),
    sendMessageDraft(params) {
      if (params.chat_id < 0 || !params.draft_id) throw badRequest('TEXTDRAFT_PEER_INVALID');
      chatOf(params).drafts.push(checkText(params));
      return true;
    },
    getFile({ file_id }) {
      const file = world.files.get(file_id);
      if (!file) throw badRequest('invalid file_id');
      if (file.size > 20 * 2 ** 20) throw badRequest('file is too big');
      return { file_id, file_unique_id: `unique-${file_id}`, file_size: file.size, file_path: `files/${file_id}` };
    },
    answerCallbackQuery: () => true,
    setMyCommands: () => true,
  };
}
