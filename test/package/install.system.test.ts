import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { runCli, spawnServer } from '../support/cli.ts';
import { clientFor } from '../support/client.ts';
import { freshProfile } from '../support/profile.ts';

const run = async (cwd: string, command: string, ...args: string[]) =>
  (await promisify(execFile)(command, args, { cwd })).stdout;

test('installed from the tarball outside the checkout, Arsip shows the web app and files a photo', {
  timeout: 600_000,
}, async () => {
  const { folder, env, dispose } = await freshProfile();
  onTestFinished(dispose);
  const project = join(folder, 'project');
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{}');
  // ARSIP_TEST_PACKAGE=git+file://$PWD tries an install from git instead.
  const pack = async () =>
    join(folder, (await run('.', 'npm', 'pack', '--silent', '--pack-destination', folder)).trim());
  await run(
    project,
    'npm',
    'install',
    '--prefer-offline',
    '--engine-strict',
    process.env.ARSIP_TEST_PACKAGE ?? (await pack()),
  );

  const installed = [join(project, 'node_modules/.bin/arsip')];
  const server = await spawnServer(env, installed);
  onTestFinished(() => server.stop());
  const page = await (await fetch(server.url)).text();
  expect((await fetch(server.url + /src="([^"]+\.js)"/.exec(page)[1])).status).toBe(200);

  const added = await runCli(
    ['user', 'add', 'sam@example.com', '--name', 'Sam', '--handle', 'sam', '--department', 'Office', '--json'],
    env,
  );
  const photo = { name: 'photo.jpg', bytes: readFileSync('web/public/sample-receipt.jpg') };
  const reply = await clientFor(server.url, JSON.parse(added.stdout).token).send(photo);
  expect(reply.documents).toMatchObject([{ status: 'filed', total: expect.stringMatching(/^\d+\.\d\d$/) }]);

  const imported = await run(
    project,
    'node',
    '--input-type=module',
    '-e',
    "console.log(typeof (await import('arsip')).openApp)",
  );
  expect(imported.trim()).toBe('function');
});
