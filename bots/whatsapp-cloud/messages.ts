/** Meta's messages, as arrivals. */
import type { ChatAccount } from '../../agents/chat-links.ts';
import { idFrom } from '../../src/lib/ids.ts';
import type { Arrival, ChannelFile } from '../channel.ts';
import type { CloudMessage } from './payloads.ts';

/** Nobody waits for an answer to these. `button` is a tap under the template that asked the person to write. */
const SILENT_TYPES = new Set(['button', 'reaction', 'revoke', 'request_welcome']);

export interface MediaSource {
  id: string;
  sha256?: string;
}

export function arrivalOf(message: CloudMessage, sender: ChatAccount): Arrival {
  const { id, type, timestamp: sentAt, context, interactive, edit } = message;
  const base = { key: id, ref: id, sender, sentAt, text: '' };
  if (SILENT_TYPES.has(type)) return { ...base, silent: true };
  if (type === 'unsupported') return { ...base, withheld: 'unknown' };
  if (type === 'edit') {
    const text = edit?.message && textOf(edit.message);
    return edit && text
      ? { ...base, ref: edit.original_message_id, text, edited: true }
      : { ...base, withheld: 'edit' };
  }
  const press = (interactive?.button_reply ?? interactive?.list_reply)?.id;
  if (press) return { ...base, press };

  const [text, media] = [textOf(message), mediaOf(message)];
  return {
    ...base,
    text,
    media,
    // Nothing marks an album, so photos that follow each other without a word are taken for one.
    album: message.image && !text ? 'photos' : undefined,
    replyTo: context?.id,
    forwarded: Boolean(context?.forwarded || context?.frequently_forwarded),
    unsupported: !media && !text,
  };
}

function textOf(content: NonNullable<NonNullable<CloudMessage['edit']>['message']>): string {
  return (content.text?.body ?? (content.image ?? content.document)?.caption ?? '').trim();
}

function mediaOf({ id: ref, image, document, audio }: CloudMessage): ChannelFile | undefined {
  const file = image ?? document ?? audio;
  if (!file) return;
  const tag = idFrom(ref).slice(0, 8);
  const fallbackName = image ? `photo-${tag}.jpg` : audio ? `voice-${tag}.ogg` : `file-${tag}`;
  const source: MediaSource = { id: file.id, sha256: file.sha256 };
  return { id: file.id, name: file.filename || fallbackName, source: JSON.stringify(source) };
}
