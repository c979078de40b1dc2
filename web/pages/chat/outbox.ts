import { reactive, ref, watch } from 'vue';
import { ApiError, api, messageOf } from '../../kit/api.ts';
import type { BodyOf } from '../../kit/endpoints.ts';
import { me } from '../../kit/session.ts';
import { guardClosing } from '../../kit/unsaved.ts';

export interface ComposedMessage {
  text: string;
  files: File[];
  /** The message whose reply this one answers, with a few of its words. */
  replyTo: { messageId: string; quote: string } | null;
}

/** A message on its way. Its `id` makes sending it again harmless. */
export interface PendingMessage extends ComposedMessage {
  id: string;
  press: string | null;
  /** `stalled` may pass and is tried again; `refused` never will. */
  state: 'sending' | 'stalled' | 'refused' | 'stored';
  sentFraction: number;
  error: string;
  messageId: string | null;
}

export const blankDraft = (): ComposedMessage => ({ text: '', files: [], replyTo: null });

// Both outlive the chat page, so that a look at another page loses nothing.
export const draft = reactive(blankDraft());
export const outbox = ref<PendingMessage[]>([]);
let flushing = false;

// Not randomUUID, which browsers withhold from a page on plain HTTP.
const newId = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');

function bodyOf({ id, text, files, press, replyTo }: PendingMessage): BodyOf<'post', '/api/chat-ingest'> {
  return { id, message: press ? '' : text, press: press ?? undefined, replyTo: replyTo?.messageId, file: files };
}

const isUnsent = ({ state }: PendingMessage): boolean => state === 'sending' || state === 'stalled';

const isFinal = (error: unknown): boolean =>
  error instanceof ApiError && error.status >= 400 && error.status < 500 && ![401, 408, 429].includes(error.status);

async function deliver(message: PendingMessage): Promise<void> {
  Object.assign(message, { state: 'sending', error: '' });
  try {
    const { messageId } = await api.upload('/api/chat-ingest', { body: bodyOf(message) }, (fraction) => {
      message.sentFraction = fraction;
    });
    Object.assign(message, { state: 'stored', messageId });
  } catch (error) {
    Object.assign(message, { state: isFinal(error) ? 'refused' : 'stalled', error: messageOf(error) });
  }
}

/** Sends one at a time and stops at one that stalls, since "no, it was 54.50" must not overtake what it corrects. */
export async function flush(): Promise<void> {
  const next = outbox.value.find(isUnsent);
  if (flushing || !next) return;
  flushing = true;
  await deliver(next);
  flushing = false;
  if (next.state !== 'stalled') await flush();
}

export function send(message: Partial<ComposedMessage> & { press?: string }): void {
  const fresh = { id: newId(), press: null, sentFraction: 0, error: '', messageId: null };
  outbox.value.push({ ...blankDraft(), ...fresh, state: 'sending', ...message });
  void flush();
}

export function drop(message: PendingMessage): void {
  outbox.value = outbox.value.filter(({ id }) => id !== message.id);
}

guardClosing(() => outbox.value.some(isUnsent));

// What one person wrote is never sent as another. A session that only lapsed keeps it.
let authorId = me.value?.id;
watch(me, (person) => {
  if (!person || person.id === authorId) return;
  authorId = person.id;
  outbox.value = [];
  Object.assign(draft, blankDraft());
});
