import { afterAll, expect, test } from 'vitest';
import { runCli, spawnServer } from '../support/cli.ts';
import { clientFor } from '../support/client.ts';
import { freshProfile } from '../support/profile.ts';

const profile = await freshProfile();
const server = await spawnServer(profile.env);
afterAll(async () => {
  await server.stop('SIGKILL');
  await profile.dispose();
});

const arsip = (...args: string[]) => runCli(args, profile.env);
const add = (email: string, ...more: string[]) =>
  arsip('user', 'add', email, '--name', 'Sample', '--handle', 'sam', '--department', 'Finance/Payables', ...more);

test('the first start prints the link that sets up the admin, and answers its probes', async () => {
  expect(server.output.stdout).toContain(`${server.url}/setup#`);
  for (const path of ['/healthz', '/readyz']) expect((await fetch(server.url + path)).status).toBe(200);
});

test('a person added beside a running server can file at once, and not after being disabled', async () => {
  const { token, signInUrl } = JSON.parse((await add('Sam@Example.com', '--json')).stdout);
  expect(signInUrl).toMatch(/\/sign-in#.{40}/);
  const sam = clientFor(server.url, token);
  expect((await sam.file({ topic: 'FIN-01', number: 'inv/98765' })).callCode).toBe('SAM-PAYABLES-FIN01-INV98765-0001');

  await arsip('user', 'disable', 'sam@example.com');
  expect((await sam.get('/api/documents')).status).toBe(401);
  expect((await arsip('user', 'list')).stdout).toBe('sam@example.com\tSample\tSAM\tPayables\tdisabled\n');
});

test('the only admin is not disabled, and can be once there is another', async () => {
  const addAdmin = (handle: string) => add(`${handle}@example.com`, '--handle', handle, '--role', 'admin');
  await addAdmin('first');
  const refused = await arsip('user', 'disable', 'first@example.com');
  expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining('is the only admin') });
  await addAdmin('second');
  expect((await arsip('user', 'disable', 'first@example.com')).code).toBe(0);
});

test('bad input exits with 1 and a wrong call with 2', async () => {
  expect(await add('other@example.com')).toMatchObject({ code: 1, stderr: expect.stringContaining('handle SAM') });
  expect((await arsip('user', 'add', 'other@example.com')).code).toBe(2);
});

test('SIGTERM stops the server cleanly', async () => {
  expect(await server.stop()).toBe(0);
});
