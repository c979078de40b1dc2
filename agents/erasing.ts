/** The chat's part in an erasure: what was sent to file the document, and every reply that showed it. */
import type { Card } from '../src/cards/card.ts';
import type { ErasureStep, Traces } from '../src/erasure/traces.ts';
import { localizerFor } from '../src/lib/localizer.ts';
import type { FileRef } from '../src/platform/files/files.ts';
import { findOne, inBatches, update } from '../src/platform/store/records.ts';
import type { Inbox } from './inbox.ts';
import type { Message } from './message.ts';

const isCause = ({ id }: Message, { causes }: Traces): boolean => causes.some((cause) => cause.startsWith(`${id}:`));

/** Someone else's copy of the same bytes is their own, unless the reply to it showed this document. */
function carriedIt(message: Message, { files, document, mentions }: Traces): boolean {
  const hasFile = message.attachments.some(({ sha256 }) => files.includes(sha256));
  return hasFile && (message.personId === document.ownerId || mentions(message.cards));
}

/** The messages that filed or changed it, with their other forms and the questions that they answered. */
async function sourcesOf({ messages }: Inbox, traces: Traces): Promise<Message[]> {
  const sources = new Map<string, Message>();
  for await (const batch of inBatches(messages, { limit: 100 })) {
    for (const one of batch) if (isCause(one, traces) || carriedIt(one, traces)) sources.set(one.id, one);
  }
  for (const { id, conversation, order, editOf, press, calls } of sources.values()) {
    const earlier = { conversation, order: { lt: order }, unprompted: false };
    const before = await findOne(messages, earlier, { orderBy: 'order', descending: true });
    const related = [
      ...(await messages.find({ where: { id: { in: [editOf ?? '', press?.split('.')[0] ?? ''] } } })),
      ...(await messages.find({ where: { conversation, editOf: id }, orderBy: 'order' })),
      ...(before && calls.some(({ tool }) => tool === before.awaiting?.tool) ? [before] : []),
    ];
    for (const one of related) sources.set(one.id, one);
  }
  return [...sources.values()];
}

/** A button is found by its position, so one that goes leaves a link in its place. */
function redacted(card: Card, marker: string, { document, quotes }: Traces): Card {
  const link = { label: document.id, path: `/documents/${document.id}` };
  return {
    text: marker,
    documents: card.documents?.filter(({ callCode }) => callCode !== document.id) ?? [],
    buttons: (card.buttons ?? []).map((button) =>
      quotes(button) || ('tool' in button && button.tool === 'record_expense') ? link : button,
    ),
  };
}

/** The fields that clear a message, or null when it holds nothing of the document. */
function cleared(message: Message, isSource: boolean, traces: Traces): Partial<Message> | null {
  const { document, files, mentions, quotes } = traces;
  const { cards, calls, awaiting, transcript, externalId } = message;
  const isLater = message.order > document.order;
  const marker = localizerFor(message.language ?? 'en').t('erasure.marker', { code: document.id });
  // A report or a sheet that was made since may hold it, and can be asked for again.
  const tellsOfIt = (card: Card): boolean =>
    (isSource && !card.documents?.length) || (isLater && (Boolean(card.files?.length) || quotes([card, externalId])));
  const isShown = isSource || mentions(cards) || cards.some(tellsOfIt);
  // The model may have put into its own words whatever it had read.
  if (!isShown) return isLater && (transcript?.holdsForeignText || quotes(transcript)) ? { transcript: null } : null;
  const isKept = ({ sha256, mediaType }: FileRef): boolean =>
    !files.includes(sha256) && !mediaType.startsWith('audio/');
  return {
    cards: cards.map((card) => (tellsOfIt(card) || mentions(card) ? redacted(card, marker, traces) : card)),
    calls: isSource ? [] : calls.filter((call) => !quotes(call)),
    awaiting: isSource || quotes(awaiting) ? null : awaiting,
    transcript: null,
    begun: [],
    ...(isSource && { text: '', heard: '', attachments: message.attachments.filter(isKept) }),
  };
}

export function forgetMessages(inbox: Inbox): ErasureStep {
  const { messages } = inbox;
  return async (traces) => {
    const sources = (await sourcesOf(inbox, traces)).map(({ id }) => id);
    await traces.note({ causes: sources.map((id) => `${id}:`) });
    for await (const batch of inBatches(messages, { limit: 100 })) {
      for (const message of batch) {
        const clear = (current: Message): Partial<Message> | null =>
          cleared(current, sources.includes(current.id), traces);
        const { cards, attachments = message.attachments } = clear(message) ?? {};
        const dropped = [
          ...message.attachments.filter((file) => !attachments.includes(file)),
          ...(cards ? message.cards.flatMap((card) => card.files ?? []) : []),
        ];
        if (dropped.length) await traces.note({ files: dropped.map(({ sha256 }) => sha256) });
        if (clear(message)) await update(messages, message.id, clear);
      }
    }
  };
}
