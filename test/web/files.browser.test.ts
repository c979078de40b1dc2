import { afterAll, expect, test } from 'vitest';
import { inspect, openBrowser } from '../support/browser.ts';
import { openOffice } from '../support/office.ts';
import { mailOf, sampleUbl } from '../support/office-files.ts';
import { samplePdf, samplePhoto, sampleText } from '../support/samples.ts';

const office = await openOffice({ ARSIP_OCR_WORKERS: '1' });
const browser = await openBrowser(office);
afterAll(async () => {
  await browser.close();
  await office.close();
});

test('a field lights up the place that it was read from', async () => {
  const person = await office.person();
  const [{ callCode }] = (await person.send({ name: 'a.pdf', bytes: await samplePdf() })).documents;
  const page = await browser.visit(person, `/documents/${callCode}`);
  const mark = page.getByRole('region', { name: 'Original' }).locator('mark');
  await page.getByLabel('Vendor', { exact: true }).focus();
  await mark.waitFor();
  const vendor = await mark.boundingBox();
  await page.getByLabel('Total', { exact: true }).focus();
  await expect.poll(async () => (await mark.boundingBox()).y).toBeGreaterThan(vendor.y);
  await inspect(page, 'document-spot');
});

test('an e-invoice is shown as a page, and the mail that brought it can be downloaded', async () => {
  const person = await office.person();
  const [{ callCode }] = (
    await person.send({ name: 'mail.eml', bytes: mailOf({ files: { 'invoice.xml': sampleUbl() } }) })
  ).documents;
  const page = await browser.visit(person, `/documents/${callCode}`);
  const original = page.getByRole('region', { name: 'Original' });
  await expect
    .poll(() => original.locator('img').evaluate((picture: HTMLImageElement) => picture.naturalWidth), {
      timeout: 30_000,
    })
    .toBeGreaterThan(1000);
  await inspect(page, 'document-e-invoice');
  const download = page.waitForEvent('download');
  await original.getByRole('button', { name: 'mail.eml' }).click();
  expect((await download).suggestedFilename()).toBe('mail.eml');
});

test('ticked photos are put in order and joined into one receipt', async () => {
  const person = await office.person();
  const lines = sampleText().split('\n');
  await person.send([
    { name: 'a.png', bytes: await samplePhoto({ lines: lines.slice(7) }) },
    { name: 'b.png', bytes: await samplePhoto({ lines: lines.slice(0, 7) }) },
  ]);
  const page = await browser.visit(person, '/documents');
  await page.getByRole('checkbox', { name: 'Select all' }).click();
  await page.getByRole('button', { name: 'Join photos' }).click();
  await page.getByRole('button', { name: 'Move earlier' }).click();
  await inspect(page, 'documents-join');
  await page.getByRole('dialog').getByRole('button', { name: 'Join' }).click();
  await page.getByRole('heading', { name: 'Sample Hardware' }).waitFor({ timeout: 90_000 });
  await page.getByText('1 / 2').waitFor();
  expect(await page.locator('.sources button').allInnerTexts()).toEqual(['b.png', 'a.png']);
  await inspect(page, 'document-joined');
});
