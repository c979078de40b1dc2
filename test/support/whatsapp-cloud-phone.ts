import { createHash, randomUUID } from 'node:crypto';
import type { Attachment } from './client.ts';
import { type Bubble, buttonOf, createScreen } from './phone.ts';

export interface Written {
  id: string;
  timestamp: string;
  [field: string]: unknown;
}

interface CloudNetwork {
  media: Map<string, { name: string; bytes: Buffer }>;
  /** Posts one signed change to the webhook. */
  post(value: object): Promise<Response>;
}

let phones = 0;

/** A person with the WhatsApp app. `write` makes a message and `deliver` sends it; the rest do both. */
export function cloudPhone({ media, post }: CloudNetwork, { hidesNumber = false, number = '' } = {}) {
  const digits = String(++phones).padStart(4, '0');
  const user = { id: `US.9000${digits}`, number: number || `1555030${digits}`, wroteAtMs: 0 };

  function write(type: string, content: object, more: object = {}): Written {
    const from = hidesNumber ? undefined : user.number;
    const timestamp = String(Math.floor(Date.now() / 1000));
    return { id: `wamid.${randomUUID()}`, from, from_user_id: user.id, timestamp, type, [type]: content, ...more };
  }

  async function deliver(...messages: Written[]): Promise<Written> {
    user.wroteAtMs = Math.max(user.wroteAtMs, ...messages.map(({ timestamp }) => Number(timestamp) * 1000 || 0));
    const profile = { name: 'Sample Person', username: hidesNumber ? `sample${digits}` : undefined };
    const contacts = [{ wa_id: hidesNumber ? undefined : user.number, user_id: user.id, profile }];
    const { status } = await post({ contacts, messages });
    if (status !== 200) throw new Error(`The webhook answered ${status}`);
    return messages[0];
  }

  function upload({ name, bytes }: Attachment) {
    const id = String(10_000 + media.size);
    media.set(id, { name, bytes: Buffer.from(bytes) });
    return { id, mime_type: 'application/octet-stream', sha256: createHash('sha256').update(bytes).digest('base64') };
  }

  const say = (body: string, { replyTo }: { replyTo?: Bubble } = {}) =>
    deliver(write('text', { body }, { context: replyTo && { from: '15550100001', id: replyTo.id } }));
  const sendPhoto = (file: Attachment, caption?: string) => deliver(write('image', { ...upload(file), caption }));

  return Object.assign(createScreen(), {
    user,
    write,
    deliver,
    upload,
    say,
    sendPhoto,
    sendVoice: (file: Attachment) => deliver(write('audio', { ...upload(file), voice: true })),
    async sendAlbum(files: Attachment[]) {
      for (const file of files) await sendPhoto(file);
    },
    edit: ({ id }: Written, body: string) =>
      deliver(write('edit', { original_message_id: id, message: { type: 'text', text: { body } } })),
    press(bubble: Bubble, label: string) {
      const { data: id, label: title } = buttonOf(bubble, label);
      const type = bubble.buttons.length > 3 ? 'list_reply' : 'button_reply';
      return deliver(write('interactive', { type, [type]: { id, title } }, { context: { id: bubble.id } }));
    },
  });
}

export type CloudPhone = ReturnType<typeof cloudPhone>;
