import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Redis } from 'ioredis';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { SERVICE_SETTINGS, startService } from '../../services/servers.ts';
import { runCli } from '../../support/cli.ts';
import { openOffice } from '../../support/office.ts';

// Servers of its own, since it kills them, and since installs without MongoDB cannot share one.
const services = await Promise.all(SERVICE_SETTINGS.map(startService));
const [mongodb, neo4j, redis] = services;
const QUIET = { LOG_LEVEL: 'silent', ARSIP_EMBEDDING_MODEL: 'off' };
const MONGODB_URL = `${mongodb.env.MONGODB_URL}_outages`;
const office = await openOffice({ ...QUIET, ...neo4j.env, ...redis.env, MONGODB_URL });
afterAll(() => office.close().finally(() => Promise.all(services.map(({ dispose }) => dispose()))));

const PATIENTLY = { timeout: 100_000, interval: 250 };
const gas = (dollars: number) => `paid $${dollars} to Shell for gas`;
const parts = async (person) => (await person.get('/readyz')).body.parts;
const totalsFiled = async (person) =>
  (await person.get('/api/documents')).body.documents.map(({ total }) => Number(total)).reverse();

async function acknowledge(person, amounts: number[]) {
  for (const dollars of amounts) {
    expect((await person.post('/api/chat-ingest', { message: gas(dollars) })).status).toBe(202);
  }
}

const EMBEDDED = { MONGODB_URL: '', NEO4J_URL: '', REDIS_URL: '' };
const EMBEDDED_FILES = { MONGODB_URL: 'arsip.db', NEO4J_URL: 'graph.db', REDIS_URL: 'runtime.db' };
const MIXES = SERVICE_SETTINGS.flatMap((one) => [[one], SERVICE_SETTINGS.filter((other) => other !== one)]);

test.for(MIXES.map((moved, at) => ({ moved, at })))('it works with only $moved set', async ({ moved, at }) => {
  const chosen = services.filter(({ env }) => moved.some((setting) => setting in env));
  const mixed = await openOffice(Object.assign({ ...QUIET, ...EMBEDDED }, ...chosen.map(({ env }) => env)));
  onTestFinished(mixed.close);
  const person = await mixed.person({ handle: `MIX${at}` });
  const [{ callCode }] = (await person.send({ name: 'note.txt', bytes: 'Minutes on the walrus' })).documents;
  expect((await person.get(`/api/documents/${callCode}/file`)).body).toBe('Minutes on the walrus');
  expect((await person.get('/api/documents/search?q=walrus')).body.documents).toMatchObject([{ callCode }]);
  const isMoved = (setting) => !existsSync(join(mixed.env.ARSIP_DATA, EMBEDDED_FILES[setting]));
  expect(SERVICE_SETTINGS.filter(isMoved)).toEqual(moved);
});

test.for([
  ['MongoDB', { MONGODB_URL: MONGODB_URL.replace('//', '//arsip:not-the-secret@') }],
  ['Neo4j', { NEO4J_PASSWORD: 'not-the-secret' }],
  ['Redis', { REDIS_URL: redis.env.REDIS_URL.replace(/:\/\/.*@/, '://:not-the-secret@') }],
  ['Redis', { REDIS_URL: `${redis.env.REDIS_URL}/99` }],
])('a wrong password or database stops the start, naming %s and no secret', async ([service, wrong]) => {
  const { code, stderr } = await runCli(['serve'], { ...office.env, ...wrong });
  expect([code, stderr]).toEqual([1, expect.stringMatching(`^Cannot connect to ${service} [^\n]+\n$`)]);
  expect(stderr).not.toMatch(/not-the-secret|sample/);
});

test('with Neo4j stopped, filing and totals go on, and the graph catches up afterwards', async () => {
  const person = await office.person();
  await person.say(gas(10));
  await neo4j.stop();
  const [{ callCode }] = (await person.say(gas(5))).documents;
  expect((await person.say('how much did I spend at Shell?')).totals).toMatchObject([{ total: '15.00', count: 2 }]);
  expect(await person.get('/readyz')).toMatchObject({ status: 200, body: { parts: { graph: false } } });
  expect((await person.get(`/api/documents/${callCode}/graph`)).status).toBe(503);

  await neo4j.start();
  const held = async () =>
    (await office.app.graph.holdings({ after: '', limit: 10 })).map((holding) => holding.callCode);
  await expect.poll(held, PATIENTLY).toContain(callCode);
  expect((await person.get(`/api/documents/${callCode}/graph`)).body.nodes).toContainEqual(
    expect.objectContaining({ label: 'Shell' }),
  );
}, 400_000);

test('after Redis is emptied, every acknowledged message is still handled, in order', async () => {
  const person = await office.person();
  const amounts = Array.from({ length: 30 }, (_, at) => at + 1);
  const client = new Redis(redis.env.REDIS_URL);
  for (const start of [0, 10, 20]) {
    await acknowledge(person, amounts.slice(start, start + 10));
    await client.flushall();
  }
  client.disconnect();
  await expect.poll(() => totalsFiled(person), PATIENTLY).toEqual(amounts);
});

test('with Redis stopped, documents are filed and messages are kept until it is back', async () => {
  const person = await office.person();
  await redis.stop();
  await person.file({ total: '1.00' });
  await acknowledge(person, [2, 3]);
  expect(await parts(person)).toMatchObject({ store: true, jobs: false });

  await redis.start();
  await expect.poll(() => totalsFiled(person), PATIENTLY).toEqual([1, 2, 3]);
});

test('with MongoDB stopped, the answer is 503 and nothing is acknowledged', async () => {
  const person = await office.person();
  await person.say(gas(1));
  await mongodb.stop();
  const answers = await Promise.all([person.post('/api/chat-ingest', { message: gas(2) }), person.get('/readyz')]);
  expect(answers).toMatchObject([{ status: 503, body: { error: { code: 'service.down' } } }, { status: 503 }]);

  await mongodb.start();
  await expect.poll(() => parts(person), PATIENTLY).toMatchObject({ store: true });
  await person.say(gas(3));
  expect(await totalsFiled(person)).toEqual([1, 3]);
});
