import { expect, onTestFinished, test } from 'vitest';
import { openApp } from '../../../server/app.ts';
import { parseSettings } from '../../../src/platform/settings.ts';
import { addPerson } from '../../support/office.ts';
import { freshProfile } from '../../support/profile.ts';

test('an empty MongoDB does not hide the data that is still in SQLite', async () => {
  const { env, dispose } = await freshProfile();
  onTestFinished(dispose);
  const embedded = await openApp(parseSettings({ ARSIP_DATA: env.ARSIP_DATA }));
  await addPerson(embedded);
  await embedded.close();
  await expect(openApp(parseSettings(env))).rejects.toThrow(/your data is in .*arsip\.db/);
});
