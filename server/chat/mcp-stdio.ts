import { Console } from 'node:console';
import { EventEmitter, once } from 'node:events';
import type { Server } from '@modelcontextprotocol/sdk/server/index.js';
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
import { isJSONRPCRequest, type RequestId } from '@modelcontextprotocol/sdk/types.js';

const FINISH_WITHIN_MS = 30_000;

/** Returns the function that ends it. That first answers what was asked, since a pipe closes right after its last line. */
export async function connectStdio(server: Server): Promise<() => Promise<void>> {
  // Standard output carries the protocol, and one stray line from a library would break it.
  globalThis.console = new Console(process.stderr);
  const transport = new StdioServerTransport();
  const unanswered = new Set<RequestId | undefined>();
  const answers = new EventEmitter();
  const send = transport.send.bind(transport);
  transport.onmessage = (message) => isJSONRPCRequest(message) && unanswered.add(message.id);
  transport.send = async (message) => {
    await send(message);
    if ('id' in message && unanswered.delete(message.id) && !unanswered.size) answers.emit('all');
  };
  server.onerror = () => console.error('Passed over a line that is no MCP message. Send one JSON-RPC message a line.');
  await server.connect(transport);

  return async () => {
    if (unanswered.size) await once(answers, 'all', { signal: AbortSignal.timeout(FINISH_WITHIN_MS) }).catch(() => {});
    await server.close();
  };
}
