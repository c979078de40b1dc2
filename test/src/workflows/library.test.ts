import { afterAll, expect, test } from 'vitest';
import { openOffice } from '../../support/office.ts';
import { ADOPT_A_PLANT, code, edges, plants, save, start, step, trigger, WITH_PLANTS } from './samples.ts';

const office = await openOffice(WITH_PLANTS);
afterAll(office.close);
const admin = await office.person({ role: 'admin' });
const member = await office.person();

const end = step('end', 'terminator');
const ask = step('x', 'conditional', { variable1: 'a', operator: '>', variable2: 1 });

test('both forms come back as they were saved, with keys that Arsip does not know', async () => {
  const nodes = [{ id: 'start', type: 'trigger', position: { x: 1, y: 2 }, $colour: { 'a.b': 'red' } }, end];
  for (const definition of [ADOPT_A_PLANT, { nodes, edges: [{ id: 'e', source: 'start', target: 'end' }], zoom: 2 }]) {
    const { body } = await admin.get(`/api/workflows/${await save(admin, definition)}`);
    expect(JSON.stringify(body.definition)).toBe(JSON.stringify(definition));
  }
});

test.each([
  ['a second trigger', { nodes: [trigger(), step('x', 'trigger')], edges: [] }, /trigger already/],
  ['a trigger further down a list', [end, step('x', 'trigger')], /first step/],
  ['a repeated id', [trigger(), code('x', '1'), code('x', '2')], /another node has this id/],
  ['an edge to nowhere', { nodes: [trigger(), code('x', '1')], edges: edges('x ghost') }, /"ghost"/],
  ['an edge from nowhere', { nodes: [trigger(), code('x', '1')], edges: edges('ghost x') }, /"ghost"/],
  ['two ways on', { nodes: [trigger(), code('x', '1'), end], edges: edges('x end', 'x start') }, /both/],
  ['a branch without a handle', { nodes: [trigger(), ask, end], edges: edges('x end') }, /true or false/],
  ['an unknown branch', [trigger(), { ...ask, branches: { maybe: [end] } }], /no branch "maybe"/],
  ['an unknown type', [trigger(), step('x', 'constructor')], /no type "constructor"/],
  ['missing code', [trigger(), step('x', 'custom_code')], /code: Give/],
  ['nothing to compare with', [trigger(), step('x', 'conditional', { variable1: 'a', operator: '<' })], /variable2/],
  ['an unknown table', [trigger(), plants('x', 'get', { table: 'weeds' })], /weeds/],
  ['an unknown field', [trigger(), plants('x', 'get', { where: [{ field: 'hue', value: 1 }] })], /hue/],
  ['an unknown field to write', [trigger(), plants('x', 'insert', { data: { hue: 1 } })], /hue/],
  ['an update of every record', [trigger(), plants('x', 'update', { data: { bed: 'a' } })], /every record/],
  ['an unknown tool', [trigger(), step('x', 'tool', { tool: 'dig' })], /no tool "dig"/],
  ["a button's tool", [trigger(), step('x', 'tool', { tool: 'decide_approval' })], /no tool/],
  ['an unknown person', [trigger(), step('x', 'notify', { to: 'who@example.com', message: 'Hi' })], /who@example/],
  ['a broken schedule', [step('x', 'trigger', { cron: 'every day' })], /not a schedule/],
  ['an unknown event', [step('x', 'trigger', { on: 'rain' })], /document\.filed/],
])('%s is refused by the node at fault', async (_, definition, problem) => {
  const { status, body } = await admin.post('/api/workflows', { name: 'Broken', definition });
  expect([status, body.error.node]).toEqual([422, 'x']);
  expect(body.error.message).toMatch(/^Node "x": /);
  expect(body.error.message).toMatch(problem);
});

test.each([[[]], [[end]], [{ nodes: [] }], [{}], ['steps'], [null], [undefined], [[{ type: 'trigger' }]]])(
  '%j is no definition',
  async (definition) => {
    expect((await admin.post('/api/workflows', { name: 'Broken', definition })).status).toBe(422);
  },
);

test('a changed definition is a new version, and the earlier ones can still be read', async () => {
  const first = [trigger(), code('set', 'state.edition = 1')];
  const path = `/api/workflows/${await save(admin, first)}`;
  expect((await admin.request('PATCH', path, { name: 'Renamed' })).body).toMatchObject({ name: 'Renamed', version: 1 });
  const { body } = await admin.request('PUT', path, { definition: [trigger(), code('set', 'state.edition = 2')] });
  expect(body).toMatchObject({ name: 'Renamed', version: 2 });
  expect((await admin.request('PUT', path, { definition: [end] })).status).toBe(422);
  expect(await start(admin, body.id)).toMatchObject({ version: 2, output: { edition: 2 } });
  expect((await admin.get(`${path}?version=1`)).body.definition).toEqual(first);
});

test('only an admin writes, and others see only what they may start', async () => {
  const id = await save(admin, [trigger()]);
  const path = `/api/workflows/${id}`;
  const run = async () => (await member.post(`${path}/run`)).status;
  expect((await member.post('/api/workflows', { name: 'Mine', definition: [trigger()] })).status).toBe(403);
  expect([(await member.get(path)).status, await run()]).toEqual([404, 404]);

  for (const [change, status] of [
    [{ starters: { role: 'manager' } }, 404],
    [{ starters: { people: [member.id] } }, 202],
    [{ starters: { role: 'member' } }, 202],
  ]) {
    await admin.request('PATCH', path, change);
    expect(await run()).toBe(status);
  }
  expect((await member.get('/api/workflows')).body.workflows).toMatchObject([{ id, definition: null }]);
  expect((await member.request('DELETE', path)).status).toBe(403);
  await admin.request('PATCH', path, { enabled: false });
  expect(await run()).toBe(404);
});

test('an example and its runs have its name in each language, until it is renamed', async () => {
  const path = '/api/workflows/weekly-spending-digest';
  const named = { name: 'Weekly spending digest', label: { id: 'Ringkasan pengeluaran mingguan' } };
  expect((await admin.get(path)).body).toMatchObject(named);
  expect((await admin.post(`${path}/run?wait=true`, {})).body).toMatchObject(named);
  const sari = await office.person({ role: 'admin', locale: 'id-ID' });
  expect((await sari.say('jalankan ringkasan pengeluaran mingguan')).text).toContain(
    '“Ringkasan pengeluaran mingguan”',
  );

  const { body } = await admin.request('PATCH', path, { name: 'Monday figures' });
  expect([body.label, body.about.id]).toEqual([undefined, expect.stringContaining('Senin')]);
});

test('the examples come switched off, and one that was deleted stays away', async () => {
  const examples = async () => (await admin.get('/api/workflows')).body.workflows.filter(({ id }) => id.includes('-'));
  expect(await examples()).toMatchObject([
    { id: 'large-expense-approval', enabled: false },
    { id: 'weekly-spending-digest', enabled: false, nextRunAt: null },
  ]);
  await admin.request('DELETE', '/api/workflows/weekly-spending-digest');
  expect(await examples()).toHaveLength(1);
  const { stdout } = await office.cli('workflow', 'list');
  expect(stdout).toContain('large-expense-approval');
  expect(stdout).not.toContain('weekly-spending-digest');
});
