import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';

/** A model hub on a loopback port. It sends the first `bytes` of any file, none of them right, and waits. */
export async function startSlowHub(bytes: number) {
  const open: ServerResponse[] = [];
  const asked: string[] = [];
  const server = createServer((request, response) => {
    asked.push(request.url);
    open.push(response);
    response.write(Buffer.alloc(bytes));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    env: { HF_ENDPOINT: `http://127.0.0.1:${(server.address() as AddressInfo).port}` },
    asked,
    /** Ends each answer where it stands. */
    finish() {
      for (const response of open.splice(0)) response.end();
    },
    async close() {
      server.closeAllConnections();
      await once(server.close(), 'close');
    },
  };
}
