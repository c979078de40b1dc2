// Mounts a small tmpfs, so it needs Linux and root.
import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { runCli, spawnServer } from '../support/cli.ts';
import { clientFor, formOf } from '../support/client.ts';
import { freshProfile } from '../support/profile.ts';

const profile = await freshProfile();
const disk = join(profile.folder, 'disk');
const ballast = join(disk, 'ballast');
await mkdir(disk);
execFileSync('mount', ['-t', 'tmpfs', '-o', 'size=32m', 'tmpfs', disk]);

const env = { ARSIP_DATA: join(disk, 'data'), TMPDIR: disk, ARSIP_EMBEDDING_MODEL: 'off' };
const USER = [
  'user',
  'add',
  'ana@example.com',
  '--name',
  'Ana',
  '--handle',
  'ANA',
  '--department',
  'Finance',
  '--role',
  'admin',
  '--json',
];
const { token } = JSON.parse((await runCli(USER, env)).stdout);
let server = await spawnServer(env);
afterAll(async () => {
  await server.stop();
  execFileSync('umount', ['--lazy', disk]);
  await profile.dispose();
});

const FULL = {
  status: 507,
  body: { error: { code: 'disk.full', message: expect.stringContaining('Free some space') } },
};
const ana = () => clientFor(server.url, token);
const fillDisk = () => expect(writeFile(ballast, Buffer.alloc(32 * 2 ** 20))).rejects.toThrow('ENOSPC');
const totalsFiled = async () =>
  (await ana().get('/api/documents?limit=1000')).body.documents.map(({ total }) => Number(total)).reverse();

const acknowledged: number[] = [];
async function sendExpense() {
  const dollars = acknowledged.length + 1;
  const answer = await ana().post('/api/chat-ingest', { message: `paid $${dollars} to Shell for gas` });
  if (answer.status === 202) acknowledged.push(dollars);
  return answer;
}

async function expectNoDamage() {
  await rm(ballast);
  await expect.poll(sendExpense).toMatchObject({ status: 202 });
  await expect.poll(totalsFiled, { timeout: 90_000 }).toEqual(acknowledged);
  expect(await runCli(['verify'], env)).toMatchObject({ code: 0 });
}

test('a full disk refuses clearly, still serves reads, and harms nothing that was acknowledged', async () => {
  await sendExpense();
  await expect.poll(totalsFiled).toEqual([1]);
  const sending = expect.poll(sendExpense, { interval: 1 }).toMatchObject(FULL);
  await Promise.all([sending, fillDisk()]);

  const receipt = { name: 'note.txt', bytes: randomBytes(100_000).toString('hex') };
  expect(await ana().post('/api/documents/upload-receipt', formOf({ receipt }))).toMatchObject(FULL);
  const sheet = formOf({ schema_name: 'users', file: { ...receipt, name: 'users.csv' } });
  expect(await ana().post('/api/etl/upload', sheet)).toMatchObject(FULL);
  expect(await totalsFiled()).toContain(1);
  await expectNoDamage();
});

test('after a crash on a full disk, the server starts, and goes on once there is room', async () => {
  await sendExpense();
  await server.stop('SIGKILL');
  await fillDisk();
  server = await spawnServer(env);
  expect(await totalsFiled()).toContain(1);
  await expectNoDamage();
});

test('a backup onto a full disk says so, and leaves no archive', async () => {
  await fillDisk();
  const { code, stderr } = await runCli(['backup', join(disk, 'arsip.zip')], env);
  expect([code, stderr]).toEqual([1, expect.stringMatching(/No backup was written.*no space left/)]);
  expect((await readdir(disk)).sort()).toEqual(['ballast', 'data']);
});

test('a start that the full disk prevents says so, and works once there is room', async () => {
  await server.stop();
  await fillDisk();
  const unused = { ...env, ARSIP_DATA: join(disk, 'unused') };
  await expect(spawnServer(unused)).rejects.toThrow('The server stopped: The disk is full');
  await rm(ballast);
  server = await spawnServer(unused);
  expect((await fetch(`${server.url}/readyz`)).status).toBe(200);
});
