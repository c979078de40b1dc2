/** Buttons for channels that have none: a numbered list out, a number back. */
import type { Message, MessageOrigin } from '../agents/message.ts';
import { type Button, replyOf } from '../agents/reply.ts';
import type { Localizer } from '../src/lib/localizer.ts';
import type { Arrival, Channel } from './channel.ts';
import type { ChannelContext } from './channel-context.ts';

/** Platforms give the time of sending in whole seconds. */
const CLOCK_SLACK_MS = 1000;
const LOOK_BACK = 5;

const actionsAmong = (buttons: Button[]): Button[] => buttons.filter(({ url }) => !url);

/** False where a reply's buttons must be written out as numbered choices. */
export const showsButtons = ({ maxButtons = 0 }: Channel, buttons: Button[]): boolean =>
  maxButtons > 0 && actionsAmong(buttons).length <= maxButtons;

/** Under a question, a bare number is the answer to it, so a choice needs its `#`. */
const needsMark = ({ awaiting }: Message): boolean => awaiting !== null;

export function linksAsText(buttons: Button[]): string[] {
  return buttons.flatMap(({ label, url }) => (url ? `${label}: ${url}` : []));
}

export function buttonsAsText(message: Message, buttons: Button[], localizer: Localizer): string {
  const mark = needsMark(message) ? '#' : '';
  const choices = actionsAmong(buttons).map(({ label }, index) => `${mark}${index + 1}. ${label}`);
  const hint = choices.length ? [localizer.t('bots.pickChoice', { example: `${mark}1` })] : [];
  return [...choices, ...hint, ...linksAsText(buttons)].join('\n');
}

/** The button that a typed number stands for: one of the reply that it quotes, else of the latest reply. */
export async function chosenBy(
  context: ChannelContext,
  arrival: Arrival,
  place: MessageOrigin & { personId: string; replyTo?: string },
): Promise<string | undefined> {
  const [, mark, number] = /^(#?)\s*([1-9]\d?)\.?$/.exec(arrival.text.trim()) ?? [];
  if (!number || arrival.media || arrival.forwarded || arrival.edited || arrival.group) return;
  const offer = place.replyTo
    ? await context.inbox.messages.get(place.replyTo)
    : await latestOffer(context, arrival, place);
  if (!offer || (needsMark(offer) && !mark)) return;
  const { buttons } = replyOf(offer, 'en', context.services);
  return showsButtons(context.channel, buttons) ? undefined : actionsAmong(buttons)[Number(number) - 1]?.id;
}

async function latestOffer(
  { inbox }: ChannelContext,
  { sentAt }: Arrival,
  address: MessageOrigin & { personId: string },
): Promise<Message | undefined> {
  const { records } = await inbox.history(address, { limit: LOOK_BACK });
  // After one choice, the others of the same list stay open.
  const offer = records.find(
    ({ press, awaiting, cards }) => !press || awaiting || cards.some((card) => card.buttons?.length),
  );
  // A number that crossed with a notice on its way was not meant for it.
  const crossed = offer?.unprompted && sentAt && Date.parse(offer.sentAt) > Date.parse(sentAt) + CLOCK_SLACK_MS;
  return crossed ? undefined : offer;
}
