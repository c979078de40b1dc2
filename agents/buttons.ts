import type { CardAction } from '../src/cards/card.ts';
import { ArsipError } from '../src/lib/errors.ts';
import { update } from '../src/platform/store/records.ts';
import type { ToolCall } from '../tools/kit/tool.ts';
import type { Inbox } from './inbox.ts';
import type { Message } from './message.ts';
import { buttonsOf, pressKeyOf } from './reply.ts';

/** A button with the key in `pressedBy` that using it takes. */
export type OpenButton = CardAction & { key: string };

/** The buttons that this message may use. Those that it has used itself count, as its turn may run twice. */
export function openButtonsOf(offer: Message, message: Message): OpenButton[] {
  return buttonsOf(offer)
    .flatMap((button, position) => ('tool' in button ? { ...button, key: pressKeyOf(button, position) } : []))
    .filter(({ key }) => (offer.pressedBy[key] ?? message.id) === message.id);
}

const use = ({ messages }: Inbox, offerId: string, key: string, by: Message): Promise<Message | null> =>
  update(messages, offerId, ({ pressedBy }) =>
    key in pressedBy ? null : { pressedBy: { ...pressedBy, [key]: by.id } },
  );

/** Takes a button for a message. It works once. */
export async function claim(inbox: Inbox, offerId: string, button: OpenButton, by: Message): Promise<ToolCall> {
  const claimed = await use(inbox, offerId, button.key, by);
  if (claimed?.pressedBy[button.key] !== by.id) throw ArsipError.of('conflict', 'button.used');
  return { tool: button.tool, input: button.input };
}

/** Takes the button that a message presses, if it was offered to this person. */
export async function claimPressed(inbox: Inbox, press: Message): Promise<ToolCall> {
  const [offerId = '', position] = press.press?.split('.') ?? [];
  const offer = await inbox.messages.get(offerId);
  const button = offer?.personId === press.personId ? buttonsOf(offer)[Number(position)] : undefined;
  if (!button || !('tool' in button)) throw ArsipError.of('missing', 'button.unknown');
  return claim(inbox, offerId, { ...button, key: pressKeyOf(button, Number(position)) }, press);
}

/** A question that was answered in words takes no press any more, which would write a second time. */
export async function closeQuestion(inbox: Inbox, asked: Message, by: Message): Promise<void> {
  const last = openButtonsOf(asked, by).findLast(({ choice, tool }) => choice && tool === asked.awaiting?.tool);
  if (last) await use(inbox, asked.id, last.key, by);
}
