/** Telegram's updates, as arrivals. */
import type { Message, Update, User, UserFromGetMe } from 'grammy/types';
import type { ChatAccount } from '../../agents/chat-links.ts';
import type { Arrival, ChannelFile } from '../channel.ts';
import { refOf } from './client.ts';

export const WANTED_UPDATES = ['message', 'edited_message', 'callback_query'] as const;

/** Telegram itself put these into the chat, so nobody waits for an answer. */
const SERVICE_FIELDS = [
  'pinned_message',
  'message_auto_delete_timer_changed',
  'write_access_allowed',
  'chat_background_set',
  'forum_topic_created',
  'new_chat_members',
  'left_chat_member',
];

export function arrivalOf(update: Update, me: UserFromGetMe): Arrival | null {
  const { callback_query: query, edited_message: edit } = update;
  if (query?.data) {
    const key = `press/${update.update_id}/${query.id}`;
    return { ...from(query.from), key, ref: key, text: '', press: query.data };
  }
  const message = update.message ?? edit;
  // A live location is edited every few seconds.
  if (!message?.from || message.from.is_bot || edit?.location) return null;
  if (SERVICE_FIELDS.some((field) => field in message)) return null;

  const { chat, reply_to_message: quoted, forward_origin: origin } = message;
  const ref = refOf(me, chat.id, message.message_id);
  const inGroup = chat.type === 'group' || chat.type === 'supergroup';
  const written = message.text ?? message.caption ?? '';
  const text = withoutName(written, me);
  const media = mediaOf(message);
  const sentSeconds = origin?.date ?? message.date;
  return {
    ...from(message.from, inGroup ? message.from.id : chat.id),
    key: edit ? `${ref}/edit/${update.update_id}` : ref,
    ref,
    sentAt: sentSeconds ? new Date(sentSeconds * 1000).toISOString() : undefined,
    text,
    media,
    album: edit ? undefined : message.media_group_id,
    replyTo: quoted && refOf(me, chat.id, quoted.message_id),
    edited: Boolean(edit),
    forwarded: Boolean(origin),
    unsupported: !media && message.text === undefined,
    group: inGroup ? { chatId: String(chat.id), addressed: text !== written || quoted?.from?.id === me.id } : undefined,
  };
}

/** A person's private chat with a bot has the person's own id. */
function from(user: User, chatId = user.id): { sender: ChatAccount; locale?: string } {
  const name = user.username ? `@${user.username}` : [user.first_name, user.last_name].filter(Boolean).join(' ');
  return { sender: { ids: [String(user.id)], name, chatId: String(chatId) }, locale: user.language_code };
}

/** Takes out `@bot`, standing alone or at the end of a command. */
function withoutName(text: string, { username }: UserFromGetMe): string {
  const rest = text.replace(new RegExp(String.raw`(?<=^|\s|^/\w{1,32})@${username}\b[,:]?`, 'gi'), '');
  return rest === text ? text : rest.trim();
}

function mediaOf({ photo, document, animation, voice, audio, message_id: number }: Message): ChannelFile | undefined {
  const largest = photo?.toSorted((a, b) => a.width * a.height - b.width * b.height).at(-1);
  // An animation also comes as a document, for the sake of old clients.
  const file = largest ?? voice ?? audio ?? (animation ? undefined : document);
  const fallbackName = largest ? `photo-${number}.jpg` : voice ? `voice-${number}.ogg` : `file-${number}`;
  const name = (audio ?? document)?.file_name ?? fallbackName;
  return file && { id: file.file_unique_id ?? file.file_id, name, source: file.file_id };
}
