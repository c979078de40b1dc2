// The baseline of live.bench.ts: each POST's body goes to every socket, and nothing else happens.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { WebSocketServer } from 'ws';

const server = createServer(async (request, response) => {
  const frame = await buffer(request);
  for (const socket of sockets.clients) socket.send(frame, { binary: false });
  response.end();
});
const sockets = new WebSocketServer({ server });
server.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`));
