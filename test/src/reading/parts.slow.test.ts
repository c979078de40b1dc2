/** Files that hold other documents, files that are kept unread, and photos that are joined. */
import { afterAll, describe, expect, test } from 'vitest';
import { sha256 as sha256Of } from '../../../src/lib/ids.ts';
import { verifyFiles } from '../../../src/upkeep/verify-files.ts';
import { formOf } from '../../support/client.ts';
import { openOffice } from '../../support/office.ts';
import {
  htmlTable,
  INVOICE_HEAD,
  INVOICE_TABLE,
  mailOf,
  openDocumentOf,
  openDocumentTable,
  sampleHtml,
  sampleUbl,
  zipOf,
} from '../../support/office-files.ts';
import { samplePdf, samplePhoto, sampleText } from '../../support/samples.ts';

const office = await openOffice({ ARSIP_OCR_WORKERS: '1' });
afterAll(office.close);
const invoice = (number: string, total: string) => ({ title: 'INVOICE', number, total });
const download = async (person, path: string) => (await person.get(`/api/documents/${path}`)).bytes;

test('the invoice in a mail is filed, and both come back byte for byte', async () => {
  const sender = await office.person();
  const pdf = await samplePdf(invoice('A-100', '10.00'));
  const mail = mailOf({ files: { 'März.pdf': pdf } });
  const { documents } = await sender.send({ name: 'mail.eml', bytes: mail });
  expect(documents).toMatchObject([{ total: '10.00', file: { name: 'März.pdf', sources: [{ name: 'mail.eml' }] } }]);
  const [{ callCode }] = documents;
  expect([await download(sender, `${callCode}/file`), await download(sender, `${callCode}/file?source=0`)]).toEqual([
    pdf,
    mail,
  ]);
  expect((await sender.send({ name: 'again.pdf', bytes: pdf })).text).toMatch(/You filed this/);
});

test('an upload of a ZIP says what became of each file in it', async () => {
  const sender = await office.person({ locale: 'id-ID', currency: 'USD' });
  const bytes = await zipOf({
    'cut.pdf': '%PDF-1.4',
    'in/a.txt': sampleText(),
    'b.xml': sampleUbl(),
    'plan.dwg': '\x01\x02\x03 sample',
  });
  const { uploadId } = (
    await sender.post('/api/documents/upload-receipt', formOf({ receipt: { name: 'all.zip', bytes } }))
  ).body;
  await office.app.uploads.finished(await office.app.people.viewer(sender.id), uploadId);
  const { body } = await sender.get(`/api/uploads/${uploadId}`);
  expect(body).toMatchObject({
    status: 'done',
    callCode: body.parts[1].callCode,
    parts: [
      { name: 'cut.pdf', status: 'failed', error: expect.stringMatching(/terpotong/) },
      { name: 'a.txt', outcome: 'filed' },
      { name: 'b.xml', outcome: 'filed' },
      { name: 'plan.dwg', outcome: 'filed', unread: true },
    ],
  });
});

test('a PDF of two invoices becomes two documents, however often it is sent', async () => {
  const sender = await office.person();
  const file = { name: 'scan.pdf', bytes: await samplePdf([invoice('A-100', '10.00'), invoice('B-200', '20.00')]) };
  const { documents, text } = await sender.send(file);
  expect([text, documents]).toMatchObject([
    expect.stringContaining('$30.00'),
    [{ total: '10.00' }, { total: '20.00' }],
  ]);
  expect((await sender.get(`/api/documents/${documents[1].callCode}/pages`)).body.count).toBe(1);
  expect(await download(sender, `${documents[1].callCode}/file?source=0`)).toEqual(file.bytes);
  await sender.post(`/api/documents/${documents[0].callCode}/versions`, { total: '11' });
  expect((await sender.send(file)).text.match(/You filed this/g)).toHaveLength(2);
});

test('erasing what came in a mail inside a ZIP leaves neither behind', async () => {
  const admin = await office.person({ role: 'admin' });
  const bytes = await zipOf({ 'mail.eml': mailOf({ files: { 'a.txt': sampleText({ total: '77.70' }) } }) });
  const [{ callCode, file }] = (await admin.send({ name: 'all.zip', bytes })).documents;
  await admin.post(`/api/documents/${callCode}/erase`, { reason: 'Sample' });
  for (const { sha256 } of [file, ...file.sources, { sha256: sha256Of(bytes) }])
    await expect
      .poll(() =>
        office.app.files.open(sha256).then(
          (stream) => stream.destroy() && 'kept',
          ({ code }) => code,
        ),
      )
      .toBe('file.missing');
  for await (const { kind } of verifyFiles(office.app)) expect(kind).not.toBe('missing file');
});

test.each([
  ['receipt.html', sampleHtml().replace('<body>', '<body><script>alert(1)</script>'), '432.00'],
  ['invoice.xml', sampleUbl(), '5000.00'],
  ['logo.svg', '<svg xmlns="http://www.w3.org/2000/svg" onload="alert(1)"/>', null],
])('%s is kept as it came, and is never served as a page', async (name, bytes, total) => {
  const sender = await office.person();
  const { documents, text } = await sender.send({ name, bytes });
  expect(documents).toMatchObject([{ total, status: 'filed' }]);
  expect(/unread/.test(text)).toBe(total === null);
  const { headers } = await sender.open('GET', `/api/documents/${documents[0].callCode}/file`);
  expect([headers.get('content-type'), headers.get('content-disposition')]).toEqual([
    'text/plain',
    `attachment; filename="${name}"`,
  ]);
  expect(String(await download(sender, `${documents[0].callCode}/file`))).toBe(bytes);
  expect((await sender.get(`/api/documents/${documents[0].callCode}/picture`)).status).toBe(total ? 200 : 404);
});

test('a sheet is filed when it is an invoice, and previewed for import when it is a list', async () => {
  const sender = await office.person();
  const sheetOf = (rows: string[][]) => openDocumentOf('spreadsheet', openDocumentTable(rows));
  const paper = await sheetOf([...INVOICE_HEAD.map((line) => [line]), ['Description', 'Amount'], ...INVOICE_TABLE]);
  expect((await sender.send({ name: 'invoice.ods', bytes: paper })).documents).toMatchObject([{ total: '432.00' }]);
  const list = [
    ['Date', 'Vendor', 'Total'],
    ['2026-03-16', 'Corner Cafe', '12.50'],
    ['2026-03-17', 'Metro Taxi', '18.00'],
  ];
  for (const file of [
    { name: 'list.ods', bytes: await sheetOf(list) },
    { name: 'list.html', bytes: htmlTable(list) },
  ])
    expect(await sender.send(file)).toMatchObject({ documents: [], text: expect.stringMatching(/2 new/) });
});

describe('two photos of a long receipt', async () => {
  const items = [
    ['Wood screws', '40.00'],
    ['Garden hose', '25.00'],
    ['Paint roller', '15.00'],
    ['Wood glue', '6.40'],
  ];
  const lines = sampleText({ items }).split('\n');
  const photos = [
    { name: 'top.png', bytes: await samplePhoto({ lines: lines.slice(0, 10) }) },
    { name: 'foot.png', bytes: await samplePhoto({ lines: lines.slice(8) }) },
  ];
  const whole = {
    vendor: 'Sample Hardware',
    total: '86.40',
    items: items.map(([, amount]) => ({ amount })),
    status: 'filed',
  };

  test('are one document when their caption says so', async () => {
    const sender = await office.person();
    const { documents } = await sender.send(photos, 'satu struk, perkakas');
    expect(documents).toMatchObject([{ ...whole, title: 'perkakas' }]);
    expect(await download(sender, `${documents[0].callCode}/file?source=1`)).toEqual(photos[1].bytes);
  });

  test('can be joined afterwards, and then count once', async () => {
    const sender = await office.person();
    const parts = await sender.send(photos);
    expect(parts.buttons.map(({ label }) => label)).toContain('These are one receipt');
    expect((await sender.say('please join them')).documents).toMatchObject([
      { ...whole, callCode: parts.documents[0].callCode },
    ]);
    expect((await sender.get('/api/documents/totals')).body).toMatchObject({ count: 1, totals: [{ total: '86.40' }] });
  });

  test('are all that can be joined', async () => {
    const sender = await office.person();
    const callCodes = [(await sender.file({ total: '1' })).callCode, (await sender.file({ total: '2' })).callCode];
    expect(await sender.post('/api/documents/join', { callCodes })).toMatchObject({
      status: 422,
      body: { error: { code: 'join.no_photo' } },
    });
  });
});
