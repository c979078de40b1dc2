import { gzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { afterAll, expect, test } from 'vitest';
import { turnProgressed } from '../../agents/message.ts';
import { inspect, openBrowser, PHONE } from '../support/browser.ts';
import { openOffice } from '../support/office.ts';
import { sampleText } from '../support/samples.ts';

const office = await openOffice();
const browser = await openBrowser(office);
afterAll(async () => {
  await browser.close();
  await office.close();
});

async function write(page: Page, text: string) {
  await page.getByLabel('Message', { exact: true }).fill(text);
  await page.keyboard.press('Enter');
}

const card = (page: Page, text: RegExp) => page.getByRole('listitem').getByRole('link', { name: text });
const filed = async (person) => (await person.get('/api/documents')).body.documents;
const tell = (person, cause: string, text: string) =>
  office.app.inbox.tell({ channel: 'web', chatId: null, personId: person.id }, cause, { text });

test('the chat page loads under 250 KB of gzipped script, all of it from Arsip', async () => {
  const page = await browser.visit(await office.person(), '/');
  await page.getByRole('button', { name: 'Try a sample receipt' }).waitFor();
  const urls = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  const scripts = urls.filter((url) => url.endsWith('.js'));
  const sizes = await Promise.all(scripts.map(async (url) => gzipSync(await (await fetch(url)).text()).length));
  const total = sizes.reduce((sum, size) => sum + size, 0);

  expect(urls.filter((url) => !url.startsWith(office.url))).toEqual([]);
  expect(total).toBeGreaterThan(50_000);
  expect(total).toBeLessThan(250_000);
});

test('the sample receipt and a typed expense are filed, and are still there after a reload', async () => {
  const page = await browser.visit(await office.person(), '/');
  await page.getByRole('button', { name: 'Try a sample receipt' }).waitFor();
  await inspect(page, 'chat-empty');
  await page.getByRole('button', { name: 'Try a sample receipt' }).click();
  await card(page, /corner hardware.*\$86\.40/i).waitFor({ timeout: 100_000 });
  await write(page, 'paid $45.50 to Shell for gas today');
  await card(page, /Shell.*\$45\.50/).waitFor();

  await page.reload();
  const thumbnail = card(page, /\$86\.40/).locator('img');
  await expect.poll(() => thumbnail.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
  expect(await page.getByText('paid $45.50 to Shell for gas today').count()).toBe(1);
  await inspect(page, 'chat');
});

test('a file is taken by the button, by a drop and by a paste', async () => {
  const person = await office.person();
  const page = await browser.visit(person, '/');
  const receipt = (number: string) => sampleText({ number, total: `${number}.00` });
  const hand = (type: 'drop' | 'paste', text: string) =>
    page.getByLabel('Message', { exact: true }).evaluate(
      (target, { type, text }) => {
        const data = new DataTransfer();
        data.items.add(new File([text], `${type}.txt`));
        const init = { bubbles: true, dataTransfer: data, clipboardData: data };
        target.dispatchEvent(type === 'drop' ? new DragEvent(type, init) : new ClipboardEvent(type, init));
      },
      { type, text },
    );

  await hand('drop', receipt('11'));
  await card(page, /\$11\.00/).waitFor();
  await hand('paste', receipt('12'));
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Attach files' }).click();
  await (await chooser).setFiles({ name: 'chosen.txt', mimeType: 'text/plain', buffer: Buffer.from(receipt('13')) });
  await page.getByRole('button', { name: 'Send' }).click();
  await card(page, /\$13\.00/).waitFor();

  expect((await filed(person)).map(({ file }) => file.name).sort()).toEqual(['chosen.txt', 'drop.txt', 'paste.txt']);
});

test('a message whose acknowledgement is lost is filed once, and the next one does not overtake it', async () => {
  const person = await office.person();
  const page = await browser.visit(person, '/', { expectedErrors: /ERR_FAILED/ });
  await page.route('/api/live', (route) => route.abort());
  await page.reload();
  // A history that came late would hold the first message, and so acknowledge it.
  await page.getByRole('button', { name: 'Try a sample receipt' }).waitFor();
  await page.route('/api/chat-ingest', (route) => route.fetch().then(() => route.abort()));
  await write(page, 'paid $10 to Shell for gas today');
  await page.getByRole('button', { name: 'Send again' }).waitFor();
  await write(page, 'paid $20 to Chevron for gas today');
  await page.getByRole('button', { name: 'Send again' }).waitFor();
  await inspect(page, 'chat-offline');
  await page.unroute('/api/chat-ingest');
  await page.getByRole('button', { name: 'Send again' }).click();

  // The live stream is still down, so these arrive by asking.
  await card(page, /Chevron/).waitFor();
  expect((await filed(person)).map(({ total }) => total)).toEqual(['20.00', '10.00']);
  expect(await page.getByText('paid $10 to Shell').count()).toBe(1);
});

test('a refused message says why and can be taken back to be edited', async () => {
  const page = await browser.visit(await office.person(), '/', { expectedErrors: /status of 413/ });
  await write(page, 'word '.repeat(4000));
  await page.getByText('Send a longer text as a file').waitFor();
  await page.getByRole('button', { name: 'Edit' }).click();
  expect(await page.getByLabel('Message', { exact: true }).inputValue()).toHaveLength(19_999);
});

test("a turn's status and streamed text show while it is under way", async () => {
  const person = await office.person();
  const page = await browser.visit(person, '/');
  const told = await tell(person, 'greeting', 'Hello');
  await page.getByText('Hello', { exact: true }).waitFor();
  // A real turn would be over before the page could be looked at.
  await page.route('/api/chat/messages/slow', (route) =>
    route.fulfill({
      json: { messageId: 'slow', text: 'A question', attachments: [], sentAt: told.sentAt, reply: null },
    }),
  );
  const step = (fields: object) =>
    office.app.events.publish(turnProgressed, { messageId: 'slow', personId: person.id, channel: 'web', ...fields });

  step({ type: 'received' });
  step({ type: 'status', status: 'Reading your receipt…' });
  await page.getByText('Reading your receipt…').waitFor();
  for (const delta of ['It was ', 'a Tuesday']) step({ type: 'delta', delta });
  await expect.poll(() => page.getByRole('log').innerText()).toContain('It was a Tuesday');
});

test('a reply to an earlier card corrects that document, and a pressed button is used up', async () => {
  const person = await office.person();
  await person.say('paid $45.50 to Shell for gas today');
  await person.say('paid $12 to Chevron for gas today');
  const page = await browser.visit(person, '/');
  await page.getByRole('button', { name: 'Reply' }).first().click();
  await write(page, 'no, it was 54.50');
  await card(page, /Shell.*\$54\.50/).waitFor();

  const undo = page.getByRole('button', { name: 'Undo' }).nth(1);
  await undo.click();
  await expect
    .poll(() => filed(person))
    .not.toContainEqual(expect.objectContaining({ vendor: 'Chevron', status: 'filed' }));
  await card(page, /Chevron.*Void/).waitFor();
  await expect.poll(() => undo.isDisabled()).toBe(true);
});

test('earlier messages come a page at a time, in order', async () => {
  const person = await office.person();
  for (let number = 1; number <= 35; number++) await tell(person, `note ${number}`, `Note ${number}.`);
  const page = await browser.visit(person, '/');
  await page.getByRole('button', { name: 'Earlier messages' }).click();
  await page.getByText('Note 1.').waitFor();
  expect(await page.getByText(/^Note \d+\.$/).allInnerTexts()).toEqual(
    Array.from({ length: 35 }, (_, at) => `Note ${at + 1}.`),
  );
});

test('markup in a message, a file name, a vendor or a reply stays text', async () => {
  const person = await office.person();
  const markup = '<img src=x onerror=alert(1)>';
  const document = await person.file({ vendor: markup });
  await office.app.inbox.tell({ channel: 'web', chatId: null, personId: person.id }, 'markup', {
    text: markup,
    documents: [document],
  });
  await person.send({ name: `${markup}.txt`, bytes: sampleText() }, markup);
  const page = await browser.visit(person, '/');
  await expect.poll(() => page.getByText(markup).count()).toBeGreaterThanOrEqual(4);
  expect(await page.locator('img[src=x]').count()).toBe(0);
});

test('on a phone the camera is offered and the menu leads to the other pages', async () => {
  const page = await browser.visit(await office.person(), '/', { viewport: PHONE, hasTouch: true, isMobile: true });
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Take a photo' }).click();
  expect(await (await chooser).element().getAttribute('capture')).toBe('environment');

  await page.getByRole('button', { name: 'Menu' }).click();
  await page.getByRole('button', { name: 'More', exact: true }).click();
  await page.getByRole('link', { name: 'API' }).click();
  await page.getByRole('heading', { name: 'API reference' }).waitFor();
});
