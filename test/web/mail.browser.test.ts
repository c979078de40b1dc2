import { afterAll, expect, test } from 'vitest';
import { documentsOf, receipt } from '../bots/kit.ts';
import { inspect, openBrowser } from '../support/browser.ts';
import { type SampleMail, sampleMail, startSmtp } from '../support/mail.ts';
import { openOffice } from '../support/office.ts';

const smtp = await startSmtp();
const office = await openOffice(smtp.env);
const browser = await openBrowser(office);
afterAll(async () => {
  await browser.close();
  await office.close();
  await smtp.close();
});

async function arrives(mail: SampleMail) {
  const bytes = await sampleMail(mail);
  await office.app.mailInbox.receive({ bytes, size: bytes.length });
}

test('a manager sees mail come in, trusts one sender and dismisses another', async () => {
  const manager = await office.person({ role: 'manager' });
  const page = await browser.visit(manager, '/mail');
  await page.getByText('No mail waits').waitFor();
  await arrives({ from: 'bills@supplier.test', subject: 'Invoice 4471', files: [receipt('4471')] });
  await arrives({ from: 'prize@shop.test', subject: '<b>You won</b>', isForged: true });
  const forged = page.getByRole('region', { name: '<b>You won</b>' });
  await forged.getByText('Not verified').waitFor();
  await inspect(page, 'mail');

  await page.getByRole('button', { name: 'File and trust the sender' }).click();
  await page.getByRole('link', { name: /^USER1-/ }).waitFor();
  await page.getByRole('region', { name: 'Trusted senders' }).getByText('bills@supplier.test').waitFor();
  await forged.getByRole('button', { name: 'Dismiss' }).click();
  await page.getByText('No mail waits').waitFor();
  expect(await documentsOf(manager)).toMatchObject([{ total: '86.40' }]);
});

test('someone who is signed out asks for a link by mail, signs in, and chooses what else is mailed', async () => {
  const person = await office.person();
  const page = await browser.visit(null, '/settings', { expectedErrors: /status of 401/ });
  await page.getByLabel('Your e-mail address').fill(person.email);
  await page.getByRole('button', { name: 'Send me a sign-in link' }).click();
  await page.getByText('a link is on its way').waitFor();
  await inspect(page, 'signed-out-mail');

  await page.goto(/http\S+/.exec((await smtp.got(person, 'sign-in#')).text)[0]);
  await page.getByRole('button', { name: 'Sign in' }).click();
  await page.waitForURL(`${office.url}/`);
  await page.goto('/settings');
  await page.getByRole('radiogroup', { name: 'Send by e-mail' }).getByText('Never').click();
  await expect.poll(async () => (await person.get('/api/me/notification-choices')).body.byMail).toBe('never');
});
