import { afterAll, expect, test } from 'vitest';
import { inspect, openBrowser } from '../support/browser.ts';
import { openOffice } from '../support/office.ts';
import { inDays } from '../support/purchases.ts';

const office = await openOffice();
const browser = await openBrowser(office);
afterAll(async () => {
  await browser.close();
  await office.close();
});

test('an overdue invoice leads from the dashboard to its purchase, where it is paid in part and then by a typed expense', async () => {
  const person = await office.person();
  const deal = { vendor: 'Sample Roofing', total: '216', date: inDays(-20) };
  await person.file({ ...deal, topic: 'QT', number: 'Q-88' });
  await person.file({ ...deal, topic: 'FIN-01', number: 'INV-2058', due: inDays(-2), text: 'As in quote Q-88' });
  await person.say('paid $216 to Sample Roofing');

  const page = await browser.visit(person, '/dashboard');
  const toPay = page.getByRole('region', { name: 'To pay: $216.00' });
  await toPay.waitFor();
  await inspect(page, 'dashboard-to-pay');
  await toPay.getByRole('link', { name: 'All open invoices' }).click();
  await page.waitForURL(/payment=open/);
  await page.getByRole('table').getByText('$216.00 overdue since').waitFor();
  await inspect(page, 'documents-open');
  await page.getByRole('link', { name: 'Sample Roofing' }).click();

  const purchase = page.getByRole('region', { name: 'This purchase' });
  await purchase.getByRole('button', { name: 'Record a payment' }).click();
  await page.getByRole('dialog').getByLabel('Amount').fill('100');
  await page.getByRole('dialog').getByRole('button', { name: 'Save' }).click();
  await purchase.getByText('$116.00 overdue since').waitFor();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await inspect(page, 'document-purchase');
  await purchase.getByRole('button', { name: 'Take this payment back' }).click();
  await purchase.getByText('$216.00 overdue since').waitFor();
  await purchase.getByRole('button', { name: 'Same one' }).click();
  await purchase.getByText('Paid', { exact: true }).waitFor();
  expect(await purchase.locator('ol p strong').allInnerTexts()).toEqual(['Quote', 'Invoice', 'Typed expense']);
});
