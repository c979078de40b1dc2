import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createAdaptorServer } from '@hono/node-server';
import { ArsipError } from '../src/lib/errors.ts';
import { publicUrl } from '../src/platform/settings.ts';
import type { App } from './app.ts';
import { createApi } from './http/api.ts';
import { acceptSockets } from './pusher/server.ts';

/** How long requests in flight may finish once the server stops. */
const DRAIN_MS = 2000;

/** Serves HTTP, works the jobs and runs the bots, until the app is closed. Returns the address that people open. */
export async function serve(app: App): Promise<string> {
  const { settings } = app;
  const server = createAdaptorServer({ fetch: (await createApi(app)).fetch }) as Server;
  server.maxConnections = settings.ARSIP_MAX_CONNECTIONS;
  // Longer than a proxy's or a client's own, so that they never reuse a connection that is just being closed.
  server.keepAliveTimeout = 75_000;
  await new Promise<void>((resolve, reject) => {
    server.once('error', (error) => {
      const message = `Cannot listen on ${settings.HOST}:${settings.PORT} (${error.message}). Set another PORT or HOST.`;
      reject(new ArsipError('unavailable', 'port.taken', message));
    });
    server.listen({ port: settings.PORT, host: settings.HOST, backlog: 4096 }, resolve);
  });
  settings.PORT = (server.address() as AddressInfo).port;

  const closeSockets = acceptSockets(app, server);
  app.work();
  app.onClose(await app.bots.start());
  app.onClose(async () => {
    closeSockets();
    const cutOff = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
    await new Promise((resolve) => server.close(resolve));
    clearTimeout(cutOff);
  });
  return publicUrl(settings);
}
