import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { openApp } from '../../../server/app.ts';
import { serve } from '../../../server/serve.ts';
import { parseSettings } from '../../../src/platform/settings.ts';
import { spawnServer } from '../../support/cli.ts';
import { clientFor } from '../../support/client.ts';
import { addPerson } from '../../support/office.ts';
import { freshProfile } from '../../support/profile.ts';
import { startTelegram } from '../../support/telegram.ts';
import { code, detailOf, noticesOf, plants, step, trigger, WITH_PLANTS } from './samples.ts';

/** An install on which nothing is served or worked yet. */
async function idleInstall() {
  const profile = await freshProfile();
  const env = { ...profile.env, ...WITH_PLANTS, PORT: '0', LOG_LEVEL: 'error', ARSIP_RATE_LIMIT: 'off' };
  const app = await openApp(parseSettings(env));
  onTestFinished(() => app.close().then(profile.dispose));
  return { app, env };
}

test('a process killed after each step in turn ends in the same state, with each write made once', async () => {
  const definition = [
    trigger(),
    plants('pot', 'insert', { data: { tag: 'K1', name: 'Kale' }, outputKey: 'tag' }),
    code('count', 'state.n++'),
    plants('move', 'update', {
      where: [{ field: 'bed', value: 'nursery' }],
      data: { bed: 'east' },
      outputKey: 'moved',
    }),
    step('pay', 'tool', { tool: 'record_expense', input: { vendor: 'Sample Seeds', total: '3.00' } }),
    step('tell', 'notify', { message: 'Planted {{tag}}' }),
    step('end', 'terminator', { keys: ['tag', 'n', 'moved'] }),
  ];
  const { app, env } = await idleInstall();
  const { id, token } = await addPerson(app, { role: 'admin' });
  const viewer = await app.people.viewer(id);
  const workflow = await app.workflows.create(viewer, { name: 'Planting', definition });
  const run = await app.workflows.runs.start(viewer, workflow.id, { cause: 'test', origin: 'api', state: { n: 0 } });

  const worker = fileURLToPath(new URL('dying-worker.ts', import.meta.url));
  for (const [place, node] of definition.entries()) {
    const child = spawn(process.execPath, ['--import', 'tsx', worker, run.id, String(place + 1)], {
      env,
      stdio: 'inherit',
    });
    expect((await once(child, 'exit'))[1]).toBe('SIGKILL');
    expect((await app.workflows.runs.get(viewer, run.id)).nodeId).toBe(node.id);
  }

  const admin = clientFor(await serve(app), token);
  await expect
    .poll(() => detailOf(admin, run.id))
    .toMatchObject({ status: 'completed', output: { tag: 'K1', n: 1, moved: 1 } });
  expect((await detailOf(admin, run.id)).steps.map(({ nodeId }) => nodeId)).toEqual(definition.map((node) => node.id));
  expect((await admin.get('/api/records/plant')).body.records).toMatchObject([{ tag: 'K1', bed: 'east' }]);
  expect((await admin.get('/api/documents')).body.documents).toHaveLength(1);
  expect(await noticesOf(admin)).toMatchObject([{ message: 'Planted K1' }]);
}, 300_000);

test('an approval is answered from Telegram after the server was killed and started again', async () => {
  const telegram = await startTelegram();
  onTestFinished(telegram.close);
  const { app, env } = await idleInstall();
  const people = [];
  for (const role of ['admin', 'manager', 'member']) people.push(await addPerson(app, { role }));
  async function startServer() {
    const server = await spawnServer({ ...env, ...telegram.env });
    onTestFinished(() => server.stop('SIGKILL'));
    return [server, ...people.map((person) => ({ ...person, ...clientFor(server.url, person.token) }))];
  }

  const [first, admin, manager, member] = await startServer();
  const phone = await telegram.link(manager);
  await admin.request('PATCH', '/api/workflows/large-expense-approval', { enabled: true });
  const { callCode } = await member.file({ vendor: 'Sample Timber', total: '750.00' });
  const question = await phone.sees('$750.00');
  await first.stop('SIGKILL');

  const [, , , sender] = await startServer();
  phone.press(question, 'Approve');
  await expect.poll(() => noticesOf(sender), { timeout: 90_000 }).toMatchObject([{ title: 'Expense approved' }]);
  await phone.sees(`Approved ${callCode}`);
  expect((await sender.get(`/api/documents/${callCode}`)).body.approval).toMatchObject({
    status: 'approved',
    by: manager.name,
  });
}, 300_000);
