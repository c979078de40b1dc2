import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openDatabase } from '../../src/platform/sqlite/database.ts';
import { openOffice } from '../support/office.ts';

test('verify names a running total that is wrong, and reindex mends it', async () => {
  const office = await openOffice();
  onTestFinished(office.close);
  const person = await office.person();
  await person.file({ total: '5' });
  await office.app.search.catchUp();
  const db = openDatabase(join(office.env.ARSIP_DATA, 'arsip.db'), { durable: true });
  db.exec('UPDATE "documents.tally.vendor" SET "total.low" = 1');
  db.close();

  expect(await office.cli('verify')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('running totals by vendor'),
  });
  await office.cli('reindex');
  expect(await office.app.documents.repository.records.tallies.wrong()).toEqual([]);
});
