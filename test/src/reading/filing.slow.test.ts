import sharp from 'sharp';
import { afterAll, expect, test } from 'vitest';
import { openOffice } from '../../support/office.ts';
import { samplePdf, samplePhoto, sampleText } from '../../support/samples.ts';

const office = await openOffice({ ARSIP_OCR_WORKERS: '1' });
afterAll(office.close);

test('a photo sent in chat is filed, and its original comes back byte for byte', async () => {
  const sender = await office.person();
  const bytes = await samplePhoto({}, 'jpeg');
  const { documents } = await sender.send({ name: 'scan.txt', bytes });
  expect(documents).toMatchObject([{ vendor: 'Sample Hardware', date: '2026-03-14', total: '86.40', status: 'filed' }]);
  expect((await sender.get(`/api/documents/${documents[0].callCode}/file`)).bytes.equals(bytes)).toBe(true);
});

test('a blurred photo is kept for review, and an admin hears of the better reader', async () => {
  const admin = await office.person({ role: 'admin' });
  const bytes = await sharp(await samplePhoto())
    .blur(12)
    .toBuffer();
  const { documents, text } = await admin.send({ name: 'blurred.png', bytes });
  expect(documents).toMatchObject([{ total: null, status: 'review' }]);
  expect(text).toContain('models pull ocr');
});

test('each bad file is named with its reason, and the good one beside them is filed', async () => {
  const sender = await office.person();
  const { documents, text } = await sender.send([
    { name: 'nothing.jpg', bytes: '' },
    { name: 'half.jpg', bytes: (await samplePhoto({}, 'jpeg')).subarray(0, 3000) },
    { name: 'locked.pdf', bytes: await samplePdf({}, { userPassword: 'sample' }) },
    { name: 'program.png', bytes: '\x7fELF\x02\x01\x01\0\0\0sample' },
    { name: 'good.txt', bytes: sampleText() },
  ]);
  for (const line of [
    /nothing\.jpg.*empty/,
    /half\.jpg.*cut off/,
    /locked\.pdf.*password/,
    /program\.png.*unsupported/,
  ])
    expect(text).toMatch(line);
  expect(documents).toMatchObject([{ total: '86.40' }]);
});

test('a vendor that a person named once is known by its tax id, to those who may see that document', async () => {
  const [sender, stranger] = [await office.person(), await office.person()];
  const slip = (total: string) => ({
    name: 'slip.txt',
    bytes: `VAT No: 987 6543 21\nDate: 2026-03-14\nTotal  $${total}\nVisa  $${total}\n`,
  });
  const [first] = (await sender.send(slip('5.00'))).documents;
  expect(first).toMatchObject({ vendor: null, doubts: ['vendor'] });
  await sender.post(`/api/documents/${first.callCode}/versions`, { vendor: 'Logo Only Cafe' });

  expect((await sender.send(slip('7.25'))).documents).toMatchObject([{ vendor: 'Logo Only Cafe', doubts: [] }]);
  expect((await stranger.send(slip('9.10'))).documents).toMatchObject([{ vendor: null }]);
});
