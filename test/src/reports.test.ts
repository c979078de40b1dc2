import { afterAll, expect, test } from 'vitest';
import { update } from '../../src/platform/store/records.ts';
import { exported, pagesOf } from '../support/exports.ts';
import { openOffice } from '../support/office.ts';
import { samplePdf, sampleText } from '../support/samples.ts';
import { listen } from '../support/sse.ts';
import { unzip } from '../support/zip.ts';

const office = await openOffice();
afterAll(office.close);

test('a PDF report lists every match across pages, totals each currency and appends the receipts', async () => {
  const [person, other] = [await office.person(), await office.person()];
  const listed = [];
  for (let number = 0; number < 40; number++)
    listed.push(await person.file({ vendor: 'Café Žofie', total: '0.10', date: '2026-03-02' }));
  listed.push(await person.file({ vendor: 'Гостиница', total: '48', currency: 'EUR', date: '2026-03-31' }));
  const [receipt] = (await person.send({ name: 'receipt.pdf', bytes: await samplePdf() })).documents;
  await person.file({ vendor: 'Too Late', total: '7', date: '2026-04-01' });
  await other.file({ vendor: 'Not Theirs', total: '9', date: '2026-03-02' });

  const live = await listen(person, '/api/live');
  const pages = await pagesOf((await exported(person, 'pdf', { from: '2026-03-01', to: '2026-03-31' })).bytes);
  const text = pages.join(' ');
  for (const expected of ['$90.40', '€48.00', 'Café Žofie', 'Гостиница', ...listed.map(({ callCode }) => callCode)])
    expect(text).toContain(expected);
  expect(text).not.toMatch(/Too Late|Not Theirs/);
  expect(pages.length).toBeGreaterThan(2);
  expect(pages.at(-1)).toContain(receipt.callCode);
  await expect
    .poll(() => [...new Set(live.named('progress').map(({ status }) => status))])
    .toEqual(['queued', 'exporting', 'complete']);
  live.close();
});

test('the ZIP holds each original under its call code, and its index keeps text as text', async () => {
  const person = await office.person();
  const original = sampleText();
  const [{ callCode }] = (await person.send({ name: '../odd name.dat', bytes: original })).documents;
  await person.file({ vendor: '=SUM(A1), "Ltd"', total: '-5' });

  const entries = await unzip((await exported(person, 'zip')).bytes);
  expect(Object.keys(entries)).toEqual(['index.csv', `${callCode}.txt`]);
  expect(String(entries[`${callCode}.txt`])).toBe(original);
  expect(String(entries['index.csv'])).toMatch(/,"'=SUM\(A1\), ""Ltd""",.*,-5\.00,USD,/);
});

test("an export's link is its owner's alone, and expires", async () => {
  const [person, admin] = [await office.person(), await office.person({ role: 'admin' })];
  const { exportId, url } = await exported(person, 'zip');
  expect((await person.get('/api/notifications')).body.notifications).toMatchObject([{ type: 'success', link: url }]);
  expect((await admin.get(url)).status).toBe(404);
  await update(office.app.store.collection({ name: 'exports' }), exportId, () => ({
    expiresAt: '2020-01-01T00:00:00.000Z',
  }));
  expect((await person.get(url)).status).toBe(410);
});

test('"send me March as a PDF" returns the file in the chat', async () => {
  const person = await office.person();
  await person.file({ vendor: 'Sample Cafe', total: '12.30', date: '2026-03-09' });
  await person.file({ vendor: 'Sample Cafe', total: '99', date: '2026-05-09' });
  const { messageId, files, totals } = await person.say('send me March 2026 as a PDF');
  expect(totals).toMatchObject([{ total: '12.30', count: 1 }]);
  const [page] = await pagesOf((await person.get(`/api/chat/messages/${messageId}/files/${files[0].sha256}`)).bytes);
  expect(page).toContain('$12.30');
  expect((await person.say('zip my receipts from March 2026')).files).toMatchObject([{ mediaType: 'application/zip' }]);
});

test('a report is asked for in many ways, leaves sales out, and takes no expense for a request', async () => {
  const person = await office.person();
  await person.file({ vendor: 'Sample Cafe', total: '12.30', date: '2026-03-09' });
  await person.file({ topic: 'SO', vendor: 'Sample Buyer', total: '900', date: '2026-03-10' });
  for (const request of [
    'expense report for March 2026',
    'can you make a pdf of my Sample Cafe receipts?',
    'kirim laporan Maret 2026 dalam PDF',
  ]) {
    expect(await person.say(request), request).toMatchObject({
      totals: [{ total: '12.30' }],
      files: [{ mediaType: 'application/pdf' }],
    });
  }
  expect(await person.say('send me April 2026 as a PDF')).toMatchObject({
    text: expect.stringMatching(/^Nothing to send/),
    files: [],
  });
  expect((await person.say('PDF editor $12')).documents).toMatchObject([{ total: '12.00' }]);
});
