import { afterAll, expect, test } from 'vitest';
import { goesLive, inspect, openBrowser } from '../support/browser.ts';
import { startSlowHub } from '../support/hub.ts';
import { openOffice } from '../support/office.ts';

const hub = await startSlowHub(10);
const office = await openOffice(hub.env);
const browser = await openBrowser(office);
afterAll(async () => {
  await browser.close();
  await office.close();
  await hub.close();
});

test("the first link sets up the admin with the browser's language, zone and currency", async () => {
  const link = await office.app.credentials.setupUrl();
  const page = await browser.visit(null, link, { locale: 'id-ID', timezoneId: 'Asia/Jakarta' });
  await page.getByLabel('Nama', { exact: true }).fill('Øyvind Contoh');
  await page.getByText('OYVIND-KEUANGAN-').waitFor();
  await page.getByLabel('Nama', { exact: true }).fill('Sári Contoh');
  await page.getByLabel('Email').fill('sari@example.com');
  await inspect(page, 'setup');
  await Promise.all([goesLive(page), page.getByRole('button', { name: 'Mulai' }).click()]);

  await page.getByRole('heading', { name: 'Halo, Sári' }).waitFor();
  expect(page.url()).toBe(`${office.url}/`);
  expect(await office.app.people.admins()).toMatchObject([
    { handle: 'SARI', locale: 'id-ID', timeZone: 'Asia/Jakarta', currency: 'IDR' },
  ]);

  // The better reader was ticked. Its download fails, which is said and stops nothing.
  await expect.poll(() => hub.asked).toHaveLength(1);
  hub.finish();
  await page.getByText('Pembaca foto yang lebih baik tidak dapat diunduh').first().waitFor();
});

test('a sign-in link is spent by the click and not by being opened, and signing out ends the session', async () => {
  const link = await office.app.credentials.signInUrl((await office.person()).id);
  const page = await browser.visit(null, link, { expectedErrors: /status of 4\d\d/ });
  await page.getByRole('button', { name: 'Sign in' }).waitFor();
  await inspect(page, 'sign-in');
  await page.reload();
  await page.getByRole('button', { name: 'Sign in' }).click();
  await page.getByRole('button', { name: 'Sign out' }).click();
  await page.getByRole('heading', { name: 'Sign in to Arsip' }).waitFor();
  await inspect(page, 'signed-out');

  await page.goto(link);
  await page.getByRole('button', { name: 'Sign in' }).click();
  expect(await page.getByRole('alert').innerText()).toMatch(/link/);
});
