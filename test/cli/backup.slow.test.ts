import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { writeZip } from '../../src/lib/zip.ts';
import { FORMAT_VERSION } from '../../src/platform/store/format.ts';
import { runCli, spawnServer } from '../support/cli.ts';
import { clientFor } from '../support/client.ts';
import { openOffice } from '../support/office.ts';
import { freshProfile } from '../support/profile.ts';
import { sampleText } from '../support/samples.ts';
import { unzip } from '../support/zip.ts';

// The source is always embedded. The target is this run's profile, so the cluster run proves the move to MongoDB.
const office = await openOffice({ MONGODB_URL: '', NEO4J_URL: '', REDIS_URL: '' });
afterAll(office.close);
const archive = join(office.folder, 'backup.zip');

const admin = await office.person({ role: 'admin' });
const [receipt] = (await admin.send({ name: 'receipt.txt', bytes: sampleText() })).documents;
const invoice = await admin.file({
  topic: 'FIN-01',
  vendor: 'Acme\u2028Corp',
  total: '2500',
  text: 'Penalty for late delivery',
});
await admin.post(`/api/documents/${invoice.callCode}/versions`, { total: '2400.50' });
await admin.post(`/api/documents/${invoice.callCode}/links`, { type: 'REFERS_TO', to: receipt.callCode });
await admin.post('/api/records/vendors', { code: 'V-1', name: 'Sample Vendor' });

async function emptyInstall() {
  const profile = await freshProfile();
  onTestFinished(profile.dispose);
  return { ...profile, arsip: (...args: string[]) => runCli(args, profile.env) };
}

async function answersOf(client) {
  const paths = [
    `/api/documents/${invoice.callCode}`,
    `/api/documents/${receipt.callCode}/file`,
    '/api/documents/search?q=late+delivery',
    '/api/documents/search?q=how+much+did+I+spend',
    '/api/records/vendors',
  ];
  const bodies = await Promise.all(paths.map(async (path) => (await client.get(path)).body));
  const { nodes } = (await client.get(`/api/documents/${invoice.callCode}/graph`)).body;
  return [
    ...bodies,
    nodes
      .map(({ id }) => id)
      .filter((id) => id.includes(invoice.callCode) || id.includes(receipt.callCode))
      .sort(),
  ];
}

test('a backup made while people file restores to the same documents, bytes and answers', async () => {
  const busy = await office.person();
  const before = await busy.file({ topic: 'GEN' });
  let backingUp = true;
  const filing = (async () => {
    for (let number = 0; backingUp; number++) {
      await busy.file({ topic: 'GEN', vendor: `V${(number * 7919) % 100}` });
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
  })();
  const backup = await office.cli('backup', archive);
  backingUp = false;
  await filing;
  expect(backup.code).toBe(0);

  const target = await emptyInstall();
  expect(await target.arsip('restore', archive)).toMatchObject({ code: 0 });
  expect(await target.arsip('verify')).toMatchObject({ code: 0, stdout: '' });
  const server = await spawnServer(target.env);
  onTestFinished(() => server.stop());
  const restored = clientFor(server.url, admin.token);
  expect(await answersOf(restored)).toEqual(await answersOf(admin));
  expect((await restored.get(`/api/documents/${before.callCode}`)).status).toBe(200);
  expect((await restored.file({ topic: 'FIN-01' })).callCode).toMatch(/-0002$/);
});

test('an install that holds data is not restored over', async () => {
  expect(await office.cli('restore', archive)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('already holds data'),
  });
});

test('a cut-off, altered or newer archive is refused before anything is written', async () => {
  const target = await emptyInstall();
  const bad = join(target.folder, 'bad.zip');
  const whole = readFileSync(archive);
  const entries = await unzip(whole);
  const rewrite = (name: string, from: string, to: string) =>
    writeZip(
      bad,
      Object.entries({ ...entries, [name]: String(entries[name]).replace(from, to) }).map(([entry, bytes]) => ({
        name: entry,
        open: async () => [bytes],
      })),
    );

  for (const [damage, reason] of [
    [() => writeFileSync(bad, whole.subarray(0, whole.length / 2)), 'not a whole Arsip backup'],
    [() => rewrite('records/documents.jsonl', '240050', '140050'), 'documents.jsonl is altered'],
    [() => rewrite('manifest.json', `"format":${FORMAT_VERSION}`, '"format":99'), 'upgrade Arsip'],
  ]) {
    await damage();
    expect(await target.arsip('restore', bad)).toMatchObject({ code: 1, stderr: expect.stringContaining(reason) });
  }
  expect(await target.arsip('user', 'list')).toMatchObject({
    stdout: '',
    stderr: expect.stringContaining('no Arsip data'),
  });
});

test('a backup that cannot be written says so and leaves nothing', async () => {
  const path = join(office.folder, 'no such folder', 'backup.zip');
  expect(await office.cli('backup', path)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('No backup was written'),
  });
  expect(existsSync(path)).toBe(false);
});

test('a mistyped ARSIP_DATA makes no install, and the good archive stays', async () => {
  const [good, target] = [readFileSync(archive), await emptyInstall()];
  for (const call of [['backup', archive], ['verify'], ['reindex']])
    expect(await target.arsip(...call)).toMatchObject({ code: 1, stderr: expect.stringContaining('no Arsip data') });
  await target.arsip('doctor', '--databases');
  expect(existsSync(target.env.ARSIP_DATA)).toBe(false);

  await target.arsip('user', 'add', 'new@example.com', '--name', 'New', '--handle', 'new', '--department', 'Sales');
  const { code, stdout, stderr } = await target.arsip('backup', archive);
  expect([code, existsSync(stdout.trim())]).toEqual([1, true]);
  expect(stderr).toContain('was not replaced, because it holds more documents');
  expect(readFileSync(archive).equals(good)).toBe(true);
});

test('a backup replaces an earlier one, and no other file', async () => {
  expect(await office.cli('backup', archive)).toMatchObject({ code: 0, stdout: `${archive}\n` });
  const refused = await office.cli('backup', join(office.env.ARSIP_DATA, 'arsip.db'));
  expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining('is not an Arsip backup') });
  expect((await office.cli('verify')).code).toBe(0);
});

test('with the originals gone, backup and restore name each one, and keep what is left', async () => {
  const good = readFileSync(archive);
  rmSync(join(office.env.ARSIP_DATA, 'files'), { recursive: true });
  const naming = { code: 1, stderr: expect.stringContaining(`documents ${receipt.callCode}) "receipt.txt"`) };
  const backup = await office.cli('backup', archive);
  expect(backup).toMatchObject(naming);
  expect(readFileSync(archive).equals(good)).toBe(true);

  const target = await emptyInstall();
  expect(await target.arsip('restore', backup.stdout.trim())).toMatchObject(naming);
  expect((await target.arsip('user', 'list')).stdout).toContain(admin.email);
});
