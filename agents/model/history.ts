import type { ModelMessage } from 'ai';
import { shortCodeOf } from '../../src/documents/call-code.ts';
import type { Message, Transcript } from '../message.ts';

const MAX_CHARACTERS = 60_000;

export const NOTHING_TO_ADD = '(See the card.)';
/** Small models copy what the history puts in their mouth. */
export const COPIED_OUTLINE = /answered with cards|\(see the card|askedInputFor/i;

/** An exchange told in values that code made, with no word from any document. Even a whole call code holds one. */
function outlineOf({ text, heard, attachments, press, calls, cards, awaiting }: Message): ModelMessage[] {
  const sent = [
    text,
    heard,
    attachments.length && `(sent ${attachments.length} file(s))`,
    press && '(pressed a button)',
  ];
  const shown = cards
    .flatMap((card) => card.documents ?? [])
    .slice(0, 20)
    .map(({ callCode, total, currency, date, status }) => ({
      callCode: shortCodeOf(callCode),
      total,
      currency,
      date,
      status,
    }));
  const outcome = { ran: calls.map(({ tool }) => tool), shown, askedInputFor: awaiting?.tool };
  return [
    { role: 'user', content: sent.filter(Boolean).join('\n') || '(nothing)' },
    { role: 'assistant', content: `(Answered with cards: ${JSON.stringify(outcome)})` },
  ];
}

/**
 * The conversation so far, oldest first. It is cut only between exchanges, so every tool call keeps its result and its
 * thought signature. Without `withForeignText`, an exchange that holds text from documents is only outlined.
 */
export function historyOf(earlier: Message[], model: string, withForeignText: boolean): Transcript {
  const history: Transcript = { model, messages: [], holdsForeignText: false };
  let room = MAX_CHARACTERS;
  for (const message of earlier) {
    const { transcript } = message;
    const isUsable = transcript?.model === model && (withForeignText || !transcript.holdsForeignText);
    const messages = isUsable ? transcript.messages : outlineOf(message);
    room -= JSON.stringify(messages).length;
    if (room < 0) break;
    history.messages.unshift(...messages);
    history.holdsForeignText ||= isUsable && transcript.holdsForeignText;
  }
  return history;
}
