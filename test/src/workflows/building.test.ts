import { afterAll, expect, onTestFinished, test } from 'vitest';
import { loadRoutes } from '../../../server/http/api.ts';
import { dictionaryOf } from '../../../src/locales/loading.ts';
import { actionIn, actionTitleOf, toolTitleOf } from '../../../src/titles/titles.ts';
import { standsAlone } from '../../../tools/kit/toolbox.ts';
import { openOffice } from '../../support/office.ts';
import {
  code,
  detailOf,
  edges,
  noticesOf,
  plants,
  runOnce,
  runsOf,
  save,
  start,
  step,
  trigger,
  WITH_PLANTS,
} from './samples.ts';

const office = await openOffice(WITH_PLANTS);
afterAll(office.close);
const admin = await office.person({ role: 'admin' });
const member = await office.person();

const create = (definition, more = {}) =>
  admin.post('/api/workflows', { name: 'Sample', definition, enabled: false, ...more });
const change = (id: string, fields) => admin.request('PATCH', `/api/workflows/${id}`, fields);
const dryRun = async (definition, more = {}) =>
  (await admin.post('/api/workflows/dry-run', { definition, ...more })).body;
const notesOf = ({ steps }) => steps.flatMap(({ notes }) => notes);
const answer = (value: string) => [step(value, 'terminator', { returnData: value })];
const choose = (data) => step('if', 'conditional', data, { true: answer('yes'), false: answer('no') });
const FILED = trigger({ on: 'document.filed' });
const OVER_50 = { variable1: 'document.total', operator: '>', variable2: 50, currency: 'USD' };

test('a field that does not exist is warned of on saving, and shown as missing in the run', async () => {
  const { status, body } = await create([FILED, choose({ ...OVER_50, variable1: 'document.amount' })]);
  expect(status).toBe(201);
  expect(body.warnings).toEqual([{ node: 'if', message: expect.stringContaining('Did you mean "document.total"?') }]);

  const { callCode, title } = await member.file({ total: '60.00' });
  const run = (await admin.post(`/api/workflows/${body.id}/run?wait=true&document=${callCode}`, {})).body;
  expect(run).toMatchObject({ output: 'no', document: { callCode, title } });
  expect((await detailOf(admin, run.runId)).steps[1]).toMatchObject({
    missing: ['document.amount'],
    notes: ['There was no value "document.amount".'],
  });
});

test('an amount with no currency, an unknown category and a loose node are warned of, and the examples of nothing', async () => {
  const warningsOf = async (definition) =>
    (await create(definition)).body.warnings.map(({ message }) => message).join();
  expect(await warningsOf([FILED, choose({ ...OVER_50, currency: null })])).toContain('in any currency');
  expect(await warningsOf([FILED, choose({ condition: 'document.category == "Mels"' })])).toContain('"Mels"');
  expect(await warningsOf({ nodes: [trigger(), code('a', '1')], edges: [] })).toContain('never runs');
  expect(await warningsOf([FILED, choose(OVER_50)])).toBe('');
  expect((await create([FILED, choose({ ...OVER_50, currency: 'dollars' })])).status).toBe(422);
  for (const id of ['large-expense-approval', 'weekly-spending-digest'])
    expect((await admin.get(`/api/workflows/${id}`)).body.warnings).toEqual([]);
});

test('a field is offered only at the nodes that it can reach, also in a half-built workflow', async () => {
  const nodes = [
    FILED,
    plants('find', 'first', { outputKey: 'twin' }),
    code('sum', 'state.net = 1'),
    step('if', 'conditional'),
  ];
  const definition = { nodes, edges: edges('start find', 'find sum', 'sum if') };
  const { fields } = (await admin.post('/api/workflows/check', { definition })).body;
  const at = (wanted: string) => fields.find(({ path }) => path === wanted);
  expect(at('document.total')).toMatchObject({ label: 'Total', type: 'amount', at: ['start', 'find', 'sum', 'if'] });
  expect(at('document.category').choices).toContainEqual({ value: 'Meals', label: 'Meals' });
  expect([at('twin.keeper').at, at('net').at]).toEqual([['sum', 'if'], ['if']]);
});

test('"over $50" fires on $60, and not on Rp60.000', async () => {
  const id = await save(admin, [FILED, choose(OVER_50)]);
  onTestFinished(() => change(id, { enabled: false }));
  const rupiah = await member.file({ total: '60000', currency: 'IDR' });
  const dollars = await member.file({ total: '60.00', currency: 'USD' });
  const outputs = async () =>
    Object.fromEntries((await runsOf(admin, id)).map((run) => [run.document.callCode, run.output]));
  await expect.poll(outputs).toEqual({ [rupiah.callCode]: 'no', [dollars.callCode]: 'yes' });
  expect(notesOf(await dryRun([FILED, choose(OVER_50)], { document: rupiah.callCode }))).toEqual([
    'The amount is in IDR, so it was not compared with one in USD.',
  ]);
});

test('a dry run says what it would do, and writes and tells nothing', async () => {
  const { callCode } = await member.file({ total: '70.00' });
  const definition = [
    FILED,
    plants('pot', 'insert', { insertData: { tag: 'D-1', name: 'Fern' } }),
    step('void', 'tool', { tool: 'void_documents', input: { callCodes: ['state.document.callCode'] } }),
    step('sheet', 'tool', { tool: 'export_documents' }),
    step('look', 'tool', { tool: 'show_document', input: { callCode: 'state.document.callCode' } }),
    step('tell', 'notify', { to: 'owner', message: 'It cost {{tool_result.data.total}}' }),
    step('ask', 'approval', { to: 'admins' }, { approved: answer('yes'), rejected: answer('no') }),
  ];
  const paths = ['/api/workflow-runs', '/api/admin/audit', '/api/records/plant', `/api/documents/${callCode}`];
  const stored = async () => [
    ...(await Promise.all(paths.map(async (path) => (await admin.get(path)).body))),
    await noticesOf(member),
    await noticesOf(admin),
  ];
  const before = await stored();
  const result = await dryRun(definition, { document: callCode, decision: 'rejected' });
  expect(result).toMatchObject({ status: 'completed', output: 'no' });
  expect(notesOf(result)).toEqual([
    'Would add to plant: {"tag":"D-1","name":"Fern"}.',
    `Would do “Void documents” with {"callCodes":["${callCode}"]}.`,
    'Would do “Make a sheet of documents” with {}.',
    `Would tell ${member.name}: It cost 70.00`,
    `Would ask ${admin.name} for approval.`,
  ]);
  expect(await stored()).toEqual(before);
  expect((await member.post('/api/workflows/dry-run', { definition })).status).toBe(403);
});

test('a dry run with no document takes a sample, under the values that are given', async () => {
  const tell = step('tell', 'notify', { message: '{{document.vendor}}: {{document.total}}' });
  const result = await dryRun([FILED, tell, choose(OVER_50)], { state: { document: { total: '12.00' } } });
  expect([result.output, notesOf(result)]).toEqual(['no', [`Would tell ${admin.name}: Sample shop: 12.00`]]);
  expect(await dryRun([trigger(), code('a', 'throw new Error("no")')])).toMatchObject({
    status: 'failed',
    nodeId: 'a',
  });
});

test('an unfinished workflow is kept as a draft, which never runs, while the finished version goes on', async () => {
  const unfinished = [trigger(), step('if', 'conditional')];
  expect((await create(unfinished)).status).toBe(422);
  const { id, ...drafted } = (await create(unfinished, { draft: true })).body;
  expect(drafted).toMatchObject({ version: 0, definition: null, draft: unfinished });
  expect((await change(id, drafted)).body.draft).toEqual(unfinished);
  expect((await change(id, { name: 'Later', enabled: true })).body.draft).toEqual(unfinished);
  expect((await start(admin, id)).error.code).toBe('workflow.unfinished');

  expect((await change(id, { definition: [trigger(), ...answer('one')] })).body).toMatchObject({
    version: 1,
    draft: null,
  });
  expect((await change(id, { draft: unfinished })).body).toMatchObject({ version: 1, draft: unfinished });
  expect((await start(admin, id)).output).toBe('one');
  expect((await change(id, { draft: null })).body).toMatchObject({ version: 1, draft: null });
});

test.each([
  ['user != null', { user: 'a' }, 'yes'],
  ['user != null', {}, 'no'],
  ['state.total >= 49.50', { total: '49.5' }, 'yes'],
  ['total > limit', { total: 3, limit: 4 }, 'no'],
  ["status === 'a > b'", { status: 'a > b' }, 'yes'],
  ['total > 50 USD', { total: 60, currency: 'EUR' }, 'no'],
])('the condition `%s` on %j says %s', async (condition, state, output) => {
  expect((await dryRun([trigger(), choose({ condition })], { state })).output).toBe(output);
});

test('a label may stand beside the data, and a condition of several parts is refused by that label', async () => {
  const { body } = await create([trigger(), { ...choose({ condition: 'a > 1 && b < 2' }), label: 'Both' }]);
  expect(body.error.message).toMatch(/^Node "Both" \(if\): .* is not one comparison/);
});

test('`id` stands for the primary key', async () => {
  const where = [{ field: 'id', value: 'K-1' }];
  const definition = [
    trigger(),
    plants('add', 'insert', { insertData: { id: 'K-1', name: 'Fern', keeper: 'a@example.com' } }),
    plants('rename', 'update', { where, data: { name: 'Palm' } }),
    plants('find', 'first', { where }),
  ];
  expect((await runOnce(admin, definition)).output.db_result).toMatchObject({ tag: 'K-1', name: 'Palm' });
});

test('code that is no JavaScript is refused, but such a workflow from before still opens, saves and runs', async () => {
  const broken = [trigger(), choose({ condition: 'go == true' }), code('php', 'state.a = 1;\n$state->b = 2;')];
  expect((await create(broken)).body.error).toMatchObject({ node: 'php', message: expect.stringContaining('line 2') });
  expect((await create([trigger(), code('ok', 'await 1; return; // done')])).status).toBe(201);

  const { id, ...drafted } = (await create(broken, { draft: true })).body;
  const workflows = office.app.store.collection({ name: 'workflows' });
  const stored = await workflows.get(id);
  const versions = [{ definitionId: stored.draftId, authorId: admin.id, at: drafted.updatedAt }];
  await workflows.replace({ ...stored, versions, definitionId: stored.draftId, draftId: null });
  expect((await change(id, { name: 'Old', definition: broken })).status).toBe(200);
  expect((await start(admin, id, { go: true })).output).toBe('yes');
});

test("passwords and tokens are masked in a run's log, wherever they were copied", async () => {
  const state = { user: { name: 'Sam', password: 'hunter2-sample' }, apiKey: 'key-sample-1', passenger: 'Kim' };
  const copy = code('copy', 'state.line = "as " + state.user.password; state.access_token = "made-sample"');
  const done = await runOnce(admin, [trigger(), copy], { ...state, long: 'x'.repeat(9000) });
  const failed = await runOnce(admin, [trigger(), code('fail', 'throw new Error(state.apiKey)')], state);
  expect(done.output.access_token).toBe('made-sample');
  const shown = JSON.stringify([
    await detailOf(admin, done.runId),
    await detailOf(admin, failed.runId),
    await runsOf(admin, done.workflowId),
  ]);
  expect(shown).not.toMatch(/hunter2|key-sample|made-sample/);
  expect(shown).toContain('"passenger":"Kim"');
});

test('every tool, input and audited route has wording for people, and an unknown one a readable name', async () => {
  const tools = office.app.toolbox.all.filter((tool) => !tool.buttonOnly && standsAlone(tool));
  const audited = (await loadRoutes()).filter(
    (route) => route.access === 'admin' && route.method !== 'get' && !route.changesNothing,
  );
  const keys = [
    ...tools.flatMap(({ name, input }) => [`tool.${name}`, ...Object.keys(input.shape).map((key) => `input.${key}`)]),
    ...audited.map(({ summary }) => `action.${actionIn(summary)}`),
  ];
  expect(
    [...new Set(keys)].filter((key) => !dictionaryOf('id').has(`titles.${key}`)),
    'add these to titles.ts',
  ).toEqual([]);
  expect(toolTitleOf('water_plants').id).toBe('Water plants');
  expect(actionTitleOf('Water the `plants`. A 422 says why').en).toBe('Water the plants');

  await create([trigger()], { name: 'Audited' });
  const reader = await office.person({ role: 'admin', locale: 'id-ID' });
  expect((await reader.get('/api/admin/audit')).body.entries).toContainEqual(
    expect.objectContaining({ action: 'Save a new workflow', title: 'Membuat alur kerja', subject: 'Audited' }),
  );
});

test('a dry run refuses the records that a run would, and changes none', async () => {
  const fern = (await admin.post('/api/records/plant', { tag: 'V-1', name: 'Fern' })).body;
  const insert = (insertData) => plants('pot', 'insert', { insertData });
  const update = (data) => plants('pot', 'update', { where: [{ field: 'id', value: 'V-1' }], data });
  const spend = (insertData) => step('pot', 'db_access', { table: 'expenses', operation: 'insert', insertData });
  for (const [node, named] of [
    [insert({ tag: 'V-2' }), 'name'],
    [insert({ tag: 'V-1', name: 'Twin' }), 'tag'],
    [update({ height: -1 }), 'height'],
    [spend({ date: '2026-01-05', total: '5.00', topic: 'NOPE' }), 'NOPE'],
  ] as const) {
    expect(await dryRun([trigger(), node])).toMatchObject({ status: 'failed', error: expect.stringContaining(named) });
  }
  for (const node of [update({ height: 3 }), spend({ date: '2026-01-05', total: '5.00', vendor: 'Dry' })])
    expect((await dryRun([trigger(), node])).status).toBe('completed');
  expect((await admin.get('/api/records/plant/V-1')).body).toEqual(fern);
  expect((await admin.get('/api/records/expenses?q=Dry')).body.count).toBe(0);
});

test('a misspelt setting of a node is warned of', async () => {
  const { body } = await create([trigger(), step('tell', 'notify', { message: 'Hello', too: 'admins' })]);
  expect(body.warnings).toEqual([{ node: 'tell', message: expect.stringContaining('no setting "too"') }]);
});
