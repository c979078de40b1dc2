import { once } from 'node:events';
import { initAuthCreds } from '@whiskeysockets/baileys';
import { pino } from 'pino';
import { expect, onTestFinished, test, vi } from 'vitest';
import { WebSocketServer } from 'ws';

const printed = vi.spyOn(console, 'info').mockImplementation(() => {});
const { openSocket } = await import('../../bots/whatsapp/socket.ts');

test("Baileys' real socket begins its handshake, and reports its end", async () => {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  await once(server, 'listening');
  onTestFinished(() => server.close());
  const socket = openSocket({
    waWebSocketUrl: `ws://127.0.0.1:${server.address().port}`,
    logger: pino({ level: 'silent' }),
    auth: { creds: initAuthCreds(), keys: { get: () => ({}), set() {} } },
  });
  const states = [];
  socket.ev.on('connection.update', ({ connection }) => states.push(connection));
  const [client] = await once(server, 'connection');
  const [hello] = await once(client, 'message');
  expect(String(hello.subarray(0, 2))).toBe('WA');
  socket.end(undefined);
  await expect.poll(() => states).toContain('close');
});

test("libsignal's session dumps are kept off the console, and nothing else is", () => {
  console.info('Closing session:', { privKey: 'sample' });
  console.info('Anything else');
  expect(printed.mock.calls).toEqual([['Anything else']]);
});
