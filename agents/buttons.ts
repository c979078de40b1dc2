import { meansButton } from '../src/language/intents/small-talk.ts';
import { ArsipError } from '../src/lib/errors.ts';
import type { Localizer } from '../src/lib/localizer.ts';
import { update } from '../src/platform/store/records.ts';
import type { ToolCall } from '../tools/kit/tool.ts';
import type { Inbox } from './inbox.ts';
import type { Message } from './message.ts';
import { buttonsOf, pressKeyOf } from './reply.ts';

/** Takes the button that a message presses. It works once, and only for the person it was offered to. */
export async function claimButton({ messages }: Inbox, press: Message, localizer: Localizer): Promise<ToolCall> {
  const [offerId = '', position] = press.press?.split('.') ?? [];
  const offer = await messages.get(offerId);
  const button = offer?.personId === press.personId ? buttonsOf(offer)[Number(position)] : undefined;
  if (!button || !('tool' in button)) {
    throw new ArsipError(
      'missing',
      'button.unknown',
      localizer.say({ en: 'That button is not yours to press.', id: 'Tombol itu bukan untuk Anda.' }),
    );
  }
  const key = pressKeyOf(button, Number(position));
  const claimed = await update(messages, offerId, ({ pressedBy }) =>
    key in pressedBy ? null : { pressedBy: { ...pressedBy, [key]: press.id } },
  );
  if (claimed?.pressedBy[key] !== press.id) {
    throw new ArsipError(
      'conflict',
      'button.used',
      localizer.say({ en: 'That button was already used.', id: 'Tombol itu sudah dipakai.' }),
    );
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
