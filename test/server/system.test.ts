import { afterAll, expect, onTestFinished, test } from 'vitest';
import { PASSED_TRIALS, SAMPLE_READING, startGemini } from '../support/gemini.ts';
import { startSlowHub } from '../support/hub.ts';
import { openOffice } from '../support/office.ts';
import { listen } from '../support/sse.ts';

const gemini = await startGemini();
const hub = await startSlowHub(4_000_000);
const office = await openOffice({ ...gemini.env, ...hub.env });
const admin = await office.person({ role: 'admin' });
afterAll(async () => {
  await office.close();
  await Promise.all([gemini.close(), hub.close()]);
});

const system = async () => (await admin.get('/api/admin/system')).body;
const testModel = async () => (await admin.post('/api/admin/model/test')).body;
const pull = (name: string) => admin.post('/api/admin/models/pull', { name });

test('the models in use are named, and their key is not', async () => {
  const shown = await system();
  const aGemini = expect.stringMatching(/gemini/i);
  expect(shown).toMatchObject({ planner: aGemini, reader: aGemini, embedder: aGemini });
  expect(JSON.stringify(shown)).not.toContain(gemini.env.GOOGLE_GENERATIVE_AI_API_KEY);
});

test('the model test tries each job, or gives the reason after a single try', async () => {
  gemini.script(...PASSED_TRIALS, { status: 429 }, { text: 'OK' });
  expect(await testModel()).toEqual({
    ok: true,
    detail: expect.stringMatching(/called a tool.*read the sample.*embedded/),
  });
  expect(await testModel()).toEqual({ ok: false, detail: expect.stringMatching(/quota.*told to fail/) });
  expect(await testModel()).toEqual({ ok: false, detail: expect.stringContaining('called no tool') });
  expect([gemini.requests.length, gemini.faults]).toEqual([4, []]);
});

test('a model that invents what a photo shows fails the test', async () => {
  gemini.script(PASSED_TRIALS[0], { json: { ...SAMPLE_READING, total: '10.00' } });
  expect(await testModel()).toEqual({ ok: false, detail: expect.stringContaining('as 10.00, not 86.40') });
});

test('with no model, the test says which setting adds one', async () => {
  const plain = await openOffice();
  onTestFinished(() => plain.close());
  const { get, post } = await plain.person({ role: 'admin' });
  expect((await get('/api/admin/system')).body).toMatchObject({ planner: null, embedder: null });
  expect((await post('/api/admin/model/test')).body.error.message).toContain('GOOGLE_GENERATIVE_AI_API_KEY');
});

test('a download runs once at a time, tells the admins how far it is, and can be tried again', async () => {
  const streams = await Promise.all([admin, await office.person()].map((person) => listen(person, '/api/live')));
  onTestFinished(() => streams.map((stream) => stream.close()));
  const [admins, members] = streams;
  const latest = () => admins.named('progress').at(-1);

  expect([(await pull('ocr')).status, (await pull('ocr')).status]).toEqual([202, 202]);
  await expect.poll(() => latest()?.processed).toBeGreaterThan(3_000_000);
  expect((await system()).localModels[0]).toMatchObject({ bytes: latest().total, download: { status: 'downloading' } });
  expect(hub.asked).toHaveLength(1);

  hub.finish();
  const failure = { status: 'failed', detail: { error: expect.stringContaining('checksum') } };
  await expect.poll(latest).toMatchObject({ kind: 'model', id: 'ocr', ...failure });
  expect((await system()).localModels[0]).toMatchObject({ pulled: false, download: failure });
  expect(members.named('progress')).toEqual([]);

  await pull('ocr');
  await expect.poll(() => hub.asked).toHaveLength(2);
  hub.finish();
  await expect.poll(async () => (await system()).localModels[0].download.status).toBe('failed');
});

test('only a known model is downloaded', async () => {
  expect((await pull('another')).body.error.message).toMatch(/ocr.*embedding/);
});
