import type { Page } from 'playwright-core';
import { afterAll, expect, test } from 'vitest';
import { goesLive, inspect, openBrowser } from '../support/browser.ts';
import { openOffice } from '../support/office.ts';
import { samplePdf } from '../support/samples.ts';

const office = await openOffice();
const browser = await openBrowser(office);
afterAll(async () => {
  await browser.close();
  await office.close();
});

async function personWithDocuments(fields = {}) {
  const person = await office.person(fields);
  await person.file({ vendor: 'Sample Fuel', total: '45.50', date: '2026-03-02', category: 'Fuel' });
  await person.file({ vendor: 'Sample Fuel', total: '61.00', date: '2026-04-11', category: 'Fuel' });
  await person.file({ vendor: 'Warung Contoh', total: '150000', currency: 'IDR', date: '2026-04-12' });
  await person.send({ name: 'receipt.pdf', bytes: await samplePdf({ tax: '6.40' }) });
  return person;
}

const names = (page: Page) => page.getByRole('table').getByRole('link').allInnerTexts();
const totals = (page: Page) => page.getByRole('list', { name: 'Totals' }).locator('strong').allInnerTexts();

async function exported(page: Page, form: string, within = page.locator('main')) {
  const download = page.waitForEvent('download');
  await within.getByRole('button', { name: 'Export' }).click();
  await page.getByRole('menuitem', { name: form }).click();
  // Closed, so that the next export's toast is the only one.
  const toast = page.locator('.n-notification', { hasText: 'Your export is ready' });
  await toast.getByRole('button', { name: 'close' }).click();
  await toast.waitFor({ state: 'detached' });
  return Buffer.concat(await (await (await download).createReadStream()).toArray());
}

test('the table adds up each currency apart, opens a row in place and follows new filings', async () => {
  const person = await personWithDocuments();
  const page = await browser.visit(person, '/documents');
  await expect.poll(() => totals(page)).toEqual(expect.arrayContaining(['IDR\u00a0150,000', '$192.90']));
  await page.getByRole('button', { name: 'Details' }).first().click();
  await page.getByText('Wood screws').waitFor();
  await inspect(page, 'documents');

  await person.file({ vendor: 'Sample Taxi', total: '7.10' });
  await expect.poll(() => totals(page)).toContain('$200.00');
  expect((await names(page))[0]).toBe('Sample Taxi');
});

test('a question narrows the table, filters narrow it further, and both outlast a reload', async () => {
  const page = await browser.visit(await personWithDocuments({ role: 'manager', department: 'Sales' }), '/documents');
  await page.getByLabel('Search or ask').fill('how much did I spend at Sample Fuel?');
  await page.keyboard.press('Enter');
  await expect.poll(() => totals(page)).toEqual(['$106.50']);
  await page.getByRole('button', { name: 'Filters' }).click();
  await page.getByLabel('From').fill('2026-04-01');
  await expect.poll(() => totals(page)).toEqual(['$61.00']);

  await page.reload();
  await page.getByRole('status').getByText('$61.00').waitFor();
  await inspect(page, 'documents-search');
  await page.getByLabel('To', { exact: true }).fill('2026-04-02');
  await page.getByRole('button', { name: 'Show all' }).click();
  await expect.poll(() => names(page)).toHaveLength(4);
});

test('totals cover every match while the rows come a page at a time', async () => {
  const person = await office.person();
  for (let number = 0; number < 55; number++) await person.file({ vendor: 'Sample Cafe', total: '2.00' });
  for (const path of ['/documents', '/documents?q=receipts from Sample Cafe']) {
    const page = await browser.visit(person, path);
    await expect.poll(() => totals(page)).toEqual(['$110.00']);
    await page.getByRole('button', { name: 'Show more' }).click();
    await expect.poll(() => names(page)).toHaveLength(55);
  }
});

test('ticked documents are recategorised, voided and restored together', async () => {
  const person = await personWithDocuments();
  const page = await browser.visit(person, '/documents?vendor=Sample Fuel');
  const bar = page.getByRole('region', { name: 'Selection' });
  async function onAll(button: string) {
    // The action before this one ends by clearing the selection.
    await bar.waitFor({ state: 'hidden' });
    await page.getByRole('checkbox', { name: 'Select all' }).click();
    await bar.getByRole('button', { name: button }).click();
  }

  await onAll('Category');
  await inspect(page, 'documents-bulk');
  await page.getByRole('menuitem', { name: 'Supplies' }).click();
  await page.getByText('Changed 2 documents').waitFor();
  expect((await person.get('/api/documents?category=Supplies&vendor=Sample Fuel')).body.documents).toHaveLength(2);

  await onAll('Void');
  await page.getByRole('dialog').getByRole('button', { name: 'Void' }).click();
  await expect.poll(() => totals(page)).toEqual([]);
  await onAll('Restore');
  await expect.poll(() => totals(page)).toEqual(['$106.50']);
});

test('an export holds what the table shows, or what is ticked', async () => {
  const page = await browser.visit(await personWithDocuments(), '/documents?vendor=Sample Fuel');
  const sheet = String(await exported(page, 'CSV file'));
  expect(sheet).toContain('45.50');
  expect(sheet).not.toContain('Warung');
  expect(String(await exported(page, 'PDF report'))).toMatch(/^%PDF-/);

  const workbook = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export' }).press('Enter');
  await page.getByRole('menuitem').first().waitFor();
  for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
  expect((await workbook).suggestedFilename()).toMatch(/\.xlsx$/);

  await Promise.all([goesLive(page), page.goto('/documents')]);
  await page.getByRole('checkbox', { name: /4471/ }).click();
  const zip = String(await exported(page, 'ZIP', page.getByRole('region', { name: 'Selection' })));
  expect(zip).toMatch(/-4471-\d+\.pdf/);
});

test('an empty archive points to the chat, in Indonesian too', async () => {
  const page = await browser.visit(await office.person({ locale: 'id-ID' }), '/documents');
  await page.getByText('Belum ada yang diarsipkan').waitFor();
  await inspect(page, 'documents-empty');
  await page.getByRole('button', { name: 'Buka obrolan' }).click();
  await expect.poll(() => page.url()).toBe(`${office.url}/`);
});

test('an admin merges two vendors into one, and splits them again', async () => {
  const admin = await office.person({ role: 'admin' });
  await admin.file({ vendor: 'Example Airways', total: '300.00' });
  await admin.file({ vendor: 'EXAIR Tickets', total: '120.00' });
  const page = await browser.visit(admin, '/vendors');
  for (const name of ['Example Airways', 'EXAIR Tickets']) await page.getByRole('checkbox', { name }).click();
  await page.getByRole('button', { name: 'Merge (2)' }).click();
  await page.getByRole('dialog').getByText('Example Airways').click();
  await inspect(page, 'vendors-merge');
  await page.getByRole('dialog').getByRole('button', { name: 'Merge' }).click();
  await page.getByRole('row', { name: /Example Airways.*EXAIR Tickets.*\$420\.00/ }).waitFor();
  await inspect(page, 'vendors');

  await page.getByRole('button', { name: 'Split off EXAIR Tickets' }).click();
  await page.getByLabel('Find a vendor').fill('exair');
  await expect.poll(() => names(page)).toEqual(['EXAIR Tickets']);
  await page.getByRole('link', { name: 'EXAIR Tickets' }).click();
  await expect.poll(() => totals(page)).toEqual(['$120.00']);
});
