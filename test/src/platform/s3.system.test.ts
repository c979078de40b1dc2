import { join } from 'node:path';
import { Readable } from 'node:stream';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { OTHER_CHECKS } from '../../../server/checkup.ts';
import { sha256 } from '../../../src/lib/ids.ts';
import { readFileBytes } from '../../../src/platform/files/files.ts';
import { openFolderFiles } from '../../../src/platform/files/folder.ts';
import { startSeaweed } from '../../services/seaweed.ts';
import { filesContract } from '../../support/contracts/files.ts';
import { openOffice } from '../../support/office.ts';
import { openTwice } from '../../support/platforms.ts';

const seaweed = await startSeaweed();
afterAll(seaweed.dispose);
const bucket = await seaweed.newBucket();
const inFolder = (folder: string) => ({ ...bucket, S3_URL: `${bucket.S3_URL}/${folder}` });
const [here, there] = await openTwice(bucket);

describe('the files port', () => filesContract(here, there));

test('a listing goes on past its first thousand, and keeps to its folder', async () => {
  const [{ files }] = await openTwice(inFolder('many/files'));
  const texts = Array.from({ length: 1003 }, (_, at) => `sample ${at}`);
  for (let at = 0; at < texts.length; at += 25)
    await Promise.all(texts.slice(at, at + 25).map((text) => files.put(Buffer.from(text))));
  expect(await Readable.from(files.list()).toArray()).toEqual(texts.map(sha256).sort());
  expect(await Readable.from(here.files.list()).toArray()).not.toContain(sha256('sample 0'));
});

const RECEIPT = 'Sample Cafe\n2025-03-04\nCoffee $4.50\nTOTAL $4.50\n';

function upload(person, text: string) {
  const form = new FormData();
  form.set('receipt', new File([text], 'receipt.txt'));
  return person.post('/api/documents/upload-receipt', form);
}

test('an office keeps its originals there, still reads its earlier ones, and loses nothing in an outage', async () => {
  const office = await openOffice(inFolder('office'));
  onTestFinished(office.close);
  const admin = await office.person({ role: 'admin' });
  const earlier = openFolderFiles(join(office.env.ARSIP_DATA, 'files'));
  const old = await earlier.put(Buffer.from('from before the bucket'));
  expect(String(await readFileBytes(office.app.files, old.sha256))).toBe('from before the bucket');
  await office.app.files.remove(old.sha256);

  const original = (callCode: string) => admin.get(`/api/documents/${callCode}/file`);
  async function file(text: string): Promise<string> {
    const { uploadId } = (await upload(admin, text)).body;
    return vi.waitUntil(async () => (await admin.get(`/api/uploads/${uploadId}`)).body.callCode, { timeout: 60_000 });
  }
  const first = await file(RECEIPT);
  expect((await original(first)).body).toBe(RECEIPT);
  expect(await Readable.from(earlier.list()).toArray()).toEqual([]);

  await seaweed.stop();
  const later = RECEIPT.replaceAll('4.50', '7.25');
  for (const { status, body } of [await upload(admin, later), await original(first)])
    expect([status, body.error.message]).toEqual([503, 'S3 is not answering. Try again in a moment.']);
  expect((await admin.say('taxi $12')).documents).toMatchObject([{ total: '12.00' }]);

  await seaweed.start();
  await expect.poll(async () => (await original(first)).body, { timeout: 90_000 }).toBe(RECEIPT);
  expect((await original(await file(later))).body).toBe(later);
  expect(await office.cli('verify')).toMatchObject({ code: 0 });
});

test('the doctor tries the bucket, and names a wrong key without showing it', async () => {
  expect(await OTHER_CHECKS.s3(here.settings)).toContain('can be written');
  const failure = await OTHER_CHECKS.s3({ ...here.settings, S3_SECRET_KEY: 'sample-wrong' }).catch(String);
  expect(failure).toMatch(/SignatureDoesNotMatch.*S3_SECRET_KEY/);
  expect(failure).not.toContain('sample-wrong');
});
