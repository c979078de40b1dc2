import { expect, onTestFinished, test } from 'vitest';
import { openPlatform, openRecords } from '../../../server/platform.ts';
import { MIGRATIONS } from '../../../src/migrations.ts';
import { parseSettings } from '../../../src/platform/settings.ts';
import { FORMAT_VERSION, migrate } from '../../../src/platform/store/format.ts';
import { freshProfile } from '../../support/profile.ts';

async function emptyStore() {
  const profile = await freshProfile();
  const settings = parseSettings(profile.env);
  const { store, close } = await openRecords(settings);
  onTestFinished(() => close().then(profile.dispose));
  const meta = store.collection({ name: 'meta' });
  return { settings, store, meta, version: async () => (await meta.get('format')).version };
}

test('there is a migration up to each format', () => {
  expect(MIGRATIONS).toHaveLength(FORMAT_VERSION - 1);
});

test('a new store is stamped with the newest format and runs no migration', async () => {
  const { store, version } = await emptyStore();
  await migrate(store, [() => Promise.reject(new Error('It ran'))]);
  expect(await version()).toBe(2);
});

test('migrations run in order, and one that was cut short runs again at the next start', async () => {
  const { store, version } = await emptyStore();
  await migrate(store, []);
  const ran = [];
  const step = (name) => async () => void ran.push(name);
  await expect(migrate(store, [step('a'), () => Promise.reject(new Error('Cut short'))])).rejects.toThrow('Cut short');
  expect(await version()).toBe(2);
  await migrate(store, [step('a'), step('b'), step('c')]);
  expect([ran, await version()]).toEqual([['a', 'b', 'c'], 4]);
});

test('data of a newer format is refused untouched', async () => {
  const { settings, store, meta } = await emptyStore();
  const stamp = await meta.insert({ id: 'format', version: FORMAT_VERSION + 1 });
  await expect(openPlatform(settings)).rejects.toThrow('upgrade Arsip');
  expect([await store.collectionNames(), await meta.find()]).toEqual([['meta'], [stamp]]);
});
