import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openApp } from '../../server/app.ts';
import { markStore } from '../../server/install.ts';
import { parseSettings } from '../../src/platform/settings.ts';
import { update } from '../../src/platform/store/records.ts';
import { restoringIn } from '../../src/upkeep/restoring.ts';
import { addPerson, openOffice } from '../support/office.ts';
import { freshProfile } from '../support/profile.ts';

async function stoppedOnSqlite() {
  const { env, dispose } = await freshProfile({});
  onTestFinished(dispose);
  const app = await openApp(parseSettings(env));
  await addPerson(app);
  await app.files.put([Buffer.from('an original')]);
  await app.close();
  return app.settings;
}

test('no new install is made over the originals of one whose database is gone', async () => {
  const settings = await stoppedOnSqlite();
  for (const name of readdirSync(settings.ARSIP_DATA).filter((name) => name.startsWith('arsip.db')))
    rmSync(join(settings.ARSIP_DATA, name));
  await expect(openApp(settings)).rejects.toThrow('its records are gone');
});

test('a damaged database is named, with the way out', async () => {
  const { env, folder, dispose } = await freshProfile({});
  onTestFinished(dispose);
  writeFileSync(join(folder, 'arsip.db'), 'not a database '.repeat(100));
  await expect(openApp(parseSettings({ ...env, ARSIP_DATA: folder }))).rejects.toThrow(/arsip\.db.*restore a backup/);
});

test('an office that moved to MongoDB does not fall back to its old SQLite file', async () => {
  const settings = await stoppedOnSqlite();
  await markStore({ ...settings, MONGODB_URL: 'mongodb://sample/arsip' });
  await expect(openApp(settings)).rejects.toThrow('MONGODB_URL is not set');
});

test('nothing starts on half of a restore', async () => {
  const office = await openOffice();
  onTestFinished(office.close);
  await restoringIn(office.app.store).insert({ id: 'noon' });
  await expect(openApp(office.app.settings)).rejects.toThrow('run `arsip restore` again');
});

test('two admins who demote each other at once leave one', async () => {
  const office = await openOffice();
  onTestFinished(office.close);
  const [one, other] = [await office.person({ role: 'admin' }), await office.person({ role: 'admin' })];
  await Promise.all([
    one.request('PATCH', `/api/admin/people/${other.id}`, { role: 'member' }),
    other.request('PATCH', `/api/admin/people/${one.id}`, { role: 'member' }),
  ]);
  expect(await office.app.people.admins()).not.toEqual([]);
});

test('a write that can never succeed is given up', async () => {
  const office = await openOffice();
  onTestFinished(office.close);
  const samples = office.app.store.collection({ name: 'samples' });
  await samples.insert({ id: 'one' });
  await expect(update(samples, 'one', () => ({ rev: -1 }))).rejects.toThrow('given up');
});
