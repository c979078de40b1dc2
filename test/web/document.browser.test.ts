import type { Page } from 'playwright-core';
import { afterAll, expect, test } from 'vitest';
import { inspect, openBrowser } from '../support/browser.ts';
import { formOf } from '../support/client.ts';
import { openOffice } from '../support/office.ts';
import { samplePdf, sampleText } from '../support/samples.ts';

const office = await openOffice();
const browser = await openBrowser(office);
afterAll(async () => {
  await browser.close();
  await office.close();
});

const field = (page: Page, label: string) => page.getByLabel(label, { exact: true });
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const stored = async (person, { callCode }) => (await person.get(`/api/documents/${callCode}`)).body;
const open = (person, { callCode }, options?) => browser.visit(person, `/documents/${callCode}`, options);

test('the original is zoomed, turned and paged beside its fields', async () => {
  const person = await office.person();
  const bytes = await samplePdf([{ tax: '6.40' }, { lines: ['Terms of sale'] }]);
  const page = await open(person, (await person.send({ name: 'receipt.pdf', bytes })).documents[0]);
  const picture = page.getByRole('region', { name: 'Original' }).locator('img');
  await expect.poll(() => picture.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
  await page.locator('canvas').waitFor();
  await inspect(page, 'document');

  const fitted = await picture.boundingBox();
  await button(page, 'Zoom in').click();
  expect((await picture.boundingBox()).height).toBeGreaterThan(fitted.height * 1.4);
  await button(page, 'Rotate').click();
  const turned = await picture.boundingBox();
  expect(turned.width / turned.height).toBeCloseTo(fitted.height / fitted.width, 1);
  await button(page, 'Next page').click();
  expect(await picture.getAttribute('src')).toContain('page=2');
  expect(await button(page, 'Next page').isDisabled()).toBe(true);
  await button(page, 'Text as read').click();
  await page.getByText('Terms of sale').waitFor();
});

test("a correction becomes a version that spares another's change, and can be undone", async () => {
  const person = await office.person();
  const document = await person.file({ vendor: 'Sample Fuel', total: '45.50' });
  const page = await open(person, document);
  await field(page, 'Total').fill('1,054.50');
  await button(page, 'Add a line').click();
  await field(page, 'Item 1').fill('Diesel');
  await person.post(`/api/documents/${document.callCode}/versions`, { number: 'A-17' });
  await expect.poll(() => field(page, 'Number').inputValue()).toBe('A-17');
  await button(page, 'Save').click();

  await page.locator('ins', { hasText: '$1,054.50' }).waitFor();
  expect(await page.locator('del').allInnerTexts()).toEqual(['$45.50']);
  expect(await stored(person, document)).toMatchObject({
    total: '1054.50',
    number: 'A-17',
    items: [{ description: 'Diesel' }],
  });
  await button(page, 'Undo my last change').click();
  await expect.poll(() => field(page, 'Total').inputValue()).toBe('45.50');
});

test('an amount is read as the person writes it, and one that could be taken two ways is not saved', async () => {
  const person = await office.person({ locale: 'id-ID', currency: 'IDR' });
  const document = await person.file({ vendor: 'Warung Contoh', total: '15000' });
  const page = await open(person, document);
  await field(page, 'Total').fill('50,000');
  await page.keyboard.press('Enter');
  await page.getByText('Tulis jumlah seperti 1.234,50').waitFor();
  await field(page, 'Total').fill('50.000');
  await page.getByText('Rp50.000').waitFor();
  await button(page, 'Tambah baris').click();
  await page.getByLabel('Barang 1').fill('Amplop');
  await page.getByLabel('Jml 1').fill('1.000');
  await page.keyboard.press('Enter');
  await expect
    .poll(() => stored(person, document))
    .toMatchObject({ total: '50000.00', items: [{ quantity: 1000 }], revision: 1 });
});

test('leaving with unsaved edits asks first', async () => {
  const person = await office.person();
  const page = await open(person, await person.file());
  await field(page, 'Vendor').fill('Sample Cafe');
  await page.getByRole('link', { name: 'Back' }).click();
  await button(page, 'Cancel').click();
  await page.getByRole('dialog').waitFor({ state: 'hidden' });
  expect(await field(page, 'Vendor').inputValue()).toBe('Sample Cafe');
});

test('a link is added, drawn in the graph, followed and removed', async () => {
  const person = await office.person();
  await person.file({ title: 'Order of chairs', topic: 'SO', number: '77' });
  const page = await open(person, await person.file({ title: 'Invoice for chairs', topic: 'FIN-01' }));
  await button(page, 'Add a link').click();
  await field(page, 'Other document').fill('order');
  await page.getByText(/Order of chairs ·/).click();
  await inspect(page, 'document-link');
  await button(page, 'Link').click();

  const graph = page.getByRole('region', { name: 'Relations' });
  await graph.getByText('Order of chairs').waitFor({ state: 'attached' });
  await page
    .getByRole('region', { name: 'Links' })
    .getByRole('link', { name: /Order of chairs/ })
    .click();
  await page.getByText('Referred to by').waitFor();
  await button(page, 'Remove the link').click();
  await page.getByText('No links').waitFor();
});

test('a click on a vendor in the graph brings in its other documents, and a double click lists them', async () => {
  const person = await office.person();
  await person.file({ title: 'Earlier purchase', vendor: 'Sample Timber' });
  const page = await open(person, await person.file({ vendor: 'Sample Timber' }));
  const canvas = page.locator('canvas');
  // The vendor is the one orange shape, and its middle is the mean of its pixels.
  const findVendor = () =>
    canvas.evaluate((element) => {
      const { data, width } = element.getContext('2d').getImageData(0, 0, element.width, element.height);
      const orange = [...Array(data.length / 4).keys()].filter(
        (at) => data[at * 4] === 0xd9 && data[at * 4 + 2] === 0x1f,
      );
      const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
      return { x: mean(orange.map((at) => at % width)), y: mean(orange.map((at) => at / width)) };
    });
  async function press(clickCount: number) {
    const position = await findVendor();
    if (!Number.isNaN(position.x)) await canvas.click({ position, clickCount });
  }

  await expect.poll(() => press(1).then(() => page.getByRole('link', { name: 'Open Sample Timber' }).count())).toBe(1);
  await page.getByText('Earlier purchase').waitFor({ state: 'attached' });
  // The drawing still moves, so a press may miss. One that hit may take the canvas away under the next.
  async function openVendor() {
    if (!page.url().includes('vendor=')) await press(2).then(() => page.waitForURL(/vendor=/, { timeout: 3000 }));
    return page.url();
  }
  page.setDefaultTimeout(5000);
  await expect.poll(openVendor).toContain('Sample+Timber');
});

test('a typed expense takes a file later, and is voided and restored', async () => {
  const person = await office.person();
  const document = await person.file({ vendor: 'Sample Hardware' });
  const page = await open(person, document);
  const chooser = page.waitForEvent('filechooser');
  await button(page, 'Add a file').click();
  await (await chooser).setFiles({ name: 'receipt.txt', mimeType: 'text/plain', buffer: Buffer.from(sampleText()) });
  await expect.poll(() => field(page, 'Total').inputValue()).toBe('86.40');

  await button(page, 'Void').click();
  await button(page, 'Restore').click();
  await expect.poll(() => stored(person, document)).toMatchObject({ status: 'filed', revision: 3 });
});

test.each([
  ['page.html', '<!doctype html><h1>Sample</h1><img src=x onerror=console.error(1)>'],
  ['drawing.svg', '<svg xmlns="http://www.w3.org/2000/svg" onload="console.error(1)"><text>Sample</text></svg>'],
])('%s is never rendered, and markup in a field stays text', async (name, bytes) => {
  const person = await office.person();
  const markup = '<img src=x onerror=console.error(1)>';
  const document = await person.file({ title: markup, vendor: markup, items: [{ description: markup }] });
  await person.post(`/api/documents/${document.callCode}/versions`, formOf({ file: { name, bytes } }));
  const page = await browser.visit(person, '/vendors');
  await page.getByRole('link', { name: markup }).click();
  await page.getByRole('heading', { name: 'Documents' }).waitFor();
  await page.getByRole('link', { name: markup }).click();
  await page.getByRole('heading', { name: markup }).waitFor();
  await page.locator('canvas').waitFor();
  expect(await page.locator('img[src=x]').count()).toBe(0);

  const download = page.waitForEvent('download');
  await page.evaluate((path) => location.assign(path), `/api/documents/${document.callCode}/file`);
  expect((await download).suggestedFilename()).toBe(name);
});

test("another person's document is not there", async () => {
  const document = await (await office.person()).file({ vendor: 'Sample Secret' });
  const page = await open(await office.person(), document, { expectedErrors: /status of 404/ });
  await page.getByRole('alert').waitFor();
  expect(await page.getByText('Sample Secret').count()).toBe(0);
});
