import type { IncomingMessage, Server } from 'node:http';
import { type WebSocket, WebSocketServer } from 'ws';
import type { App } from '../app.ts';
import { isOwnOrigin } from '../http/auth.ts';
import { broadcastEvents } from './broadcasts.ts';
import { sendError, serveSocket } from './connection.ts';
import { ACTIVITY_TIMEOUT_S, CODES, checkAddress, SOCKET_LIMITS, SocketError } from './protocol.ts';
import { createRooms } from './rooms.ts';

function admit(app: App, { url = '', headers: { origin, host } }: IncomingMessage): void {
  checkAddress(new URL(url, 'ws://arsip'));
  if (!isOwnOrigin(app, origin, host) && !app.settings.ARSIP_SOCKET_ORIGINS.includes(origin ?? '')) {
    throw new SocketError(CODES.unauthorised, 'This origin may not connect. Add it to ARSIP_SOCKET_ORIGINS.');
  }
}

/** Speaks the Pusher protocol on the server's WebSocket upgrades. Returns the function that closes every socket. */
export function acceptSockets(app: App, server: Server): () => void {
  const sockets = new WebSocketServer({ noServer: true, maxPayload: SOCKET_LIMITS.frameBytes });
  const rooms = createRooms(app.events);
  const silent = new WeakSet<WebSocket>();
  broadcastEvents(app, rooms);

  server.on('upgrade', (request, connection, head) =>
    sockets.handleUpgrade(request, connection, head, (socket) => {
      // `ws` has closed the socket by the time it reports a broken frame.
      socket.on('error', () => {}).on('pong', () => silent.delete(socket));
      try {
        admit(app, request);
        serveSocket(socket, { app, rooms, grants: app.grants });
      } catch (error) {
        const refusal = error instanceof SocketError ? error : new SocketError(CODES.badPath, 'Connect to /app/KEY.');
        sendError(socket, refusal);
        socket.close(refusal.code, refusal.message);
      }
    }),
  );

  const roundOfPings = setInterval(
    () => {
      for (const socket of sockets.clients) {
        if (silent.has(socket)) socket.close(CODES.noPong, 'No pong.');
        else socket.ping();
        silent.add(socket);
      }
    },
    2 * ACTIVITY_TIMEOUT_S * 1000,
  );

  return () => {
    clearInterval(roundOfPings);
    for (const socket of sockets.clients) {
      socket.close(CODES.reconnect, 'The server is stopping.');
      setTimeout(() => socket.terminate(), 1000).unref();
    }
  };
}
