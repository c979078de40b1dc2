import { afterAll, expect, test } from 'vitest';
import { furnishOffice } from '../../cli/demo/office.ts';
import { dayIn } from '../../src/lib/dates.ts';
import { inspect, MIDDAY_ZONE, openBrowser } from '../support/browser.ts';
import { openOffice } from '../support/office.ts';

const office = await openOffice();
const staff = await furnishOffice(office.app);
const browser = await openBrowser(office);
afterAll(async () => {
  await browser.close();
  await office.close();
});

const date = dayIn(MIDDAY_ZONE);
const tile = (page, title: string) => page.getByRole('link', { name: new RegExp(`^${title}`) }).locator('strong');
const drawn = (page) =>
  page.waitForFunction(() => {
    const hasInk = (canvas) =>
      canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
    return [...document.querySelectorAll('canvas')].filter(hasInk).length === 2;
  });

test('an admin sees one currency at a time, the health of the install, and the documents behind a figure', async () => {
  const page = await browser.visit(staff.admin, '/dashboard', { reducedMotion: 'reduce' });
  await drawn(page);
  expect(await page.getByRole('region', { name: 'Health' }).innerText()).toMatch(/Telegram\s+Off/);
  await inspect(page, 'dashboard');

  await page.getByRole('button', { name: /^Currency/ }).click();
  await page.getByText('IDR', { exact: true }).click();
  await page.getByRole('region', { name: 'Top vendors' }).getByText('Taksi Misal').waitFor();
  expect(await page.getByRole('region', { name: 'Top vendors' }).innerText()).not.toContain('$');

  const year = await tile(page, 'Last 12 months').innerText();
  await tile(page, 'Last 12 months').click();
  await page.waitForURL(/documents/);
  await page.getByRole('list', { name: 'Totals' }).getByText(year, { exact: true }).waitFor();
});

test("a member's figures start empty, follow each filing to the cent, and show markup as text", async () => {
  const person = await office.person({ handle: 'NEWCOMER', timeZone: MIDDAY_ZONE });
  const page = await browser.visit(person, '/dashboard');
  await page.getByText('Nothing to chart yet').waitFor();
  await inspect(page, 'dashboard-empty');

  await person.file({ vendor: '<b>Sample</b> Cafe', total: '0.10', date });
  await drawn(page);
  await person.file({ vendor: 'Sample Fuel', total: '0.20', date });
  await expect.poll(() => tile(page, 'This month').innerText()).toBe('$0.30');
  await page.getByRole('region', { name: 'Top vendors' }).getByText('<b>Sample</b> Cafe').waitFor();
  expect(await page.getByRole('region', { name: 'Health' }).count()).toBe(0);

  await page.getByRole('button', { name: 'Show as a list' }).press('Enter');
  const months = await page.getByRole('region', { name: 'Spending by month' }).locator('.amount').allInnerTexts();
  expect(months).toEqual([...Array(11).fill('$0.00'), '$0.30']);
});

test('it speaks Indonesian and counts in rupiah', async () => {
  const page = await browser.visit(staff.agent, '/dashboard', { reducedMotion: 'reduce' });
  await drawn(page);
  expect(await tile(page, '12 bulan terakhir').innerText()).toMatch(/^Rp[\d.]+$/);
  await inspect(page, 'dashboard-id');
});
