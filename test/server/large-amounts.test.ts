import { afterAll, expect, test } from 'vitest';
import { update } from '../../src/platform/store/records.ts';
import { findingsIn } from '../support/findings.ts';
import { openOffice } from '../support/office.ts';

const office = await openOffice();
afterAll(office.close);
const admin = await office.person({ role: 'admin' });

test('an amount over the limit is refused with the limit, and one at it is kept', async () => {
  const over = await admin.post('/api/documents', { title: 'Sample', topic: 'FIN-02', total: '90071992547409.91' });
  expect([over.status, over.body.error.message]).toEqual([422, expect.stringContaining('9999999999999.99')]);
  expect((await admin.file({ total: '9999999999999.99', currency: 'IDR' })).total).toBe('9999999999999.99');
});

test('a file whose total is over the limit is filed without it', async () => {
  const { documents } = await admin.send({ name: 'a.txt', bytes: 'SAMPLE SHOP\nTOTAL $90,071,992,547,409.91\n' });
  expect(documents).toMatchObject([{ total: null }]);
});

test('amounts that were stored before the limit add up exactly, and can be corrected', async () => {
  const date = new Date().toISOString().slice(0, 10);
  const codes = [];
  for (const vendor of ['Sample A', 'Sample B', 'Sample C']) {
    const { callCode } = await admin.file({ vendor, date, total: '1.00' });
    const total = Number.MAX_SAFE_INTEGER;
    await update(office.app.documents.repository.records, callCode, ({ versions: [first] }) => ({
      total,
      versions: [{ ...first, changes: { ...first.changes, total } }],
    }));
    codes.push(callCode);
  }
  expect((await admin.get('/api/documents/totals?currency=USD')).body.totals).toMatchObject([
    { total: '270215977642229.73' },
  ]);
  expect(JSON.stringify((await admin.get('/api/dashboard')).body)).toContain('270215977642229.73');
  expect((await admin.say('how much did we spend this year?')).text).toContain('$270,215,977,642,229.73');
  expect((await admin.say('average spending by vendor')).text).toContain('$90,071,992,547,409.91');
  expect((await admin.post(`/api/documents/${codes[0]}/versions`, { voided: true })).body.status).toBe('void');
  expect((await admin.post(`/api/documents/${codes[1]}/versions`, { total: '9.00' })).body.total).toBe('9.00');
  expect(await findingsIn(office)).toEqual([]);
});
