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

/** The ids of these messages, of their other forms and of the questions that they answered. */
async function withRelated({ messages }: Inbox, found: Message[]): Promise<string[]> {
  const sources = new Map(found.map((message) => [message.id, message]));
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
  return [...sources.keys()];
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

/** One pass over all messages finds those that filed or changed it, and the others that hold something of it. */
async function search(inbox: Inbox, traces: Traces): Promise<{ sources: string[]; others: string[] }> {
  const [found, others]: [Message[], string[]] = [[], []];
  for await (const batch of inBatches(inbox.messages, { limit: 100 })) {
    for (const message of batch) {
      if (isCause(message, traces) || carriedIt(message, traces)) found.push(message);
      else if (cleared(message, false, traces)) others.push(message.id);
    }
  }
  return { sources: await withRelated(inbox, found), others };
}

export function forgetMessages(inbox: Inbox): ErasureStep {
  return async (traces) => {
    const { sources, others } = await search(inbox, traces);
    await traces.note({ causes: sources.map((id) => `${id}:`) });
    for (const id of new Set([...sources, ...others])) {
      await update(inbox.messages, id, async (message) => {
        const change = cleared(message, sources.includes(id), traces);
        const { cards, attachments = message.attachments } = change ?? {};
        const dropped = [
          ...message.attachments.filter((file) => !attachments.includes(file)),
          ...(cards ? message.cards.flatMap((card) => card.files ?? []) : []),
        ];
        if (dropped.length) await traces.note({ files: dropped.map(({ sha256 }) => sha256) });
        return change;
      });
    }
  };
}
