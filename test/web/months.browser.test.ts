import { afterAll, expect, test } from 'vitest';
import { ecbCsv } from '../src/months/ecb.ts';
import { inspect, openBrowser } from '../support/browser.ts';
import { openOffice } from '../support/office.ts';

const office = await openOffice();
await office.person({ role: 'admin' });
const accountant = await office.person({ role: 'accountant' });
const browser = await openBrowser(office);
afterAll(async () => {
  await browser.close();
  await office.close();
});

test('an accountant supplies the missing rates, closes the month, books a late paper and reopens it', async () => {
  const spend = (total: string, currency: string) =>
    accountant.file({ vendor: `Sample ${total}`, total, currency, date: '2024-03-04' });
  for (const [total, currency] of [
    ['45', 'USD'],
    ['100', 'EUR'],
    ['250000', 'VND'],
  ])
    await spend(total, currency);
  const page = await browser.visit(accountant, '/months/2024-03');
  const button = (name: string, within = page) => within.getByRole('button', { name, exact: true });
  await page.getByRole('link', { name: 'VND has no exchange rate' }).waitFor();
  await inspect(page, 'month-open');
  await page.getByRole('link', { name: 'VND has no exchange rate' }).click();
  await page.getByLabel('1 VND in USD').fill('0.00004');
  await button('Save').click();
  await page.getByText('1 VND = 0.00004 USD').waitFor();
  const buffer = Buffer.from(ecbCsv({ '2024-03-04': { USD: '1.25' } }));
  await page.locator('input[type=file]').setInputFiles({ name: 'eurofxref.csv', mimeType: 'text/csv', buffer });
  await page.getByText('1 day, from').waitFor();
  await inspect(page, 'rates');

  await page.goBack();
  await page.getByText('≈ $180.00').waitFor();
  await button('Close the month').click();
  await button('Close the month', page.getByRole('dialog')).click();
  await page.getByText('closed it.').waitFor();
  const download = page.waitForEvent('download', { timeout: 60_000 });
  await button("Accountant's package").click();
  expect((await download).suggestedFilename()).toBe('package-2024-03.zip');

  await spend('7', 'USD');
  await page.getByRole('link', { name: '1 late paper waits' }).waitFor();
  await inspect(page, 'month-closed');
  await page.getByRole('link', { name: '1 late paper waits' }).click();
  await page.getByRole('link', { name: 'Sample 7' }).click();
  await button('Book it in the next open month').click();
  await page.getByText('It counts as spending.').waitFor();

  await page.goto(`${office.url}/months/2024-03`);
  await button('Reopen').click();
  await page.getByLabel('Reason').fill('A bill was missed');
  await button('Reopen', page.getByRole('dialog')).click();
  await page.getByText('reopened it: A bill was missed').waitFor();
});

test("a month that fails to load does not show the last one's figures", async () => {
  await accountant.file({ vendor: 'Sample Paper', total: '31.40', date: '2023-05-04' });
  const page = await browser.visit(accountant, '/months/2023-05', { expectedErrors: /ERR_FAILED/ });
  await page.getByRole('list', { name: 'Totals' }).getByText('$31.40').waitFor();
  await page.route('/api/months/2023-06', (route) => route.abort());
  await page.getByRole('button', { name: 'The month after' }).click();
  await page.getByRole('heading', { name: 'June 2023' }).waitFor();
  await page.getByRole('main').getByRole('alert').waitFor();
  expect(await page.getByText('$31.40').count()).toBe(0);
});
