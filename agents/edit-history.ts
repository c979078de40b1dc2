/** What a message was, and what came of it, before it was edited. */
import type { DocumentRecord } from '../src/documents/document.ts';
import { findOne, update } from '../src/platform/store/records.ts';
import type { Inbox } from './inbox.ts';
import type { Message } from './message.ts';
import { buttonsOf, pressKeyOf } from './reply.ts';

const MAX_EDITS = 100;

/** The forms that a message had before this edit, the original first. */
export async function earlierForms({ messages }: Inbox, edit: Message): Promise<Message[]> {
  const forms: Message[] = [];
  for (let id = edit.editOf; id && forms.length < MAX_EDITS; id = forms[0]?.editOf ?? null) {
    const form = await messages.get(id);
    if (form?.conversation !== edit.conversation) break;
    forms.unshift(form);
  }
  return forms;
}

/** These messages with the answers to their questions, pressed or typed. `isAnswer` tells one from a new subject. */
export async function withAnswers(
  { messages }: Inbox,
  forms: Message[],
  isAnswer: (next: Message) => boolean,
): Promise<Message[]> {
  const thread = new Map(forms.map((form) => [form.id, form]));
  for (const { conversation, order, awaiting, pressedBy } of thread.values()) {
    const later = { conversation, order: { gt: order }, unprompted: false };
    const next = awaiting && (await findOne(messages, later, { orderBy: 'order' }));
    const presses = await messages.find({ where: { id: { in: Object.values(pressedBy) }, editOf: null } });
    for (const answer of next && isAnswer(next) ? [...presses, next] : presses) thread.set(answer.id, answer);
  }
  return [...thread.values()];
}

export const isCausedBy = (causes: Message[], { cause }: Pick<DocumentRecord, 'cause'>): boolean =>
  causes.some(({ id }) => cause.startsWith(`${id}:`));

/** Uses up the buttons that would still file what the edit has taken out of the message. */
export async function closeOffers(
  { messages }: Inbox,
  thread: Message[],
  edit: Message,
  stillStands: (input: Record<string, unknown>) => boolean,
): Promise<void> {
  for (const message of thread) {
    const keys = buttonsOf(message).flatMap((button, position) =>
      'tool' in button && button.tool === 'record_expense' && !stillStands(button.input)
        ? pressKeyOf(button, position)
        : [],
    );
    const closed = Object.fromEntries(keys.map((key) => [key, edit.id]));
    if (keys.length)
      await update(messages, message.id, ({ pressedBy }) => ({ pressedBy: { ...closed, ...pressedBy } }));
  }
}
