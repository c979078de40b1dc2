export interface SseEvent {
  event?: string;
  id?: string;
  data;
}

/** The events of a server-sent stream, with their data parsed where it is JSON. */
export async function* eventsOf(response: Response): AsyncGenerator<SseEvent> {
  let pending = '';
  for await (const text of response.body.pipeThrough(new TextDecoderStream())) {
    const frames = (pending + text).split('\n\n');
    pending = frames.pop();
    for (const frame of frames) {
      const field = (name: string) => new RegExp(`^${name}: ?(.*)$`, 'm').exec(frame)?.[1];
      const data = field('data');
      if (data)
        yield {
          event: field('event'),
          id: field('id'),
          data: /^[{["]/.test(data) && data !== '[DONE]' ? JSON.parse(data) : data,
        };
    }
  }
}

/** Opens a stream and gathers its events in the background. */
export async function listen(client, path: string, headers = {}) {
  const leaving = new AbortController();
  const response = await client.open('GET', path, undefined, { headers, signal: leaving.signal });
  const events: SseEvent[] = [];
  const ended = (async () => {
    for await (const event of eventsOf(response)) events.push(event);
  })().catch(() => {});
  return {
    response,
    events,
    ended,
    named: (name: string) => events.filter(({ event }) => event === name).map(({ data }) => data),
    close: () => leaving.abort(),
  };
}
