import type { HttpBindings } from '@hono/node-server';
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import type { Context } from 'hono';
import type { Viewer } from '../../src/people/person.ts';
import type { App } from '../app.ts';

const HEARTBEAT_MS = 15_000;
/** A client this far behind is dropped. It reconnects and catches up from the store. */
const MAX_BACKLOG_BYTES = 1024 * 1024;

const HEADERS = {
  'content-type': 'text/event-stream; charset=utf-8',
  'cache-control': 'no-cache, no-transform',
  'x-accel-buffering': 'no',
};

export interface EventStream {
  send(data: unknown, frame?: { event?: string; id?: string | number }): void;
  /** Sets the `Last-Event-ID` that the client would reconnect with, without an event. */
  mark(id: string): void;
  /** Resolves when the client has taken what was sent. Await it between the pages of a long replay. */
  drained(): Promise<void>;
  /** Runs when the stream ends, for whatever reason: the place to unsubscribe. */
  onClose(step: () => unknown): void;
  close(): void;
  readonly closed: boolean;
}

/**
 * Answers with server-sent events. The stream stays open after `start` until `close`, until the client leaves, or until
 * the viewer's rights change. Check access before calling this: the status is 200 from here on.
 */
export function eventStream(
  { app, c, viewer }: { app: App; c: Context; viewer: Viewer },
  start: (stream: EventStream) => unknown,
): Response {
  const { outgoing } = c.env as HttpBindings;
  const isClosed = (): boolean => outgoing.writableEnded || outgoing.destroyed;
  function write(text: string): void {
    if (outgoing.writableLength > MAX_BACKLOG_BYTES) outgoing.destroy();
    if (!isClosed()) outgoing.write(text);
  }

  const stream: EventStream = {
    send: (data, { event, id } = {}) =>
      write(
        `${event ? `event: ${event}\n` : ''}${id === undefined ? '' : `id: ${id}\n`}data: ${JSON.stringify(data)}\n\n`,
      ),
    mark: (id) => write(`id: ${id}\n\n`),
    drained: () =>
      new Promise((resolve) => {
        if (isClosed() || !outgoing.writableNeedDrain) return resolve();
        const done = (): void => {
          outgoing.off('drain', done).off('close', done);
          resolve();
        };
        outgoing.on('drain', done).on('close', done);
      }),
    onClose: (step) => void (outgoing.closed ? step() : outgoing.once('close', step)),
    close: () => void outgoing.end(),
    get closed() {
      return isClosed();
    },
  };

  outgoing.setMaxListeners(0).writeHead(200, HEADERS);
  write(': open\n\n');
  const heartbeat = setInterval(() => write(': heartbeat\n\n'), HEARTBEAT_MS);
  stream.onClose(() => clearInterval(heartbeat));
  stream.onClose(app.hub.listen(viewer, { accessChanged: stream.close }));
  (async () => start(stream))().catch((err: unknown) => {
    app.log.warn({ err, path: c.req.path }, 'A stream failed');
    outgoing.destroy();
  });
  return RESPONSE_ALREADY_SENT;
}
