import { afterAll, expect, test } from 'vitest';
import { csvOf, linesIn } from '../support/bank.ts';
import { inspect, openBrowser } from '../support/browser.ts';
import { openOffice } from '../support/office.ts';

const office = await openOffice();
const browser = await openBrowser(office);
afterAll(async () => {
  await browser.close();
  await office.close();
});

test('a statement is imported after one question, and its open lines are answered', async () => {
  const keeper = await office.person({ role: 'accountant' });
  await keeper.file({ vendor: 'Corner Florist', total: '45.10', date: '2024-03-01' });
  await keeper.file({ vendor: 'Sample Books', total: '20.00', date: '2024-02-01' });
  const { name, bytes } = csvOf([
    ['2024-03-02', '45.10', 'JMK HOLDINGS 11'],
    ['2024-03-05', '7.25', 'SAMPLE KIOSK'],
    ['2024-03-06', '21.50', 'ONLINE ORDER 8812'],
  ]);

  const page = await browser.visit(keeper, '/bank', { expectedErrors: /status of 422/ });
  await page.getByRole('button', { name: 'Import a statement' }).click();
  await page.getByLabel('Statement file').setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(bytes) });
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await page.getByText('Money out', { exact: true }).click();
  await inspect(page, 'bank-question');
  await page.getByRole('button', { name: 'Import', exact: true }).click();

  const rowOf = (text: string) => page.getByRole('listitem').filter({ hasText: text });
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await rowOf('SAMPLE KIOSK').waitFor();
  await inspect(page, 'bank-missing');
  await rowOf('ONLINE ORDER').getByRole('button', { name: 'Other' }).click();
  await page.getByRole('menuitem', { name: 'Choose a document' }).click();
  await page.getByRole('checkbox', { name: /Sample Books/ }).click();
  const searched = page.waitForResponse(/documents\?q=florist/);
  await page.getByLabel('Vendor, number or call code').fill('florist');
  await (await searched).finished();
  expect(await page.getByRole('checkbox', { name: /Sample Books/ }).isChecked()).toBe(true);
  await page.getByRole('dialog').getByRole('button', { name: 'Match' }).click();
  await page.getByRole('button', { name: 'Matched · 1' }).waitFor();

  await page.getByRole('button', { name: 'Suggested · 1' }).click();
  await rowOf('Corner Florist').waitFor();
  await inspect(page, 'bank-suggested');
  await page.getByRole('button', { name: 'Match', exact: true }).click();
  await page.getByText('No match waits for an answer').waitFor();
  expect((await linesIn(keeper, 'Bank')).map(({ status }) => status)).toEqual(['matched', 'missing', 'matched']);
});
