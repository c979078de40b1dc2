import type { Attachment } from './client.ts';
import { type Bubble, buttonOf, createScreen } from './phone.ts';

export const BOT = { id: 7000000001, is_bot: true, first_name: 'Arsip', username: 'sample_arsip_bot' };

/** A person with the Telegram app. Whatever sends a message returns its update; `more` adds fields to the message. */
export function telegramPhone(world, fields = {}) {
  // Past 32 bits, as real ids are.
  const from = { id: 5_000_000_000 + world.nextId(), is_bot: false, first_name: 'Sample', ...fields };
  const screen = { ...createScreen(), drafts: [] as string[], blocked: false };
  world.chats.set(from.id, screen);
  const chat = { id: from.id, type: 'private' };

  function send({ replyTo, ...content }) {
    const date = Math.floor(Date.now() / 1000);
    const reply_to_message = replyTo && { message_id: replyTo.id, from: BOT, chat: content.chat ?? chat, date };
    return world.push({ message: { message_id: world.nextId(), from, chat, date, reply_to_message, ...content } });
  }
  function upload({ bytes }: Attachment, size = bytes.length) {
    const file_id = `file${world.nextId()}`;
    world.files.set(file_id, { bytes: Buffer.from(bytes), size });
    return { file_id, file_unique_id: `unique-${file_id}`, file_size: size };
  }
  function sendPhoto(file: Attachment, caption?: string, more = {}) {
    const thumbnail = { ...upload({ name: '', bytes: 'a thumbnail' }), width: 60, height: 90 };
    return send({ photo: [thumbnail, { ...upload(file), width: 800, height: 1200 }], caption, ...more });
  }

  return Object.assign(screen, {
    id: from.id,
    send,
    sendPhoto,
    say: (text: string, more = {}) => send({ text, ...more }),
    sendFile: (file: Attachment, { size, ...more } = {}) =>
      send({ document: { ...upload(file, size), file_name: file.name }, ...more }),
    sendVoice: (file: Attachment) => send({ voice: { ...upload(file), duration: 2, mime_type: 'audio/ogg' } }),
    sendAlbum(files: Attachment[], captions: string[] = [], more = {}) {
      const media_group_id = String(world.nextId());
      return files.map((file, index) => sendPhoto(file, captions[index], { media_group_id, ...more }));
    },
    edit: ({ message }, text: string) =>
      world.push({ edited_message: { ...message, ['text' in message ? 'text' : 'caption']: text } }),
    press: (bubble: Bubble, label: string) =>
      world.push({
        callback_query: {
          id: String(world.nextId()),
          from,
          chat_instance: '1',
          message: { message_id: bubble.id, chat, date: 1 },
          data: buttonOf(bubble, label).data,
        },
      }),
  });
}
