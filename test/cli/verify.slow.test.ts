import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { update } from '../../src/platform/store/records.ts';
import { openOffice } from '../support/office.ts';
import { sampleText } from '../support/samples.ts';

/** An office with one filed receipt and two typed expenses, all of them in the graph. */
async function soundOffice(settings: Record<string, string> = {}) {
  const office = await openOffice(settings);
  onTestFinished(office.close);
  const person = await office.person();
  const [receipt] = (await person.send({ name: 'receipt.txt', bytes: sampleText() })).documents;
  const [second, third] = [await person.file({ total: '5' }), await person.file({ total: '6' })];
  await office.app.search.catchUp();
  const collection = (name: string) => office.app.store.collection({ name });
  return { ...office, receipt, second, third, collection };
}

test('a sound office has no findings, and an orphaned file is named and pruned without counting as damage', async () => {
  const { app, cli, receipt } = await soundOffice();
  expect(await cli('verify')).toMatchObject({ code: 0, stdout: '' });

  const { sha256 } = await app.files.put(Buffer.from('left behind'));
  expect(await cli('verify', '--prune')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining(`orphaned file: ${sha256}`),
  });
  await expect(app.files.open(sha256)).rejects.toThrow('missing');
  (await app.files.open(receipt.file.sha256)).destroy();
});

test('a missing file, a missing text, broken versions, a gap and an unfinished restore are each named', async () => {
  const { app, cli, collection, receipt, second, third } = await soundOffice();
  await app.files.remove(receipt.file.sha256);
  await collection('texts').remove({});
  await collection('documents').remove({ id: second.callCode });
  await update(collection('documents'), third.callCode, () => ({ total: 1 }));
  await collection('restoring').insert({ id: 'sample' });

  const { code, stdout } = await cli('verify');
  expect(code).toBe(1);
  expect(stdout).toContain(`missing file: ${receipt.file.sha256} (needed by documents ${receipt.callCode})`);
  expect(stdout).toContain(`missing text: ${receipt.callCode}`);
  expect(stdout).toContain(`broken versions: ${third.callCode} (its versions do not add up to its total)`);
  expect(stdout).toContain('sequence gap: USER1-FINANCE-FIN02 (nothing between 1 and 3)');
  expect(stdout).toContain('unfinished restore');
});

test('an altered file is named, and stops no backup of the rest', async () => {
  const { cli, env, folder, receipt } = await soundOffice({ MONGODB_URL: '', NEO4J_URL: '', REDIS_URL: '' });
  const { sha256 } = receipt.file;
  writeFileSync(join(env.ARSIP_DATA, 'files', sha256.slice(0, 2), sha256), 'changed');

  expect(await cli('verify')).toMatchObject({ code: 1, stdout: expect.stringContaining(`altered file: ${sha256}`) });
  expect(await cli('backup', folder)).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/\.zip\n$/),
    stderr: expect.stringContaining(`Left out the altered file ${sha256}`),
  });
});

test('a graph that differs from the records is named, and reindex mends it', async () => {
  const { app, cli, second } = await soundOffice();
  await app.graph.remove([second.callCode]);
  expect(await cli('verify')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining(`graph differs: ${second.callCode}`),
  });
  expect((await cli('reindex')).code).toBe(0);
  expect(await cli('verify')).toMatchObject({ code: 0, stdout: '' });
});
