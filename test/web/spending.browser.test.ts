import { afterAll, expect, test } from 'vitest';
import { dayIn } from '../../src/lib/dates.ts';
import { keepFile } from '../../src/platform/files/incoming.ts';
import { inspect, openBrowser } from '../support/browser.ts';
import { openOffice } from '../support/office.ts';
import { samplePaper } from '../support/papers.ts';

const office = await openOffice();
const admin = await office.person({ role: 'admin' });
const browser = await openBrowser(office);
afterAll(async () => {
  await browser.close();
  await office.close();
});

const button = (page, name: string) => page.getByRole('button', { name, exact: true });

test('the table says what its total left out, and one tap on the page counts a quote', async () => {
  const date = dayIn('UTC');
  await admin.file({ vendor: 'Sample Fuel', total: '45', date });
  await admin.file({ vendor: 'Sample Cafe', total: '12', date, countAs: 'personal' });
  await admin.file({ vendor: 'Granite Roofing', topic: 'QT', total: '900', date });
  const page = await browser.visit(admin, '/documents');
  const quotes = page.getByRole('link', { name: '1 that is no expense ($900.00)' });
  await quotes.waitFor();
  expect(await page.getByRole('list', { name: 'Totals' }).innerText()).toContain('$45.00');
  await inspect(page, 'documents-left-out');
  await quotes.click();
  await page.getByRole('link', { name: 'Sample Fuel' }).waitFor({ state: 'detached' });
  await page.getByRole('link', { name: 'Granite Roofing' }).click();
  await page.getByText('It is not counted as spending.').waitFor();
  await inspect(page, 'document-not-counted');
  await button(page, 'It is an expense').click();
  await page.getByText('It counts as spending.').waitFor();
});

test('an admin names the office, and accepts that its earlier invoice is income', async () => {
  const { name, bytes } = samplePaper('INVOICE', '5,000.00', { from: 'Sample Studio Ltd', to: 'Harbour Foods Ltd' });
  const file = await keepFile(office.app.files, { name, bytes: Buffer.from(bytes) });
  const fields = { title: 'Invoice 88', topic: 'FIN-01', total: '5000' };
  const { id } = await office.app.documents.file(admin, { cause: 'earlier', fields, file, read: true });
  const page = await browser.visit(admin, '/admin/office');
  await page.getByLabel('Company or office').fill('Sample Studio Ltd');
  await button(page, 'Save').click();
  await page.getByText('Saved').waitFor();
  await button(page, 'Check again').click();
  await page.getByText('Invoice → Income').waitFor({ timeout: 60_000 });
  await inspect(page, 'admin-office');
  await button(page, 'Accept').click();
  await page.getByText('Nothing is left to decide.').waitFor();
  expect((await admin.get(`/api/documents/${id}`)).body).toMatchObject({ topic: 'FIN-07', counted: false });
}, 180_000);
