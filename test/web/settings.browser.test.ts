import { afterAll, expect, test } from 'vitest';
import { reaches } from '../bots/kit.ts';
import { inspect, openBrowser } from '../support/browser.ts';
import { clientFor } from '../support/client.ts';
import { openOffice } from '../support/office.ts';
import { startTelegram } from '../support/telegram.ts';

const telegram = await startTelegram();
const office = await openOffice(telegram.env);
const browser = await openBrowser(office);
afterAll(async () => {
  await browser.close();
  await office.close();
  await telegram.close();
});

const button = (scope, name: string) => scope.getByRole('button', { name, exact: true });

test('a saved profile changes the language at once', async () => {
  const person = await office.person();
  const page = await browser.visit(person, '/settings');
  await page.getByText('No chat is linked yet.').waitFor();
  await inspect(page, 'settings');

  await page.getByLabel('Name', { exact: true }).fill('Sari Contoh');
  await page.getByLabel('Language and region').focus();
  await page.keyboard.type('Indonesian');
  await page.getByText('Indonesian (Indonesia)').click();
  await button(page, 'Save').click();
  await page.getByRole('heading', { name: 'Pengaturan' }).waitFor();
  expect((await person.get('/api/me')).body).toMatchObject({ name: 'Sari Contoh', locale: 'id-ID' });
});

test('a chat is linked by its code, muted and unlinked', async () => {
  const person = await office.person({ role: 'admin' });
  await reaches(person, 'telegram', { state: 'connected' });
  const page = await browser.visit(person, '/settings');
  await button(page, 'Link a chat').click();
  const message = await page.getByLabel('Or send this to the bot').inputValue();
  expect(await page.getByRole('link', { name: 'Open Telegram' }).getAttribute('href')).toContain(message.split(' ')[1]);
  await page.getByAltText('QR code for Telegram').evaluate((image) => image.decode());
  await inspect(page, 'settings-link');

  telegram.phone().say(message);
  await page.getByText('The chat is linked').waitFor();
  await page.getByRole('switch', { name: 'Send them to Telegram' }).press('Space');
  await page.getByRole('switch', { name: 'An export is ready' }).click();
  await expect
    .poll(async () => (await person.get('/api/me/notification-choices')).body)
    .toMatchObject({ mutedChannels: ['telegram'], mutedKinds: ['export'] });

  await button(page, 'Unlink').click();
  await button(page.getByRole('dialog'), 'Unlink').click();
  await page.getByText('No chat is linked yet.').waitFor();
});

test('a token is shown once, and works until it is revoked', async () => {
  const person = await office.person();
  await telegram.link(person);
  const page = await browser.visit(person, '/settings', { permissions: ['clipboard-read', 'clipboard-write'] });
  await page.getByLabel('What the token is for').fill('<i>Scanner</i>');
  await page.keyboard.press('Enter');
  await button(page, 'Copy').click();
  await button(page, 'Copied').waitFor();
  const program = clientFor(office.url, await page.evaluate(() => navigator.clipboard.readText()));
  expect((await program.get('/api/me')).body.id).toBe(person.id);
  await inspect(page, 'settings-token');

  await button(page.getByRole('listitem').filter({ hasText: '<i>Scanner</i>' }), 'Revoke').click();
  await button(page.getByRole('dialog'), 'Revoke').click();
  await page.getByLabel('Your new token').waitFor({ state: 'detached' });
  expect((await program.get('/api/me')).status).toBe(401);
});
