import { createParser, type EventSourceMessage } from 'eventsource-parser';
import { request } from './api.ts';

/** The server writes at least a heartbeat every 15 seconds. A longer silence is a connection that died unnoticed. */
const SILENCE_MS = 45_000;

/** Reads server-sent events until the stream ends. Through `fetch`, since `EventSource` cannot send a token. */
export async function readEvents(
  path: string,
  onEvent: (event: EventSourceMessage) => void,
  init: Pick<RequestInit, 'signal' | 'headers'> = {},
): Promise<void> {
  const { body } = await request(path, { ...init, headers: { accept: 'text/event-stream', ...init.headers } });
  const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
  const parser = createParser({ onEvent });
  while (reader) {
    const watchdog = setTimeout(() => reader.cancel(), SILENCE_MS);
    const { done, value } = await reader.read().finally(() => clearTimeout(watchdog));
    if (done) return;
    parser.feed(value);
  }
}
