import { z } from 'zod';
import { type CardAction, cardSchema, type Link } from '../src/cards/card.ts';
import { plainTextOf } from '../src/cards/plain-text.ts';
import { documentViewSchema, totalSchema } from '../src/documents/view.ts';
import { idFrom } from '../src/lib/ids.ts';
import { localizerFor } from '../src/lib/localizer.ts';
import { fileRefSchema } from '../src/platform/files/files.ts';
import { publicUrl } from '../src/platform/settings.ts';
import type { Services } from '../src/services.ts';
import type { Message } from './message.ts';

const buttonSchema = z.object({
  id: z.string().describe('Send it as `press` to use the button'),
  label: z.string(),
  url: z.string().nullable().describe('Set when the button only opens a page'),
  used: z.boolean(),
});
export type Button = z.infer<typeof buttonSchema>;

/** The one reply that every channel renders: whole in its first fields, and card by card for those that draw cards. */
export const replySchema = z.object({
  text: z.string(),
  documents: z.array(documentViewSchema),
  totals: z.array(totalSchema),
  buttons: z.array(buttonSchema),
  files: z.array(fileRefSchema),
  cards: z.array(cardSchema.extend({ buttons: z.array(buttonSchema) })),
});
export type Reply = z.infer<typeof replySchema>;

export const buttonsOf = (message: Message): (CardAction | Link)[] =>
  message.cards.flatMap((card) => card.buttons ?? []);

/** The key in `pressedBy` that a press of this button takes. */
export function pressKeyOf(button: CardAction, position: number): string {
  return button.choice ? idFrom(button.choice) : String(position);
}

export function replyOf(
  message: Message,
  locale: string,
  { catalog, settings }: Pick<Services, 'catalog' | 'settings'>,
): Reply {
  const localizer = localizerFor(locale, message.language);
  const buttons = buttonsOf(message).map((button, position) => ({
    id: `${message.id}.${position}`,
    label: button.label,
    url: 'path' in button ? publicUrl(settings) + button.path : null,
    used: 'tool' in button && pressKeyOf(button, position) in message.pressedBy,
  }));
  const unplaced = [...buttons];
  return {
    text: message.cards.map((card) => plainTextOf(card, localizer, catalog)).join('\n\n'),
    documents: message.cards.flatMap((card) => card.documents ?? []),
    totals: message.cards.flatMap((card) => card.totals ?? []),
    files: message.cards.flatMap((card) => card.files ?? []),
    buttons,
    cards: message.cards.map((card) => ({ ...card, buttons: unplaced.splice(0, card.buttons?.length ?? 0) })),
  };
}

/** What a reply adds to the prose that was streamed while its turn ran. */
export function unstreamedText({ text, cards }: Reply, streamed: string): string {
  if (text.startsWith(streamed)) return text.slice(streamed.length);
  const shown = cards.map((card) => card.text).filter((said) => streamed.includes(said));
  const rest = shown.reduce((left, said) => left.replace(said, ''), text);
  return rest.trim() && `\n\n${rest.replace(/\n{3,}/g, '\n\n').trim()}`;
}
