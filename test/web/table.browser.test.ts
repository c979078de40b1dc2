import type { Route } from 'playwright-core';
import { afterAll, expect, test } from 'vitest';
import { dayIn } from '../../src/lib/dates.ts';
import { OPERATOR } from '../../src/people/person.ts';
import { asksBeforeClosing, inspect, MIDDAY_ZONE, openBrowser, PHONE } from '../support/browser.ts';
import { openOffice } from '../support/office.ts';
import { sampleText } from '../support/samples.ts';

const office = await openOffice();
const browser = await openBrowser(office);
afterAll(async () => {
  await browser.close();
  await office.close();
});
const admin = await office.person({ role: 'admin', name: 'Ana Sample', timeZone: MIDDAY_ZONE });
const member = await office.person({ name: 'Budi Contoh' });
await admin.file({ vendor: 'Sample Cafe', total: '5.00', date: '2020-01-02' });
await member.file({
  vendor: 'Sample Hotel',
  total: '300.00',
  date: dayIn(MIDDAY_ZONE),
  tags: ['bali'],
  paidWith: 'own',
});
await member.file({ vendor: 'Sample Taxi', total: '20.00', date: dayIn(MIDDAY_ZONE) });

const namesOn = (page) => expect.poll(() => page.locator('tbody .name').allInnerTexts(), { timeout: 20_000 });

test('the table sorts, names owners, and keeps a view with its date preset', async () => {
  const page = await browser.visit(admin, '/documents');
  await page.getByRole('button', { name: 'Total' }).click();
  await namesOn(page).toEqual(['Sample Hotel', 'Sample Taxi', 'Sample Cafe']);
  await page
    .getByRole('row', { name: /Sample Taxi/ })
    .getByText('Budi Contoh')
    .waitFor();
  await page.getByRole('button', { name: 'Filters' }).click();
  await page.getByText('Period', { exact: true }).locator('..').locator('.n-select').click();
  await page.getByText('This year').click();
  await page.getByRole('checkbox', { name: 'No original' }).click();
  await namesOn(page).toEqual(['Sample Hotel', 'Sample Taxi']);
  await page.getByRole('button', { name: 'Save this view' }).click();
  await page.getByRole('dialog').getByLabel('Name').fill('To chase');
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await page.getByRole('dialog').waitFor({ state: 'hidden' });
  await inspect(page, 'table');
  const { views } = (await admin.get('/api/me/views')).body;
  expect(views).toMatchObject([{ query: { sort: '-total', period: 'thisYear', noOriginal: 'true' } }]);

  await page.getByLabel('Tag', { exact: true }).fill('bali');
  await namesOn(page).toEqual(['Sample Hotel']);
  await page.getByRole('button', { name: 'To chase', exact: true }).click();
  await namesOn(page).toEqual(['Sample Hotel', 'Sample Taxi']);
});

test('files are uploaded by the button or by a drop, and each says what became of it', async () => {
  const page = await browser.visit(await office.person(), '/documents');
  const text = 'Sample Shop\nReceipt\n2026-03-04\nTOTAL $9.00\n';
  const choosing = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Upload' }).click();
  await (await choosing).setFiles({ name: 'first.txt', mimeType: 'text/plain', buffer: Buffer.from(text) });
  await page.getByText('Filed as', { exact: true }).waitFor();
  await page.evaluate((content) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([content], 'again.txt'));
    dispatchEvent(new DragEvent('drop', { dataTransfer }));
  }, text);
  await page.getByText('Already filed as').waitFor();
  await namesOn(page).toEqual(['Sample Shop']);
  await inspect(page, 'uploads');
});

test('the browser asks before a tab is closed on a file that is still being sent', async () => {
  const page = await browser.visit(await office.person(), '/documents');
  const held = new Promise<Route>((resolve) => page.route('/api/documents/upload-receipt', resolve));
  const choosing = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Upload' }).click();
  await (await choosing).setFiles({ name: 'slow.txt', mimeType: 'text/plain', buffer: Buffer.from(sampleText()) });
  const sending = await held;
  expect(await asksBeforeClosing(page)).toBe(true);
  await sending.continue();
  await page.getByText('Filed as', { exact: true }).waitFor();
  expect(await asksBeforeClosing(page)).toBe(false);
});

test('records sort by a column, and a deleted one is brought back', async () => {
  for (const name of ['Zed Supplies', 'acme'])
    await office.app.records.create(OPERATOR, 'vendors', { _id: name[0], name });
  await office.app.records.remove(OPERATOR, 'vendors', 'a');
  const page = await browser.visit(admin, '/records/vendors');
  await page.getByRole('button', { name: 'Deleted records' }).click();
  await page.getByText('acme').waitFor();
  await inspect(page, 'deleted');
  await page.getByRole('button', { name: 'Bring back' }).click();
  await page.getByRole('button', { name: 'Edit' }).waitFor();
  await page.getByRole('link', { name: 'Back' }).click();
  await page.getByRole('link', { name: 'Supplier directory' }).waitFor();
  await page.getByRole('button', { name: 'Name', exact: true }).click();
  await expect.poll(() => page.locator('tbody').innerText(), { timeout: 20_000 }).toMatch(/acme[\s\S]*Zed/);
  expect(await page.locator('tbody a').allInnerTexts()).toEqual(['acme', 'Zed Supplies']);
  await inspect(page, 'sorted-records');
});

test("a member's menu is short, and they make a link for their phone, which warns of a loopback address", async () => {
  const page = await browser.visit(member, '/settings');
  await page.getByRole('button', { name: 'Make a sign-in link' }).click();
  await page.getByRole('img', { name: 'QR code for Arsip' }).waitFor();
  await page.getByText('only on the computer that runs Arsip').waitFor();
  const menu = page.getByRole('navigation', { name: 'Pages' });
  expect(await menu.getByRole('link').count()).toBeLessThanOrEqual(5);
  await inspect(page, 'own-link');
  await menu.getByRole('button', { name: 'More' }).click();
  await menu.getByRole('link', { name: 'Records' }).waitFor();
});

test('the only admin invites into a new department, and is warned before signing out', async () => {
  const page = await browser.visit(admin, '/admin/people');
  await page.getByRole('button', { name: 'Invite' }).click();
  await page.getByLabel('Name', { exact: true }).fill('Citra Contoh');
  await page.getByLabel('Email').fill('citra@example.com');
  await page.getByRole('button', { name: 'New department' }).click();
  await page.getByLabel('Name of the new department').fill('Field Work');
  await inspect(page, 'new-department');
  await page.getByRole('button', { name: 'Make the invitation' }).click();
  await page.getByText('only on the computer that runs Arsip').waitFor();
  expect((await office.app.departments.list()).map(({ name }) => name)).toContain('Field Work');
  await page.getByRole('button', { name: 'Done' }).click();

  await page.getByRole('button', { name: 'Sign out' }).click();
  await page.getByText(`arsip user link ${admin.email}`).waitFor();
  await page.getByRole('button', { name: 'Cancel' }).click();
  expect(await page.evaluate(async () => (await fetch('/api/me')).status)).toBe(200);
});

test('a toast lies below the page, and so on none of its buttons', async () => {
  const page = await browser.visit(member, '/', { viewport: PHONE });
  await page.getByRole('button', { name: 'Try a sample receipt' }).waitFor();
  await admin.post('/api/notifications', { email: member.email, title: 'Sample news', message: 'A sample' });
  const toast = page.locator('.n-notification');
  await toast.hover();
  const gap = async () => {
    const [main, box] = [await page.getByRole('main').boundingBox(), await toast.boundingBox()];
    return box.y - main.y - main.height;
  };
  await expect.poll(gap).toBeGreaterThanOrEqual(0);
  await inspect(page, 'toast');
});
