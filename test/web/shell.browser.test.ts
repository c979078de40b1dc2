import { afterAll, expect, test } from 'vitest';
import { inspect, openBrowser } from '../support/browser.ts';
import { openOffice } from '../support/office.ts';

const office = await openOffice();
const browser = await openBrowser(office);
afterAll(async () => {
  await browser.close();
  await office.close();
});

const notify = (person, title: string, more: object = {}) =>
  office.app.notifications.send(person.id, {
    cause: title,
    kind: 'general',
    type: 'info',
    title,
    message: 'A sample',
    ...more,
  });

test('the bell counts, shows a toast, lists notifications as text and marks them read', async () => {
  const person = await office.person();
  await notify(person, 'Import finished', { type: 'success', link: '/reference' });
  const page = await browser.visit(person, '/');
  await page.getByRole('button', { name: 'Notifications (1)' }).waitFor();
  await notify(person, '<b>Bold</b> claim', { type: 'warning' });
  await page.getByRole('button', { name: 'Notifications (2)' }).click();

  await page.getByRole('button', { name: /Unread: <b>Bold<\/b> claim/ }).waitFor();
  await inspect(page, 'bell');
  await page.getByRole('button', { name: /Import finished/ }).click();
  await page.getByRole('heading', { name: 'API reference' }).waitFor();
  await page.getByRole('button', { name: 'Notifications (1)' }).click();
  await page.getByRole('button', { name: 'Mark all read' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Close' }).click();
  // The list would show the next one too, beside its toast.
  await page.getByRole('dialog').waitFor({ state: 'hidden' });
  await page.getByRole('button', { name: 'Notifications', exact: true }).waitFor();

  await notify(person, 'Export ready');
  await page.getByText('Export ready').waitFor();
  expect((await person.get('/api/notifications')).body.unread_count).toBe(1);
});

test('what happened while the live stream was down shows once it is back', async () => {
  const person = await office.person();
  const page = await browser.visit(person, '/', { expectedErrors: /ERR_FAILED/ });
  await page.route('/api/live', (route) => route.abort());
  await page.reload();
  await page.getByText('Connection lost').waitFor();
  await notify(person, 'While away');
  await person.say('paid $45.50 to Shell for gas today');
  await page.unroute('/api/live');

  await page.getByRole('button', { name: 'Notifications (1)' }).waitFor();
  await page.getByText('paid $45.50 to Shell for gas today', { exact: true }).waitFor();
  expect(await page.getByText('Connection lost').count()).toBe(0);
});

test("the API reference shows a route's fields and an example call", async () => {
  const page = await browser.visit(await office.person(), '/reference');
  await page.getByLabel('Find a route').fill('/api/documents');
  await page.getByText('/api/documents/upload-receipt').click();
  expect(await page.getByText('curl -X POST').innerText()).toContain('-F receipt=@FILE');
  await page.getByText('uploadId').waitFor();
  await inspect(page, 'reference');
});

test('the dark theme is remembered, and an unknown page says so', async () => {
  const page = await browser.visit(await office.person(), '/no/such/page');
  await page.getByRole('button', { name: 'Dark theme' }).click();
  await page.reload();
  await page.getByRole('link', { name: 'Go to the chat' }).click();
  await page.getByRole('button', { name: 'Try a sample receipt' }).waitFor();
  expect(await page.evaluate(() => document.documentElement.style.colorScheme)).toBe('dark');
  await inspect(page, 'dark');
});
