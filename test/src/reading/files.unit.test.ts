import { crc32 } from 'node:zlib';
import iconv from 'iconv-lite';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { LIMITS } from '../../../src/lib/limits.ts';
import { priced, samplePdf, samplePhoto, sampleText } from '../../support/samples.ts';
import { openReader } from './reader.ts';

const reader = openReader();
const half = (bytes: Buffer) => bytes.subarray(0, bytes.length >> 1);

/** A small PNG whose header claims 30,000 pixels each way. */
async function pixelBomb() {
  const png = await samplePhoto();
  for (const offset of [16, 20]) png.writeUInt32BE(30_000, offset);
  png.writeUInt32BE(crc32(png.subarray(12, 29)), 29);
  return png;
}

test.each([
  ['an empty file', /empty/, () => ''],
  ['a file of blanks', /empty/, () => '\uFEFF \r\n'],
  ['half a JPEG', /cut off/, async () => half(await samplePhoto({}, 'jpeg'))],
  ['half a PNG', /cut off/, async () => half(await samplePhoto())],
  ['half a WebP', /cut off/, async () => half(await samplePhoto({}, 'webp'))],
  ['half a PDF', /cut off/, async () => half(await samplePdf())],
  ['a locked PDF', /password/, () => samplePdf({}, { userPassword: 'sample' })],
  ['too many bytes', /larger than 50 MB/, () => Buffer.alloc(LIMITS.documentBytes + 1, 'a')],
  ['too many pixels', /30000 × 30000 pixels/, pixelBomb],
  ['too many pages', /201 pages/, () => samplePdf(Array(201).fill({ lines: ['Sample'] }))],
  ['the start of a zip archive', /cut off/, () => 'PK\x03\x04sample'],
  ['a program', /unsupported/, () => '\x7fELF\x02\x01\x01\0\0\0sample'],
  ['nothing but zeros', /unsupported/, () => Buffer.alloc(4096)],
])('%s is refused with the reason', async (_, reason, make) => {
  await expect(reader.read(await make())).rejects.toMatchObject({
    message: expect.stringMatching(reason),
    code: expect.any(String),
  });
});

test.each([
  ['utf-8', true],
  ['utf-16le', true],
  ['utf-16be', true],
  ['utf-16le', false],
  ['utf-32le', true],
  ['windows-1252', false],
])('text in %s is read (byte-order mark: %s)', async (encoding, addBOM) => {
  const text = sampleText({ vendor: 'Café Müller', symbol: '€' }).replaceAll('\n', '\r\n');
  expect(await reader.read(iconv.encode(text, encoding, { addBOM }))).toMatchObject({
    text,
    vendor: 'Café Müller',
    total: '86.40',
    currency: 'EUR',
  });
});

test('a PDF is read across its pages, also when it only forbids editing', async () => {
  const first = { title: 'INVOICE', number: 'INV-7', total: null, items: [['Design', '700.00']] };
  const last = { lines: [priced('Printing', '200.00'), priced('Subtotal', '900.00'), priced('Total', '$900.00')] };
  expect(await reader.read(await samplePdf([first, last], { ownerPassword: 'sample' }))).toMatchObject({
    topic: 'FIN-01',
    vendor: 'Sample Hardware',
    number: 'INV-7',
    total: '900.00',
    items: [{ amount: '700.00' }, { amount: '200.00' }],
    doubts: [],
  });
});

test('a picture of a photo or of a page keeps within the size asked for', async () => {
  const pdf = await samplePdf([{}, {}]);
  for (const [bytes, page] of [
    [await samplePhoto(), undefined],
    [pdf, 2],
  ]) {
    const { format, width, height } = await sharp(await reader.picture(bytes, { maxPixels: 200, page })).metadata();
    expect([format, Math.max(width, height)]).toEqual(['jpeg', 200]);
  }
  for (const [bytes, page] of [
    [pdf, 3],
    [half(pdf), 1],
    [Buffer.from('A note'), 1],
  ])
    expect(await reader.picture(bytes, { maxPixels: 200, page })).toBeNull();
});
