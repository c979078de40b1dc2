import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openSqliteStore } from '../../../src/platform/store/sqlite.ts';
import { freshProfile } from '../../support/profile.ts';

test('after a clean stop, the database file holds everything without its log', async () => {
  const { folder, dispose } = await freshProfile();
  onTestFinished(dispose);
  const [original, copy] = ['original.db', 'copy.db'].map((name) => join(folder, name));
  const store = openSqliteStore(original);
  await store.collection({ name: 'samples' }).insert({ id: 'kept' });
  await store.close();

  copyFileSync(original, copy);
  const copied = openSqliteStore(copy);
  onTestFinished(copied.close);
  expect(await copied.collection({ name: 'samples' }).count()).toBe(1);
});
