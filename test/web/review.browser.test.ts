import type { Page } from 'playwright-core';
import { afterAll, expect, test } from 'vitest';
import { inspect, openBrowser } from '../support/browser.ts';
import { openOffice } from '../support/office.ts';

const office = await openOffice();
const browser = await openBrowser(office);
afterAll(async () => {
  await browser.close();
  await office.close();
});

async function doubted(person, vendor: string, doubts = ['total']) {
  const fields = { title: vendor, topic: 'FIN-02', vendor, total: '10.00', date: '2026-03-14' };
  await office.app.documents.file(await office.app.people.viewer(person.id), { cause: vendor, fields, doubts });
}

const shows = (page: Page, vendor: string) =>
  expect.poll(() => page.getByLabel('Vendor', { exact: true }).inputValue()).toBe(vendor);
const states = async (person) =>
  (await person.get('/api/documents')).body.documents.map(({ vendor, status, total }) => [vendor, status, total]);

test('the queue is worked through by keyboard alone', async () => {
  const person = await office.person();
  for (const vendor of ['Sample C', 'Sample B', 'Sample A']) await doubted(person, vendor);
  const page = await browser.visit(person, '/review');
  await page.getByText('1 of 3').waitFor();
  await inspect(page, 'review');

  await page.keyboard.type('12.50\n');
  await shows(page, 'Sample B');
  await page.keyboard.press('PageDown');
  await shows(page, 'Sample C');
  for (const key of ['Escape', 'v']) await page.keyboard.press(key);
  await shows(page, 'Sample B');
  for (const key of ['Escape', 'u']) await page.keyboard.press(key);
  await shows(page, 'Sample C');
  await page.keyboard.press('Enter');
  await shows(page, 'Sample B');
  for (const key of ['Escape', 'v']) await page.keyboard.press(key);

  await page.getByText('Nothing to review').waitFor();
  expect(await states(person)).toEqual([
    ['Sample A', 'filed', '12.50'],
    ['Sample B', 'void', '10.00'],
    ['Sample C', 'filed', '10.00'],
  ]);
});

test('neither a new arrival nor a key held down confirms a document unseen', async () => {
  const person = await office.person();
  await doubted(person, 'Sample First');
  const page = await browser.visit(person, '/review');
  await shows(page, 'Sample First');
  await doubted(person, 'Sample Second');
  await page.getByText('2 of 2').waitFor();
  await page.keyboard.down('Enter');
  await shows(page, 'Sample Second');
  await page.keyboard.down('Enter');
  await page.keyboard.up('Enter');

  await page.reload();
  await shows(page, 'Sample Second');
  expect((await states(person)).map(([, status]) => status)).toEqual(['review', 'filed']);
});

test('a possible duplicate is shown with the document that it resembles', async () => {
  const person = await office.person();
  await person.file({ vendor: 'Sample Earlier', total: '10.00', date: '2026-03-14' });
  await doubted(person, 'Sample Again', ['duplicate']);
  const page = await browser.visit(person, '/review');
  await page.getByRole('link', { name: /Sample Earlier/ }).waitFor();
  await inspect(page, 'review-duplicate');
});
