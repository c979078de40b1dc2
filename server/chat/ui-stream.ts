import { createUIMessageStream, createUIMessageStreamResponse, type UIMessageChunk } from 'ai';
import { messageIdOf } from '../../agents/inbox.ts';
import type { Incoming } from '../../agents/message.ts';
import { replyOf, unstreamedText } from '../../agents/reply.ts';
import { ArsipError } from '../../src/lib/errors.ts';
import { localizerFor, phrase } from '../../src/lib/localizer.ts';
import type { Viewer } from '../../src/people/person.ts';
import type { App } from '../app.ts';

const TEXT_ID = 'text';

/** Stores the message, then tells its turn as the AI SDK's UI message stream. The turn goes on if the client leaves. */
export async function streamTurn(app: App, viewer: Viewer, incoming: Incoming, signal: AbortSignal): Promise<Response> {
  const messageId = messageIdOf(incoming);
  // The turn may speak before the response exists.
  const early: UIMessageChunk[] = [
    { type: 'start', messageId },
    { type: 'text-start', id: TEXT_ID },
  ];
  let write = (chunk: UIMessageChunk): void => void early.push(chunk);
  let streamed = '';
  const stopListening = app.hub.listen(viewer, {
    turnProgressed(step) {
      if (step.messageId !== messageId) return;
      if (step.type === 'status') write({ type: 'data-status', data: step.status, transient: true });
      if (step.type !== 'delta') return;
      streamed += step.delta;
      write({ type: 'text-delta', id: TEXT_ID, delta: step.delta });
    },
  });
  await app.inbox.receive(incoming).catch((error: unknown) => {
    stopListening();
    throw error;
  });

  const stream = createUIMessageStream({
    async execute({ writer }) {
      write = (chunk) => writer.write(chunk);
      early.forEach(write);
      const message = await app.inbox.answered(messageId, signal).finally(stopListening);
      const reply = replyOf(message, viewer.locale, app);
      write({ type: 'text-delta', id: TEXT_ID, delta: unstreamedText(reply, streamed) });
      write({ type: 'text-end', id: TEXT_ID });
      write({ type: 'data-reply', data: reply });
      write({ type: 'finish', finishReason: 'stop' });
    },
    onError: (error) =>
      localizerFor(viewer.locale).say(error instanceof ArsipError ? error.phrase : phrase('chat.storedForLater')),
  });
  return createUIMessageStreamResponse({ stream });
}
