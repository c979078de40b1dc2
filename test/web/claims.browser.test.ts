import { afterAll, expect, test } from 'vitest';
import { inspect, openBrowser, PHONE } from '../support/browser.ts';
import { openOffice } from '../support/office.ts';

const office = await openOffice();
const browser = await openBrowser(office);
afterAll(async () => {
  await browser.close();
  await office.close();
});

test('on a phone, a trip with mileage goes through a rejected line and an approval to paid', async () => {
  const [admin, owner] = [await office.person({ role: 'admin' }), await office.person()];
  await owner.say('hotel $240 at Sample Inn with my own card #austin, note: two nights');
  await owner.say('wine $30 at Sample Cellar with my own card #austin');
  const boss = await browser.visit(admin, '/admin/office', { viewport: PHONE });
  await boss.getByRole('button', { name: 'Add a rate' }).click();
  await boss.getByLabel('Rate for one').fill('150.000');
  await boss.getByText('If you mean 150000, leave out the mark.').waitFor();
  await boss.getByLabel('Rate for one').fill('0.45');
  await boss.getByRole('button', { name: 'Save the rates' }).click();
  await boss.getByText('Saved', { exact: true }).waitFor();
  await inspect(boss, 'admin-allowance-rates');

  const page = await browser.visit(owner, '/claims', { viewport: PHONE });
  const dialog = page.getByRole('dialog');
  await page.getByRole('button', { name: 'Mileage or per diem' }).click();
  await dialog.getByLabel('How many').fill('100');
  await dialog.getByRole('button', { name: 'Save' }).click();
  await page.getByText('You are owed $315.00').waitFor();
  await dialog.waitFor({ state: 'detached' });
  await page.getByRole('button', { name: 'New claim' }).click();
  await dialog.getByText('$45.00').waitFor();
  await dialog.getByLabel('Title').fill('Austin trip');
  await inspect(page, 'claim-new');
  await dialog.getByRole('button', { name: 'Save' }).click();
  await page.getByText('100 km × $0.45 a km').waitFor();
  await page.getByRole('button', { name: 'Submit' }).click();
  await page.getByText(`It waits for ${admin.name}`).waitFor();

  await boss.goto('/claims');
  await boss.getByText('The office owes $315.00').waitFor();
  await inspect(boss, 'claims');
  await boss.getByRole('link', { name: 'Austin trip' }).click();
  await boss
    .getByRole('listitem')
    .filter({ hasText: 'Sample Cellar' })
    .getByRole('button', { name: 'Reject this one' })
    .click();
  await boss.getByRole('dialog').getByLabel('Reason').fill('No wine');
  await boss.getByRole('dialog').getByRole('button', { name: 'Reject' }).click();
  await boss.getByRole('dialog').waitFor({ state: 'detached' });
  await page.getByRole('button', { name: 'Resubmit' }).waitFor();
  await inspect(boss, 'claim');
  await boss.getByRole('button', { name: 'Approve', exact: true }).click();
  await boss.getByRole('button', { name: 'Mark as paid' }).click();
  await boss.getByRole('dialog').getByRole('button', { name: 'Mark as paid' }).click();
  await page.getByText('Paid on').first().waitFor();
  expect((await owner.get('/api/claims')).body.claims).toMatchObject([
    { status: 'paid', totals: [{ total: '285.00' }] },
  ]);
});
