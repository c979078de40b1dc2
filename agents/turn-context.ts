import { dayIn } from '../src/lib/dates.ts';
import { localizerFor } from '../src/lib/localizer.ts';
import type { Viewer } from '../src/people/person.ts';
import type { Services } from '../src/services.ts';
import type { MessageContext } from '../tools/kit/tool.ts';
import type { Inbox } from './inbox.ts';
import { languageFor } from './language.ts';
import type { Message } from './message.ts';

const HISTORY_MESSAGES = 10;
const MAX_STRAY_REPLIES = 3;
/** No question, and no invitation to comment, stays open behind so many exchanges. */
const OPEN_EXCHANGES = MAX_STRAY_REPLIES + 1;

export interface TurnContext {
  context: MessageContext;
  language: string;
  /** The exchanges before this one, newest first. */
  earlier: Message[];
  /** The same with the notices between them. */
  recent: Message[];
  /** The exchange whose question, if it has one, this message would answer. */
  asked: Message | undefined;
}

export function callCodesShownBy({ cards }: Message): string[] {
  return [...new Set(cards.flatMap((card) => card.documents ?? []).map(({ callCode }) => callCode))];
}

/** Nothing came of it but a word from Arsip, so the question before it is still open. */
const isStray = ({ calls, attachments }: Message): boolean =>
  !attachments.length && calls.every(({ tool, input }) => tool === 'help' && input.occasion !== 'dropped');

/** A model is given all of the history. Rules read on only until nothing is open and a document has been shown. */
async function historyBefore({ llm }: Services, { messages }: Inbox, message: Message): Promise<Message[]> {
  const where = { conversation: message.conversation, order: { lt: message.order } };
  const newest = (limit: number): Promise<Message[]> =>
    messages.find({ where, orderBy: 'order', descending: true, limit });
  if (llm) return newest(HISTORY_MESSAGES);
  const few = await newest(OPEN_EXCHANGES);
  const isEnough = few.every(({ unprompted }) => !unprompted) && few.some((one) => callCodesShownBy(one).length);
  return isEnough || few.length < OPEN_EXCHANGES ? few : newest(HISTORY_MESSAGES);
}

export async function turnContextOf(
  services: Services,
  inbox: Inbox,
  message: Message,
  viewer: Viewer,
): Promise<TurnContext> {
  const before = await historyBefore(services, inbox, message);
  // A notice that arrives in between changes neither what "it" means nor which question is open.
  const earlier = before.filter(({ unprompted }) => !unprompted);
  const quoted = message.replyTo ? await inbox.messages.get(message.replyTo) : null;
  const answered = quoted?.personId === viewer.id ? quoted : null;
  const last = answered ?? earlier[0];
  const asked = answered ?? earlier.slice(0, OPEN_EXCHANGES).find((one) => !isStray(one));
  const shown = last ? callCodesShownBy(last) : [];
  const repliedTo = answered ? callCodesShownBy(answered) : [];
  // A change of locale is a newer word on the language than the last message.
  const lastLanguage = (last?.locale ?? viewer.locale) === viewer.locale ? last?.language : undefined;
  const language = languageFor(message.text, viewer.locale, lastLanguage);
  const context = {
    services,
    viewer,
    localizer: localizerFor(viewer.locale, language),
    today: dayIn(viewer.timeZone, message.sentAt),
    text: message.text.trim(),
    attachments: message.attachments,
    focus: [repliedTo, ...earlier.map(callCodesShownBy)].find((callCodes) => callCodes.length) ?? [],
    repliedTo,
    justShown: shown,
    saidBefore: last && !shown.length && !last.press ? last.text.trim() : '',
    previous: last?.calls ?? [],
    awaiting: asked?.awaiting ?? null,
  };
  return { context, language, earlier, recent: before, asked };
}
