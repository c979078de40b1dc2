import { afterAll, expect, onTestFinished, test } from 'vitest';
import { inspect, openBrowser } from '../support/browser.ts';
import { PASSED_TRIALS, startGemini } from '../support/gemini.ts';
import { startSlowHub } from '../support/hub.ts';
import { openOffice } from '../support/office.ts';
import { startWhatsApp } from '../support/whatsapp.ts';

const [gemini, hub, whatsapp] = [await startGemini(), await startSlowHub(4_000_000), await startWhatsApp()];
const office = await openOffice({ ...gemini.env, ...hub.env, ...whatsapp.env, LOG_LEVEL: 'silent' });
const admin = await office.person({ role: 'admin' });
const manager = await office.person({ role: 'manager', department: 'Sales/Jakarta' });
const browser = await openBrowser(office);
afterAll(async () => {
  await browser.close();
  await office.close();
  await Promise.all([gemini.close(), hub.close()]);
});

const button = (scope, name: string) => scope.getByRole('button', { name, exact: true });
const row = (page, text: string) => page.getByRole('row').filter({ hasText: text });

async function pickDepartment(page, field: string, name: string) {
  await page.getByRole('button', { name: new RegExp(`^${field}`) }).click();
  await page.getByRole('dialog', { name: field, exact: true }).getByText(name, { exact: true }).click();
}

test('only an admin finds the area', async () => {
  const page = await browser.visit(manager, '/admin/people');
  await page.getByRole('link', { name: 'Settings' }).waitFor();
  expect(await page.getByRole('link', { name: /Admin|Audit log/ }).count()).toBe(0);
});

test('a person is invited, promoted and disabled, and the audit log says so', async () => {
  const page = await browser.visit(admin, '/admin');
  await button(page, 'Invite').click();
  await page.getByLabel('Name', { exact: true }).fill('Robin Sample');
  await page.getByLabel('Email').fill('robin@example.com');
  await inspect(page, 'admin-invite');
  await pickDepartment(page, 'Department', 'Sales');
  await button(page, 'Make the invitation').click();
  const link = await page.getByRole('textbox', { name: 'Sign-in link' }).inputValue();
  await inspect(page, 'admin-invitation');
  expect(await office.app.credentials.redeemLink(new URL(link).hash.slice(1))).toMatchObject({ handle: 'ROBIN' });
  await button(page, 'Done').click();
  await row(page, 'Robin').getByText('Sales', { exact: true }).waitFor();

  await button(page, 'Edit Robin Sample').click();
  await page.getByRole('button', { name: /^Role/ }).click();
  await page.locator('.n-base-select-option').getByText('Manager').click();
  await button(page, 'Save').click();
  await row(page, 'Robin').getByText('Manager').waitFor();
  await button(page, 'Disable Robin Sample').click();
  await button(page, 'Disable').click();
  await row(page, 'Robin').getByText('Disabled').waitFor();
  await inspect(page, 'admin-people');

  await page.getByRole('link', { name: 'Audit log' }).click();
  await page.getByText('robin@example.com: role = manager').waitFor();
  await inspect(page, 'admin-audit');
});

test('a department is added below another, and cannot be moved below itself', async () => {
  const page = await browser.visit(admin, '/admin/departments', { expectedErrors: /status of 422/ });
  await button(page, 'Add').click();
  await page.getByLabel('Name', { exact: true }).fill('Payables');
  await pickDepartment(page, 'Part of', 'Finance');
  await button(page, 'Save').click();
  await expect.poll(() => page.locator('tbody a').allInnerTexts()).toEqual(['Finance', 'Payables', 'Sales', 'Jakarta']);
  await inspect(page, 'admin-departments');

  await button(page, 'Edit Sales').click();
  await pickDepartment(page, 'Part of', 'Sales');
  await button(page, 'Save').click();
  await page.getByText('A department cannot lie below itself').waitFor();
});

test('each topic shows its rules and leads to its documents', async () => {
  const page = await browser.visit(admin, '/admin/topics');
  await row(page, 'FIN-01').getByText('amount due').waitFor();
  await inspect(page, 'admin-topics');
  await page.getByRole('link', { name: 'Invoice' }).click();
  await page.waitForURL('**/documents?topic=FIN-01');
});

test('WhatsApp offers a QR code or a pairing code, and shows when it is paired and that it dropped', async () => {
  const page = await browser.visit(admin, '/admin/channels');
  await page.getByAltText('QR code for WhatsApp').evaluate((image) => image.decode());
  await inspect(page, 'admin-channels');

  await page.getByLabel('Phone number').fill('+1 555 010 0000');
  await page.keyboard.press('Enter');
  await page.getByText('CODE0000', { exact: true }).waitFor();
  await whatsapp.pair();
  await page.getByText('Connected', { exact: true }).waitFor();
  expect(await page.getByText('CODE0000').count()).toBe(0);

  whatsapp.drop(428);
  await page.getByRole('listitem').getByText('closed (428)').waitFor();
  await page.getByText('Connected', { exact: true }).waitFor();
  await inspect(page, 'admin-channel-problems');
});

test('a failed job shows on the dashboard, and is retried', async () => {
  let runs = 0;
  async function run() {
    if (++runs === 1) throw new Error('The <b>sample</b> broke');
  }
  onTestFinished(office.app.jobs.work({ queue: 'samples', concurrency: 1, attempts: 1, run }));
  await office.app.jobs.add('samples', 'one');
  const page = await browser.visit(admin, '/dashboard');
  await page.getByText('1 failed').click();
  await page.getByText('The <b>sample</b> broke').waitFor();
  await inspect(page, 'admin-jobs');

  await button(page, 'Retry').click();
  await page.getByText('No job has failed').waitFor();
  await expect.poll(() => runs).toBe(2);
});

test('the model is tested, and a download shows its progress through a reload and then its failure', async () => {
  const page = await browser.visit(admin, '/admin/system');
  await button(page, 'Download').first().click();
  await page.getByText('25%').waitFor();
  await page.reload();
  gemini.script(...PASSED_TRIALS);
  await button(page, 'Test the model').click();
  await page.getByText('It read the sample receipt.').waitFor();
  await page.getByText('25%').waitFor();
  await inspect(page, 'admin-system');

  hub.finish();
  await page.getByRole('main').getByText('its checksum is wrong').waitFor();
});
