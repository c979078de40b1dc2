import { afterAll, expect, test } from 'vitest';
import { openOffice } from '../../support/office.ts';
import { samplePdf } from '../../support/samples.ts';

const office = await openOffice({ ARSIP_OCR_WORKERS: '1' });
afterAll(office.close);
const admin = await office.person({ role: 'admin' });
const owner = await office.person();

/** A receipt as a weak reader left it: a wrong total in doubt, and a wrong day. */
async function misread(number: string, total: string) {
  const [{ callCode }] = (await owner.send({ name: 'a.pdf', bytes: await samplePdf({ number, total }) })).documents;
  const fields = { total: '1.00', date: '2026-03-01' };
  const revision = { cause: `weak:${number}`, read: true, fields, doubts: ['total', 'duplicate'] };
  await office.app.documents.revise(await office.app.people.viewer(owner.id), callCode, revision);
  return callCode;
}
const documentAt = async (callCode: string) => (await owner.get(`/api/documents/${callCode}`)).body;

test("flagged files are read again once, never over a person's value", async () => {
  const callCode = await misread('7001', '86.40');
  await owner.post(`/api/documents/${callCode}/versions`, { date: '2026-03-02' });
  expect((await owner.post('/api/admin/reread')).status).toBe(403);
  expect((await admin.post('/api/admin/reread')).body).toEqual({ waiting: 1 });
  await expect
    .poll(() => documentAt(callCode))
    .toMatchObject({ total: '86.40', date: '2026-03-02', doubts: ['duplicate'] });
  expect((await admin.post('/api/admin/reread')).body).toEqual({ waiting: 0 });
});

test('one document is read again in chat, which says what changed', async () => {
  const callCode = await misread('7002', '12.50');
  expect((await owner.say(`read ${callCode} again`)).text).toContain('total $1.00 → $12.50');
  expect((await owner.say('baca ulang')).text).toMatch(/tidak ada yang perlu diubah|nothing to change/);
  await owner.say('taxi $9');
  expect((await owner.say('rescan it')).text).toContain('has no photo or PDF');
});

test('each field says where it was read, until the file is another', async () => {
  const callCode = await misread('7003', '33.10');
  const spots = async () => (await owner.get(`/api/documents/${callCode}/spots`)).body.spots;
  const { vendor, total } = await spots();
  expect([vendor.page, total.page]).toEqual([1, 1]);
  expect(vendor.top).toBeLessThan(total.top);
  const form = new FormData();
  form.set('file', new Blob(['A note']), 'note.txt');
  await owner.post(`/api/documents/${callCode}/versions`, form);
  expect(await spots()).toEqual({});
});
