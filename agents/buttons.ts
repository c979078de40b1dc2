import { meansButton } from '../src/language/intents/small-talk.ts';
import { ArsipError } from '../src/lib/errors.ts';
import { update } from '../src/platform/store/records.ts';
import type { ToolCall } from '../tools/kit/tool.ts';
import type { Inbox } from './inbox.ts';
import type { Message } from './message.ts';
import { buttonsOf, pressKeyOf } from './reply.ts';

/** Takes the button that a message presses. It works once, and only for the person it was offered to. */
export async function claimButton({ messages }: Inbox, press: Message): Promise<ToolCall> {
  const [offerId = '', position] = press.press?.split('.') ?? [];
  const offer = await messages.get(offerId);
  const button = offer?.personId === press.personId ? buttonsOf(offer)[Number(position)] : undefined;
  if (!button || !('tool' in button)) {
    throw ArsipError.of('missing', 'button.unknown');
  }
  const key = pressKeyOf(button, Number(position));
  const claimed = await update(messages, offerId, ({ pressedBy }) =>
    key in pressedBy ? null : { pressedBy: { ...pressedBy, [key]: press.id } },
  );
  if (claimed?.pressedBy[key] !== press.id) {
    throw ArsipError.of('conflict', 'button.used');
  }
  return { tool: button.tool, input: button.input };
}

/** True for a typed "yes", or a button's label, under a question that only a press can answer. */
export function standsInForPress(text: string, last: Message | undefined): boolean {
  const open = (last ? buttonsOf(last) : []).filter(
    (button, position) => 'tool' in button && button.choice && !last?.pressedBy[pressKeyOf(button, position)],
  );
  return open.some(({ label }) => meansButton(text, label));
}
