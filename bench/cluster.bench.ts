// Typed expenses filed per second on MongoDB, Neo4j and Redis, by the number of workers, beside the embedded profile.
// It downloads and starts the three servers, so it runs only when given a size: `npm run bench -- cluster 3000`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { type App, openApp } from '../server/app.ts';
import { parseSettings } from '../src/platform/settings.ts';
import { newInstall } from '../test/services/installs.ts';
import { SERVICE_SETTINGS, type Service, startService } from '../test/services/servers.ts';
import { ARSIP, scratchFolder, startServer } from './kit/arsip.ts';
import { printTable, timeMs } from './kit/measure.ts';

type Env = Record<string, string>;

const SENDERS = 50;
const WARM_UP_EACH = 10;
const TICK_MS = 10;

function cpuMs(pid: number | undefined): number {
  const [user, system] = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1]?.split(' ').slice(11) ?? [];
  return (Number(user) + Number(system)) * TICK_MS;
}

async function startWorker(env: Env): Promise<ReturnType<typeof spawn>> {
  const worker = spawn(process.execPath, [ARSIP, 'worker'], { env, stdio: ['ignore', 'ignore', 'pipe'] });
  process.on('exit', () => worker.kill('SIGKILL'));
  await once(worker.stderr.resume(), 'data');
  return worker;
}

async function addSender(app: App, at: number): Promise<string> {
  const handle = `USER${at}`;
  const person = await app.people.add({ email: `${handle}@example.com`, name: handle, handle, department: 'Finance' });
  return app.credentials.issue('token', person.id);
}

/** Ends when every message is filed and in the graph. */
async function fileMessages(app: App, url: string, tokens: string[], amounts: number[]): Promise<void> {
  async function send(token: string): Promise<void> {
    for (const amount of amounts) {
      const response = await fetch(`${url}/api/chat-ingest?wait=true`, {
        method: 'POST',
        headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
        body: JSON.stringify({ message: `paid $${amount} to Shell for gas` }),
      });
      const answer = await response.text();
      if (!answer.includes('callCode')) throw new Error(`A message was not filed: ${answer}`);
    }
  }
  await Promise.all(tokens.map(send));
  while (await app.documents.repository.records.count({ 'unseen.search': { gte: 0 } })) await sleep(50);
}

async function measure(services: Service[], workerCount: number, messages: number): Promise<Record<string, number>> {
  const install = newInstall(Object.assign({}, ...services.map(({ env }) => env)));
  const env = { ...install.env, ARSIP_DATA: scratchFolder(), ARSIP_EMBEDDING_MODEL: 'off' };
  const app = await openApp(parseSettings(env));
  const tokens: string[] = [];
  while (tokens.length < SENDERS) tokens.push(await addSender(app, tokens.length));
  const server = await startServer(env);
  const workers = await Promise.all(Array.from({ length: workerCount }, () => startWorker(env)));
  const amounts = Array.from({ length: WARM_UP_EACH + Math.ceil(messages / SENDERS) }, (_, at) => at + 1);
  await fileMessages(app, server.url, tokens, amounts.splice(0, WARM_UP_EACH));

  const spent = (): number[] => [
    [server.child, ...workers].reduce((sum, { pid }) => sum + cpuMs(pid), 0),
    ...services.map((service) => cpuMs(service.pid())),
  ];
  const before = spent();
  const elapsedMs = await timeMs(() => fileMessages(app, server.url, tokens, amounts));
  const filed = amounts.length * SENDERS;
  const [arsip = 0, mongodb = 0, neo4j = 0, redis = 0] = spent().map((ms, at) => (ms - (before[at] ?? 0)) / filed);

  await Promise.all([server.stop(), app.close(), ...workers.map((worker) => worker.kill() && once(worker, 'exit'))]);
  await install.erase();
  return {
    'filed/s': (filed / elapsedMs) * 1000,
    'CPU ms each: Arsip': arsip,
    MongoDB: mongodb,
    Neo4j: neo4j,
    Redis: redis,
  };
}

async function compare(messages: number): Promise<void> {
  const rows = [{ profile: 'embedded', ...(await measure([], 0, messages)) }];
  const services = await Promise.all(SERVICE_SETTINGS.map(startService));
  // The JVM needs a round of its own to warm up.
  await measure(services, 0, messages / 2);
  for (const workers of [0, 1, 2]) {
    rows.push({ profile: `cluster, serve + ${workers} workers`, ...(await measure(services, workers, messages)) });
  }
  await Promise.all(services.map((service) => service.dispose()));
  printTable(rows);
}

const size = Number(process.argv[2]);
if (size > 0) await compare(size);
else console.log('Left out, since it starts three servers. Run `npm run bench -- cluster 3000`.');
