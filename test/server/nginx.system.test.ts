import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { clientFor } from '../support/client.ts';
import { openOffice } from '../support/office.ts';
import { listen } from '../support/sse.ts';

const office = await openOffice();
const probe = createServer().listen(0, '127.0.0.1');
await once(probe, 'listening');
const address = `127.0.0.1:${probe.address().port}`;
await once(probe.close(), 'close');

const documented = /```nginx\n(.*?)```/s.exec(readFileSync('docs/live.md', 'utf8'))[1];
const scratch = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi']
  .map((name) => `${name}_temp_path ${name};`)
  .join(' ');
writeFileSync(
  join(office.folder, 'nginx.conf'),
  `daemon off; master_process off; pid nginx.pid; events {} http { access_log off; ${scratch}
  ${documented.replace('listen 80', `listen ${address}`).replace('http://127.0.0.1:3000', office.url)} }`,
);
const nginx = spawn('nginx', ['-p', office.folder, '-c', 'nginx.conf', '-e', 'stderr'], {
  env: { PATH: `${process.env.PATH}:/usr/sbin` },
  stdio: 'inherit',
});
beforeAll(() => vi.waitFor(() => fetch(`http://${address}/healthz`), 30_000));
afterAll(async () => {
  nginx.kill();
  await office.close();
});

test("a stream stays live through nginx with the manual's configuration", async () => {
  const person = await office.person();
  const stream = await listen(clientFor(`http://${address}`, person.token), '/api/notifications/stream');
  for (const title of ['one', 'two']) {
    await office.cli('notify', person.email, '--title', title);
    await expect.poll(() => stream.named('new-notification').at(-1)).toMatchObject({ title });
  }
  stream.close();
});

test("a socket from Arsip's own origin passes too", async () => {
  const socket = new WebSocket(`ws://${address}/app/arsip?protocol=7`, { origin: `http://${address}` });
  expect(String(await once(socket, 'message'))).toContain('pusher:connection_established');
  socket.close();
});
