import { afterAll, expect, test } from 'vitest';
import { inspect, openBrowser, PHONE } from '../support/browser.ts';
import { openOffice } from '../support/office.ts';

const office = await openOffice();
const browser = await openBrowser(office);
afterAll(async () => {
  await browser.close();
  await office.close();
});
const admin = await office.person({ role: 'admin', name: 'Adam Admin' });
const clerk = await office.person({ name: 'Carl Clerk' });

const button = (page, name: string) => page.getByRole('button', { name, exact: true });

test('an expense goes from a policy, through a question and a rejection, to approved', async () => {
  const desk = await browser.visit(admin, '/admin/policy');
  await desk.getByRole('switch').click();
  await button(desk, 'Add an amount').click();
  await desk.getByRole('textbox', { name: 'Approval above' }).fill('100');
  await button(desk, 'Require a receipt').click();
  await desk.getByRole('textbox', { name: 'Receipt above' }).fill('25');
  await button(desk, 'Add a limit').click();
  await desk.getByRole('textbox', { name: 'At most' }).fill('60');
  await button(desk, 'Save').click();
  await desk.getByText('Choose a category').waitFor();
  await desk.locator('.n-select').nth(3).click();
  await desk.getByText('Fuel', { exact: true }).click();
  await button(desk, 'Save').click();
  await desk.getByText('Saved').waitFor();
  await inspect(desk, 'policy');

  const { callCode } = await clerk.file({ vendor: 'Sample Bistro', total: '120.00' });
  await desk.getByRole('link', { name: /Approvals.*1/ }).click();
  await desk.getByText('needs a receipt').first().waitFor();
  await inspect(desk, 'approvals');
  await desk.getByRole('link', { name: /Sample Bistro/ }).click();

  const phone = await browser.visit(clerk, `/documents/${callCode}`, { viewport: PHONE });
  await phone.getByText('Adam Admin is here').waitFor();
  await desk.getByText('Carl Clerk is here').waitFor();
  await desk.getByRole('textbox', { name: 'Your comment' }).fill('<b>Who</b> was there?');
  await phone.getByText('Adam Admin is typing').waitFor();
  await button(desk, 'Comment').click();
  await phone.getByRole('log').getByText('<b>Who</b> was there?').waitFor();

  await button(desk, 'Reject').click();
  await desk.getByRole('textbox', { name: 'Reason' }).fill('Name the client');
  await button(desk.getByRole('dialog'), 'Reject').click();
  for (const page of [phone, desk]) await page.getByRole('status').getByText('Reason: Name the client').waitFor();
  await button(phone, 'Resubmit').click();
  await button(desk, 'Approve').waitFor();
  await inspect(desk, 'document-approval');
  await button(desk, 'Approve').click();
  await phone.getByRole('status').getByText('Approved by Adam Admin').waitFor();
  expect((await clerk.get(`/api/documents/${callCode}`)).body).toMatchObject({
    counted: true,
    approval: { status: 'approved' },
  });
}, 180_000);
