// Typed expenses from 50 senders, each waiting for its reply, against one durable insert per request.
// `npm run bench -- chat 50000` files that many and shows the memory along the way.
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { type RunningServer, scratchFolder, startServer } from './kit/arsip.ts';
import { percentile, printTable, timeMs } from './kit/measure.ts';
import { addPeople, post } from './kit/people.ts';

const SENDERS = 50;
const ROUND = 5000;
const rounds = Math.ceil(Number(process.argv[2] ?? 2 * ROUND) / ROUND);

const env = { ARSIP_DATA: scratchFolder() };
const senders = await addPeople(env, SENDERS);
let cents = 100;

async function load(server: RunningServer, expected: string) {
  const delays: number[] = [];
  async function sendAll(token: string): Promise<void> {
    for (let sent = 0; sent < ROUND / SENDERS; sent++) {
      const message = `paid $${(++cents / 100).toFixed(2)} to Sample Shop ${'ABCDEFGH'[cents % 8]} for paper`;
      const start = performance.now();
      const answer = await post(`${server.url}/api/chat-ingest?wait=true`, token, { message });
      delays.push(performance.now() - start);
      if (!answer.includes(expected)) throw new Error(`Not filed: ${answer}`);
    }
  }
  const ms = await timeMs(() => Promise.all(senders.map(({ token }) => sendAll(token))));
  return { 'per second': (ROUND / ms) * 1000, 'p95 ms': percentile(delays, 0.95), 'memory MB': server.residentMb() };
}

const bare = await startServer(env, [
  '--import',
  import.meta.resolve('tsx'),
  fileURLToPath(new URL('kit/bare-hono.ts', import.meta.url)),
]);
await load(bare, '"id"');
const baseline = await load(bare, '"id"');
await bare.stop();

const startedAt = performance.now();
const arsip = await startServer(env);
const startMs = performance.now() - startedAt;
await sleep(2000);
printTable([{ 'start ms': startMs, 'idle MB': arsip.residentMb() }]);

const rows = [{ server: 'bare Hono and SQLite', ...baseline, ratio: 1 }];
for (let round = 1; round <= rounds; round++) {
  const figures = await load(arsip, '"callCode"');
  rows.push({
    server: `Arsip, up to ${round * ROUND}`,
    ...figures,
    ratio: figures['per second'] / baseline['per second'],
  });
}
await arsip.stop();
printTable(rows);
