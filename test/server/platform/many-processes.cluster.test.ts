import { afterAll, expect, onTestFinished, test } from 'vitest';
import { openApp } from '../../../server/app.ts';
import { parseSettings } from '../../../src/platform/settings.ts';
import { spawnCli, spawnServer } from '../../support/cli.ts';
import { clientFor } from '../../support/client.ts';
import { addPerson } from '../../support/office.ts';
import { freshProfile } from '../../support/profile.ts';
import { listen } from '../../support/sse.ts';

const profile = await freshProfile();
const env = { ...profile.env, ARSIP_EMBEDDING_MODEL: 'off', ARSIP_RATE_LIMIT: 'off' };
const app = await openApp(parseSettings(env));
afterAll(() => app.close().then(profile.dispose));

/** Each has a data folder of its own, as it would on another machine. */
const elsewhere = (name: string, settings = {}) => ({ ...env, ARSIP_DATA: `${profile.folder}/${name}`, ...settings });

async function startTwoServers(settings = {}) {
  const servers = await Promise.all(['a', 'b'].map((name) => spawnServer(elsewhere(name, settings))));
  onTestFinished(() => Promise.all(servers.map(({ stop }) => stop())));
  return async () => {
    const person = await addPerson(app);
    return servers.map(({ url }) => clientFor(url, person.token));
  };
}

async function startWorker(name: string) {
  const worker = spawnCli(['worker'], elsewhere(name));
  onTestFinished(() => worker.stop());
  await expect.poll(() => worker.output.stderr, { timeout: 120_000 }).toContain('working jobs');
  return worker;
}

const oneTo = (count: number) => Array.from({ length: count }, (_, at) => at + 1);

test('1,000 messages, each sent to both servers while a worker is killed, are filed once and in order', async () => {
  const [newSender, doomed] = await Promise.all([startTwoServers(), startWorker('c'), startWorker('d')]);
  const senders = [];
  for (const _ of oneTo(20)) senders.push(await newSender());

  async function sendAll(clients) {
    for (const n of oneTo(50)) {
      const message = { id: `m${n}`, message: `paid $${n} to Shell for gas` };
      const [a, b] = await Promise.all(clients.map((client) => client.post('/api/chat-ingest', message)));
      expect([a.status, b.status, a.body.messageId]).toEqual([202, 202, b.body.messageId]);
      if (n === 25) doomed.stop('SIGKILL');
    }
  }
  await Promise.all(senders.map(sendAll));
  const waiting = () => app.inbox.messages.count({ status: 'waiting' });
  await expect.poll(waiting, { timeout: 400_000, interval: 500 }).toBe(0);

  for (const [, client] of senders) {
    const { documents } = (await client.get('/api/documents?limit=1000')).body;
    const filed = documents.map(({ callCode, total }) => [Number(callCode.slice(-4)), Number(total)]);
    expect(filed.sort(([a], [b]) => a - b)).toEqual(oneTo(50).map((n) => [n, n]));
  }
}, 600_000);

test('two servers share their events, their files and their rate limits', async () => {
  const newSender = await startTwoServers({ ARSIP_RATE_LIMIT: '20' });
  const [here, there] = await newSender();
  const live = await listen(there, '/api/live');
  onTestFinished(live.close);
  const { callCode } = await here.file();
  await expect.poll(() => JSON.stringify(live.events)).toContain(callCode);

  const [note] = (await here.send({ name: 'note.txt', bytes: 'Minutes of the sample meeting' })).documents;
  expect((await there.get(`/api/documents/${note.callCode}/file`)).body).toBe('Minutes of the sample meeting');

  // Neither server alone sees more than the limit. A second round covers a window that ends midway.
  const refusals = async () => {
    const clients = await newSender();
    const answers = await Promise.all(oneTo(30).map((n) => clients[n % 2].get('/api/me')));
    return answers.filter(({ status }) => status === 429).length;
  };
  await expect.poll(refusals).toBe(10);
});
