import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openApp } from '../../server/app.ts';
import { importCollection, stepCollection } from '../../src/etl/imports/import.ts';
import { OPERATOR } from '../../src/people/person.ts';
import { parseSettings } from '../../src/platform/settings.ts';
import { saved, scratch } from '../src/etl/workbooks.ts';
import { SAMPLE_SCHEMAS } from '../src/records/schemas.ts';
import { runCli, spawnCli } from '../support/cli.ts';
import { addPerson } from '../support/office.ts';
import { freshProfile } from '../support/profile.ts';

const SCHEMA = join(SAMPLE_SCHEMAS, 'members.yml');
const MEMBERS = 'Member No;Name;E-mail;Dues\nM1;Ani;ani@example.com;1.250\nM2;Budi;budi@;7';

/** An install that nothing works on, except what the test starts. */
async function install() {
  const profile = await freshProfile();
  const env = { ...profile.env, ARSIP_SCHEMAS: SAMPLE_SCHEMAS, LOG_LEVEL: 'error' };
  const app = await openApp(parseSettings(env));
  onTestFinished(() => app.close().then(profile.dispose));
  return { app, env, etl: (...args: string[]) => runCli(['etl', ...args], env) };
}

test('check prints the valid records, names each problem, exits 1 and stores nothing', async () => {
  const data = join(scratch(), 'data');
  const args = ['etl', 'check', SCHEMA, saved(MEMBERS), '--locale', 'de-DE'];
  const { code, stdout, stderr } = await runCli(args, { ARSIP_DATA: data, ARSIP_SCHEMAS: SAMPLE_SCHEMAS });
  expect(JSON.parse(stdout)).toMatchObject({ _id: 'M1', dues: '1250' });
  expect(stderr).toMatch(/^row 3, E-mail \("budi@"\): .*\nDues: read with a decimal comma/);
  expect([code, existsSync(data)]).toEqual([1, false]);
});

test('import is all or nothing unless told otherwise, and its records export, survive the pipeline and can be undone', async () => {
  const { app, etl } = await install();
  const order = ['import', 'members', saved(MEMBERS), '--locale', 'en-US'];
  expect(await etl(...order)).toMatchObject({ code: 1, stderr: expect.stringMatching(/Nothing was imported/) });
  expect(await app.records.count(OPERATOR, 'members')).toBe(0);

  const { importId } = JSON.parse((await etl(...order, '--skip-invalid')).stdout);
  const out = join(scratch(), 'members.csv');
  await etl('export', SCHEMA, out, '--where', 'dues>1');
  expect(readFileSync(out, 'utf8')).toContain('M1,Ani,ani@example.com');
  expect(await etl('test-pipeline', 'members')).toMatchObject({
    code: 0,
    stdout: '',
    stderr: expect.stringMatching(/1 record/),
  });
  await etl('undo', importId);
  expect(await app.records.count(OPERATOR, 'members')).toBe(0);
});

/** Starts an import, kills it once its second step is stored, and runs the same command again. */
async function killAndResume({ app, env }, schema: string, rows: string[]) {
  const path = join(scratch(), 'many.csv');
  writeFileSync(path, rows.join('\n'));
  const importing = spawnCli(['etl', 'import', schema, path], env);
  const [imports, steps] = [app.store.collection(importCollection), app.store.collection(stepCollection)];
  const committing = async () => (await imports.find({ where: { status: 'committing' } }))[0];
  await expect.poll(committing, { interval: 5, timeout: 90_000 }).toBeTruthy();
  const { id } = await committing();
  await expect.poll(() => steps.count({ importId: id }), { interval: 2 }).toBeGreaterThan(1);
  await importing.stop('SIGKILL');
  expect((await imports.get(id)).status).toBe('committing');
  expect(JSON.parse((await runCli(['etl', 'import', schema, path], env)).stdout).importId).toBe(id);
  return app.etl.wait(OPERATOR, id);
}

test('a process killed in the middle of a commit resumes to the same result, which can still be undone', async () => {
  const office = await install();
  const { app, etl } = office;
  const sheet = (count: number, name: string) => [
    'code,name',
    ...Array.from({ length: count }, (_, n) => `R${n},${name}`),
  ];
  const named = (name: string) => app.records.count(OPERATOR, 'regions', { where: [{ field: 'name', value: name }] });
  await etl('import', 'regions', saved(sheet(4000, 'Before').join('\n')));

  const { id, counts } = await killAndResume(office, 'regions', sheet(20_000, 'After'));
  expect(counts).toEqual({ create: 16_000, update: 4000, unchanged: 0, invalid: 0 });
  expect([await named('Before'), await named('After')]).toEqual([0, 20_000]);
  expect((await etl('undo', id)).stdout).toBe('Undid the import of many.csv.\n');
  expect([await named('Before'), await named('After')]).toEqual([4000, 0]);
});

test('a killed import of expenses files each of them once, with no gap in the call codes', async () => {
  const office = await install();
  await addPerson(office.app, { role: 'admin' });
  const rows = Array.from({ length: 300 }, () => '2026-03-17,Shell,1.00');
  expect((await killAndResume(office, 'expenses', ['Date,Vendor,Total', ...rows])).counts.create).toBe(300);
  expect(await office.app.documents.totals(OPERATOR, {})).toMatchObject([{ total: '300.00' }]);
  const { records } = await office.app.documents.list(OPERATOR, {}, { limit: 1 });
  expect(records[0].id).toBe('USER1-FINANCE-FIN02-SHELL-0300');
});
