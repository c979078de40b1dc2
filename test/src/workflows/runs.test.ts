import { afterAll, expect, test } from 'vitest';
import { openOffice } from '../../support/office.ts';
import { listen } from '../../support/sse.ts';
import {
  ADOPT_A_PLANT,
  code,
  detailOf,
  edges,
  noticesOf,
  plants,
  runOnce,
  save,
  start,
  step,
  trigger,
  WITH_PLANTS,
} from './samples.ts';

const office = await openOffice(WITH_PLANTS);
afterAll(office.close);
const admin = await office.person({ role: 'admin' });
const member = await office.person({ locale: 'id-ID' });
const EVERYONE = { starters: { role: 'member' } };

const countTo = (limit: number) => ({
  nodes: [
    trigger(),
    code('add', 'state.n++'),
    step('more', 'conditional', { variable1: 'n', operator: '<', variable2: limit }),
  ],
  edges: edges('start add', 'add more', 'more add true'),
});

test('a list goes on after a branch, unless a terminator ended it', async () => {
  const id = await save(admin, ADOPT_A_PLANT);
  const fern = { tag: 'F1', name: 'Fern', email: 'a@example.com' };
  expect(await start(admin, id, fern)).toMatchObject({
    status: 'completed',
    output: { adopted: true, tag: 'F1' },
    error: null,
  });
  expect((await start(admin, id, { ...fern, email: 'b@example.com' })).output).toEqual({
    adopted: false,
    keeper: fern.email,
  });
});

test('a start without every input is refused, and says which are missing', async () => {
  const { status, body } = await admin.post(`/api/workflows/${await save(admin, ADOPT_A_PLANT)}/run`, { tag: 'F2' });
  expect(status).toBe(422);
  expect(body.error.message).toContain('name, email');
});

test('a terminator returns the keys or the values that it names, else the whole state', async () => {
  const state = { order: { lines: [{ price: '4.50' }], note: null }, n: 1 };
  const outputOf = async (data) => (await runOnce(admin, [trigger(), step('end', 'terminator', data)], state)).output;
  expect(await outputOf({})).toEqual(state);
  expect(await outputOf({ keys: ['n', 'order.note', 'none'] })).toEqual({ n: 1, order: { note: null }, none: null });
  const returnData = { first: ['state.order.lines.0.price'], plain: 'n', none: 'state.constructor' };
  expect(await outputOf({ returnData })).toEqual({ first: ['4.50'], plain: 'n', none: null });
});

test('a switch takes the branch of its value, even an empty one, else the default', async () => {
  const branches = { 2: [code('two', 'state.took = 2')], quiet: [], default: [code('other', 'state.took = 0')] };
  const id = await save(admin, [trigger(), step('pick', 'switch', { variable: 'v' }, branches)]);
  const runs = await Promise.all([2, '2.00', 'quiet', 'toString', null].map((v) => start(admin, id, { v })));
  expect(runs.map(({ output }) => output.took)).toEqual([2, 2, undefined, 0, 0]);
});

test('a loop runs to its end, and one without an end stops at the step limit', async () => {
  expect((await runOnce(admin, countTo(20), { n: 0 })).output).toEqual({ n: 20 });
  const spin = step('spin', 'conditional', { variable1: 'n', operator: '==', variable2: null });
  const endless = await runOnce(admin, { nodes: [trigger(), spin], edges: edges('start spin', 'spin spin true') });
  expect(endless).toMatchObject({ status: 'failed', error: expect.stringMatching(/"spin".*2500 steps/) });
});

test('each step is logged with its input, output and time, and announced live', async () => {
  const live = await listen(admin, '/api/live');
  const { runId } = await runOnce(admin, countTo(1), { n: 0 });
  expect((await detailOf(admin, runId)).steps).toMatchObject([
    { nodeId: 'start' },
    { nodeId: 'add', input: { n: 0 }, output: { n: 1 }, ms: expect.any(Number), error: null },
    { nodeId: 'more', handle: 'false' },
  ]);
  const path = () => [
    ...new Set(live.named('progress').flatMap(({ id, detail }) => (id === runId ? detail.nodeId : []))),
  ];
  await expect.poll(path).toEqual(['start', 'add', 'more']);
  live.close();
});

test('records are read and changed by a where clause, with decimals compared as numbers', async () => {
  const stock = [
    ['R1', '9.50', 10],
    ['R2', '100.00', 30],
    ['R3', '20.00', 50],
  ];
  const adding = stock.map(([tag, price, height]) =>
    plants(tag, 'insert', { data: { tag, name: 'Rose', price, height } }),
  );
  const roses = { field: 'name', operator: 'contains', value: 'rose' };
  const { output, error } = await runOnce(
    admin,
    [
      trigger(),
      ...adding,
      plants('move', 'update', {
        where: [roses, { field: 'height', operator: '>=', valueFromState: 'tall' }],
        data: { bed: 'state.bed' },
        outputKey: 'found.moved',
      }),
      plants('dear', 'get', { where: [roses, { field: 'price', operator: '>', value: 10 }], outputKey: 'found.dear' }),
      plants('none', 'first', {
        where: [{ field: 'tag', operator: 'in', value: ['X1', 'X2'] }],
        outputKey: 'found.none',
      }),
    ],
    { tall: '30', bed: 'south' },
  );
  expect(error).toBeNull();
  expect(output.found).toMatchObject({ moved: 2, dear: [{ tag: 'R2', bed: 'south' }, { tag: 'R3' }], none: null });
  expect(output.found.dear[0]).not.toHaveProperty('secret');
});

test('a step never works on only some of the records that match', async () => {
  const schema = office.app.records.schemaFor(admin, 'plant');
  const table = office.app.records.table(schema);
  const weeds = Array.from({ length: 1001 }, (_, place) => ({ tag: `W${place}`, name: 'Weed' }));
  await table.rows.putMany(weeds.map((weed) => table.rowOf(weed, { cause: 'seed', changedAt: '', changedBy: '' })));
  const reading = plants('all', 'get', { where: [{ field: 'name', value: 'Weed' }] });
  expect((await runOnce(admin, [trigger(), reading])).error).toMatch(/"all".*more than 1000 records/);
});

test("a write passes the schema's validation, and a where clause never goes without its value", async () => {
  const bad = await start(admin, await save(admin, ADOPT_A_PLANT), { tag: 'B1', name: 'Birch', email: 'bob@' });
  expect(bad).toMatchObject({ status: 'failed', output: null, error: expect.stringMatching(/^Node "pot": .*keeper/) });
  expect((await admin.get('/api/records/plant/B1')).status).toBe(404);
  const vague = plants('move', 'update', {
    where: [{ field: 'keeper', valueFromState: 'who' }],
    data: { bed: 'heap' },
  });
  expect((await runOnce(admin, [trigger(), vague])).error).toMatch(/"move".*who/);
});

test('a retry begins at the failed step, and keeps the failure in the log', async () => {
  const tell = step('tell', 'notify', { to: 'state.who', message: 'Welcome' });
  const definition = [trigger(), plants('pot', 'insert', { data: { tag: 'T1', name: 'Thyme' } }), tell];
  const { runId, error } = await runOnce(admin, definition, { who: 'late@example.com' });
  expect(error).toMatch(/"tell".*late@example\.com/);
  const late = await office.person({ email: 'late@example.com' });
  expect((await admin.post(`/api/workflow-runs/${runId}/retry?wait=true`)).body.status).toBe('completed');
  expect((await detailOf(admin, runId)).steps.map(({ nodeId }) => nodeId)).toEqual(['start', 'pot', 'tell', 'tell']);
  expect(await noticesOf(late)).toMatchObject([{ title: 'Sample', message: 'Welcome' }]);
  expect((await admin.post(`/api/workflow-runs/${runId}/retry`)).status).toBe(409);
});

test('a cancelled run makes no more steps', async () => {
  const slow = countTo(1000);
  slow.nodes[1] = code('add', 'for (let i = 0; i < 1e6; i++); state.n++');
  const { status, body } = await admin.post(`/api/workflows/${await save(admin, slow)}/run`, { n: 0 });
  expect(status).toBe(202);
  const cancelled = (await admin.post(`/api/workflow-runs/${body.runId}/cancel`)).body;
  await runOnce(admin, countTo(5), { n: 0 });
  expect(await detailOf(admin, body.runId)).toMatchObject({
    status: 'cancelled',
    nodeId: cancelled.nodeId,
    output: null,
  });
});

test("a run has its starter's rights, and nobody else but an admin sees it", async () => {
  const { callCode } = await admin.file({ total: '9.00' });
  const id = await save(admin, [trigger(), step('show', 'notify', { message: 'Look', document: 'code' })], EVERYONE);
  expect((await start(member, id, { code: callCode })).error).toMatch(/Tidak ada dokumen/);
  const { runId, status } = await start(admin, id, { code: callCode });
  expect(status).toBe('completed');
  expect((await member.get(`/api/workflow-runs/${runId}`)).status).toBe(404);
  expect((await member.get(`/api/workflow-runs?workflowId=${id}`)).body.runs).toHaveLength(1);

  const adopting = await save(admin, ADOPT_A_PLANT, EVERYONE);
  expect((await start(member, adopting, { tag: 'M1', name: 'Mint', email: 'm@example.com' })).status).toBe('failed');
  expect((await admin.get('/api/records/plant/M1')).status).toBe(404);
});

test('a tool that only asks a question fails the run, since nobody is there to answer', async () => {
  const filing = step('file', 'tool', {
    tool: 'record_expense',
    input: { vendor: 'Sample Seeds', total: 'state.sum' },
  });
  expect((await runOnce(admin, [trigger(), filing])).error).toMatch(/"file".*did nothing.*How much/);
});

test('a tool acts as the starter, and a notice speaks its reader’s language', async () => {
  const input = { vendor: 'state.shop', total: '12000' };
  const message = { en: 'Filed for {{shop}}', id: 'Tersimpan untuk {{ shop }}' };
  const definition = [
    trigger(),
    step('file', 'tool', { tool: 'record_expense', input }),
    step('tell', 'notify', { message }),
  ];
  const { output } = await start(member, await save(admin, definition, EVERYONE), { shop: 'Toko Contoh' });
  const [document] = (await member.get('/api/documents')).body.documents;
  expect(output.tool_result.text).toContain(document.callCode);
  expect((await noticesOf(member))[0].message).toBe('Tersimpan untuk Toko Contoh');
});
