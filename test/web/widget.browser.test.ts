import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, expect, test } from 'vitest';
import { sha256 } from '../../src/lib/ids.ts';
import { inspect, openBrowser } from '../support/browser.ts';
import { openOffice } from '../support/office.ts';
import { samplePdf } from '../support/samples.ts';

const issued: string[] = [];

/** Another site. As `localhost` it is cross-site to Arsip's `127.0.0.1`, so the frame gets no cookie. */
async function startSite() {
  const server = createServer(async (request, response) => {
    if (request.url === '/token') {
      const { body } = await admin.post('/api/widget/token', { email: member.email });
      issued.push(body.token);
      return response.end(JSON.stringify(body));
    }
    const tokenUrl = request.url === '/intranet' ? 'data-token-url="/token"' : '';
    const policy = `default-src 'self'; script-src ${office.url}; frame-src ${office.url}`;
    response.writeHead(200, { 'content-type': 'text/html', 'content-security-policy': policy });
    response.end(`<!doctype html><html lang="en"><title>Sample site</title><h1>Sample site</h1>
      <script src="${office.url}/widget.js" ${tokenUrl} async></script>`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://localhost:${server.address().port}`, close: () => server.close() };
}

const [site, stranger] = [await startSite(), await startSite()];
const office = await openOffice({ ARSIP_WIDGET_ORIGINS: site.url });
const [admin, member] = [await office.person({ role: 'admin' }), await office.person()];
const browser = await openBrowser(office);
afterAll(async () => {
  await browser.close();
  await office.close();
  for (const server of [site, stranger]) server.close();
});

async function openWidget(person, url: string, expectedErrors?: RegExp) {
  const page = await browser.visit(person, url, { expectedErrors });
  await page.getByRole('button', { name: 'Arsip' }).click();
  return { page, frame: page.frameLocator('iframe') };
}

test("with a token from the host's server the widget files, shows pictures and hands back files", async () => {
  const { page, frame } = await openWidget(null, `${site.url}/intranet`);
  const buffer = await samplePdf();
  await frame.locator('input[multiple]').setInputFiles({ name: 'receipt.pdf', mimeType: 'application/pdf', buffer });
  await frame.getByRole('button', { name: 'Send' }).click();

  const thumbnail = frame.getByRole('link', { name: /Sample Hardware.*\$86\.40/ }).locator('img');
  await expect.poll(() => thumbnail.evaluate((image) => image.naturalWidth), { timeout: 90_000 }).toBeGreaterThan(0);
  const download = page.waitForEvent('download');
  await frame.getByRole('button', { name: 'Download receipt.pdf' }).click();
  expect(Buffer.concat(await (await (await download).createReadStream()).toArray())).toEqual(buffer);
  await inspect(page, 'widget');

  await frame.getByRole('button', { name: 'Close' }).click();
  await page.locator('iframe').waitFor({ state: 'hidden' });
});

test('a token that lapses is renewed, and the message sent meanwhile is not lost', async () => {
  const { frame } = await openWidget(null, `${site.url}/intranet`, /status of 401/);
  await frame.getByLabel('Message', { exact: true }).fill('paid $7.25 to Shell for gas today');
  await office.app.credentials.revoke(member.id, sha256(issued.at(-1)));
  await frame.getByLabel('Message', { exact: true }).press('Enter');

  await frame.getByRole('link', { name: /Shell.*\$7\.25/ }).waitFor();
  expect((await member.get('/api/documents?vendor=Shell')).body.documents).toHaveLength(1);
});

test("a pop-up signs the frame in, and the host's page never hears the token", async () => {
  const { page, frame } = await openWidget(await office.person({ name: 'Sample Visitor' }), site.url);
  await page.evaluate(() => addEventListener('message', ({ data }) => data.token && console.error('Heard a token')));
  const popUp = page.waitForEvent('popup');
  await frame.getByRole('button', { name: 'Sign in' }).click();
  await (await popUp).getByRole('button', { name: 'Continue as Sample Visitor' }).click();
  await frame.getByRole('heading', { name: 'Hello, Sample' }).waitFor();
  expect(await frame.getByText('Sample Visitor').innerText()).toBe('Sample Visitor');
});

test('a site that opens the pop-up itself gets no token', async () => {
  const page = await browser.visit(member, stranger.url, { expectedErrors: /target origin/ });
  const opening = page.waitForEvent('popup');
  await page.evaluate((url) => {
    window.heard = [];
    addEventListener('message', ({ data }) => window.heard.push(data));
    open(url);
  }, `${office.url}/widget/sign-in`);
  const popUp = await opening;
  await Promise.all([popUp.waitForEvent('close'), popUp.getByRole('button', { name: /Continue as/ }).click()]);
  expect(await page.evaluate(() => window.heard)).toEqual([]);
});

test('a site that is not listed cannot frame the widget', async () => {
  const page = await browser.visit(null, `${stranger.url}/intranet`, { expectedErrors: /frame-ancestors/ });
  const refusal = page.waitForEvent('requestfailed');
  await page.getByRole('button', { name: 'Arsip' }).click();
  expect((await refusal).failure().errorText).toContain('ERR_BLOCKED_BY_RESPONSE');
});
