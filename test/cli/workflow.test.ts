import { afterAll, expect, onTestFinished, test } from 'vitest';
import { ADOPT_A_PLANT, save, WITH_PLANTS } from '../src/workflows/samples.ts';
import { runCli } from '../support/cli.ts';
import { openOffice } from '../support/office.ts';

const office = await openOffice(WITH_PLANTS);
afterAll(office.close);
const admin = await office.person({ role: 'admin' });
const id = await save(admin, ADOPT_A_PLANT);
const dataFor = (email: string) => JSON.stringify({ tag: email, name: 'Cactus', email });

test('beside a server, a run prints its result and the server sees its writes', async () => {
  const { code, stdout } = await office.cli('workflow', 'run', id, '--data', dataFor('c@example.com'));
  expect([code, JSON.parse(stdout)]).toEqual([0, { adopted: true, tag: 'c@example.com' }]);
  expect((await admin.get('/api/records/plant')).body.count).toBe(1);
});

test('with no server, the command does the work itself, and exits 1 when the run fails', async () => {
  const closed = await openOffice(WITH_PLANTS);
  onTestFinished(closed.close);
  const ownId = await save(await closed.person({ role: 'admin' }), ADOPT_A_PLANT);
  await closed.app.close();
  const { code, stderr } = await runCli(['workflow', 'run', ownId, '--data', dataFor('nobody')], closed.env);
  expect([code, stderr]).toEqual([1, expect.stringMatching(/^Node "pot": /)]);
});

test('data that is no JSON object is bad input', async () => {
  expect(await office.cli('workflow', 'run', id, '--data', '{tag')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('--data'),
  });
});
