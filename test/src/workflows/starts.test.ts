import { afterAll, expect, onTestFinished, test } from 'vitest';
import { formOf } from '../../support/client.ts';
import { openOffice } from '../../support/office.ts';
import { code, noticesOf, runsOf, save, start, step, trigger, WITH_PLANTS } from './samples.ts';

const office = await openOffice(WITH_PLANTS);
afterAll(office.close);
const admin = await office.person({ role: 'admin', timeZone: 'Asia/Jakarta' });
const member = await office.person();

const change = async (id: string, fields) => (await admin.request('PATCH', `/api/workflows/${id}`, fields)).body;
const outputsOf = async (id: string) => (await runsOf(admin, id)).map(({ output }) => output);

async function saveForThisTest(definition) {
  const id = await save(admin, definition);
  onTestFinished(() => change(id, { enabled: false }));
  return id;
}

test('each version of a document starts one run, with the document as it then stood', async () => {
  await member.file({ total: '1.00' });
  const returnData = ['state.event', 'state.document.total', 'state.owner.email'];
  const id = await saveForThisTest([
    trigger({ on: ['document.filed', 'document.changed'] }),
    step('end', 'terminator', { returnData }),
  ]);
  const { callCode } = await member.file({ total: '2.00' });
  await member.post(`/api/documents/${callCode}/versions`, { total: '3.00' });
  await expect
    .poll(async () => (await outputsOf(id)).sort())
    .toEqual([
      ['document.changed', '3.00', member.email],
      ['document.filed', '2.00', member.email],
    ]);
});

test('workflows that file a document whenever one is filed come to an end', async () => {
  const echo = (vendor: string) => [
    trigger({ on: 'document.filed' }),
    step('file', 'tool', { tool: 'record_expense', input: { vendor, total: '1.00' } }),
  ];
  const ids = [await saveForThisTest(echo('Echo One')), await saveForThisTest(echo('Echo Two'))];
  const witness = await saveForThisTest([trigger({ on: 'document.filed' })]);
  await member.file();
  // The first document, an echo of it by each, and each one's echo of the other.
  await expect.poll(async () => (await runsOf(admin, witness)).length).toBe(5);
  for (const id of ids) expect(await runsOf(admin, id)).toHaveLength(2);
});

test('a workflow can start another, but not itself', async () => {
  const calling = (workflow: string) => [
    trigger(),
    step('call', 'tool', { tool: 'run_workflow', input: { workflow } }),
  ];
  const inner = await save(admin, [trigger(), code('set', 'state.answer = 42')]);
  const outer = await save(admin, calling(inner));
  expect((await start(admin, outer)).output.tool_result.data).toMatchObject({
    origin: 'workflow',
    output: { answer: 42 },
  });
  await change(outer, { definition: calling(outer) });
  expect((await start(admin, outer)).error).toMatch(/would never end/);
});

test('the author is told when a run that nobody watches fails', async () => {
  await saveForThisTest([trigger({ on: 'document.filed' }), code('oops', 'throw new Error("out of tea")')]);
  await member.file();
  await expect
    .poll(async () => (await noticesOf(admin))[0])
    .toMatchObject({ type: 'danger', message: expect.stringContaining('out of tea') });
});

test('a finished import starts a run with its counts', async () => {
  const id = await saveForThisTest([trigger({ on: 'import.finished' })]);
  const file = { name: 'plants.csv', bytes: 'tag,name\nI1,Iris\nI2,Ivy\n' };
  const { importId } = (await admin.post('/api/etl/upload', formOf({ file, schema_name: 'plant' }))).body;
  await admin.get(`/api/etl/buffer-progress/${importId}`);
  await admin.post(`/api/etl/commit/${importId}`, { convert_id: false, upsert: true });
  await expect
    .poll(() => outputsOf(id))
    .toMatchObject([{ event: 'import.finished', importId, schema: 'plant', counts: { create: 2 } }]);
});

test("a schedule keeps its own time zone, or else its author's", async () => {
  const id = await saveForThisTest([trigger({ cron: '0 8 * * *' })]);
  expect((await change(id, {})).nextRunAt).toMatch(/T01:00:00/);
  const definition = [trigger({ cron: '0 8 * * *', timeZone: 'Asia/Tokyo' })];
  expect((await change(id, { definition })).nextRunAt).toMatch(/T23:00:00/);
  expect((await change(id, { enabled: false })).nextRunAt).toBeNull();
});

test('a schedule starts one run for each of its times', async () => {
  const id = await saveForThisTest([trigger({ cron: '* * * * * *' })]);
  await expect.poll(async () => (await outputsOf(id)).filter(Boolean).length).toBeGreaterThan(1);
  const times = (await outputsOf(id)).flatMap((output) => output?.at ?? []);
  expect(new Set(times).size).toBe(times.length);
});

test("the example digest tells the admins the last seven days' spending", async () => {
  for (const [date, total] of [
    ['2021-03-07', '40.00'],
    ['2021-03-01', '2.50'],
    ['2021-02-28', '900.00'],
    ['2021-03-08', '900.00'],
  ]) {
    await member.file({ date, total });
  }
  expect((await start(admin, 'weekly-spending-digest', { today: '2021-03-08' })).error).toBeNull();
  expect((await noticesOf(admin))[0].message).toContain('$42.50');
});
