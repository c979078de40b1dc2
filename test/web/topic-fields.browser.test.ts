import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { inspect, openBrowser } from '../support/browser.ts';
import { openOffice } from '../support/office.ts';

const office = await openOffice({
  ARSIP_SCHEMAS: fileURLToPath(new URL('../src/documents/fixtures', import.meta.url)),
});
const browser = await openBrowser(office);
afterAll(() => browser.close().then(office.close));

test("a topic's further field is edited on the document's page, and filters the list", async () => {
  const person = await office.person();
  const { callCode } = await person.file({ topic: 'INS-01', title: 'Van cover', extra: { insurer: 'Sample Mutual' } });
  await person.file({ topic: 'INS-01', title: 'Office cover', extra: { endDate: '2031-01-01' } });
  const page = await browser.visit(person, `/documents/${callCode}`);
  await page.getByLabel('End date').fill('2027-12-31');
  await inspect(page, 'topic-fields');
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect
    .poll(async () => (await person.get(`/api/documents/${callCode}`)).body.extra)
    .toEqual({ insurer: 'Sample Mutual', endDate: '2027-12-31' });

  await page.goto(`/documents?extra=${encodeURIComponent('endDate>=2027-01-01')}`);
  await page.getByText('Office cover').waitFor();
  await page.getByLabel('End date, up to').fill('2028-01-01');
  await expect.poll(() => page.locator('tbody .name').allInnerTexts()).toEqual(['Van cover']);
  await inspect(page, 'topic-fields-filter');
});
