import { afterAll, expect, test } from 'vitest';
import { OPERATOR } from '../../src/people/person.ts';
import { SAMPLE_SCHEMAS } from '../src/records/schemas.ts';
import { asksBeforeClosing, inspect, openBrowser } from '../support/browser.ts';
import { openOffice } from '../support/office.ts';

const office = await openOffice({ ARSIP_SCHEMAS: SAMPLE_SCHEMAS });
const browser = await openBrowser(office);
const manager = await office.person({ role: 'manager', timeZone: 'Asia/Jakarta' });
afterAll(async () => {
  await browser.close();
  await office.close();
});

const { records } = office.app;
await records.create(OPERATOR, 'regions', { code: 'UK', name: 'Britain' });
await records.create(OPERATOR, 'regions', { code: 'KENT', name: 'Kent', parent: 'UK' });
for (let n = 1; n <= 52; n++) {
  await records.create(OPERATOR, 'members', {
    _id: `M-${String(n).padStart(3, '0')}`,
    name: n === 2 ? '<img src=x> Sample' : `Sample Member ${n}`,
    email: `member${n}@example.com`,
    visits: n,
    dues: `${n * 125}.50`,
    region: 'KENT',
    joined_at: '2025-03-17T09:30:00.123Z',
    sites: [
      { street: '12 Mill Lane', town: 'Ashford' },
      { street: '7 Quay Road', town: 'Dover' },
    ],
    tags: ['founder', 'board'],
  });
}

test('the table pages, searches and opens a record, and markup stays text', async () => {
  const page = await browser.visit(await office.person(), '/records/members');
  await page.getByText('52 records').waitFor();
  await page.getByRole('cell', { name: 'KENT - Kent' }).first().waitFor();
  await inspect(page, 'records');
  await page.getByRole('button', { name: 'Show more' }).click();
  await page.getByRole('link', { name: 'M-052' }).waitFor();

  await page.getByLabel('Search records').fill('img');
  await page.getByText('1 record', { exact: true }).waitFor();
  await page.getByRole('cell', { name: 'member2@example.com' }).click();
  await page.getByRole('heading', { name: '<img src=x> Sample' }).waitFor();
  await page.getByText('7 Quay Road').waitFor();
  await inspect(page, 'record');
  expect(await page.getByRole('button', { name: /Edit|Delete/ }).count()).toBe(0);
});

test('the create form shows each error beside its field, then saves arrays, objects and a picked item', async () => {
  const page = await browser.visit(manager, '/records/members', { expectedErrors: /status of 422/ });
  await page.getByRole('button', { name: 'New record' }).click();
  await page.getByLabel('Member No').fill('new');
  await page.getByLabel('Name', { exact: true }).fill('Zoë Sample');
  await page.getByLabel('E-mail').fill('zoe@');
  await page.getByLabel('Dues').fill('1,250.50');
  await page.getByRole('button', { name: 'Add to Sites' }).click();
  await page.getByLabel('Site Street').fill('1 High Street');
  await page.getByRole('button', { name: 'Add to Tag' }).click();
  await page.getByRole('textbox', { name: 'Tag 1' }).fill('volunteer');
  await page.getByRole('button', { name: 'Save' }).click();
  await page.getByText('Site Town is required with Sites.').waitFor();
  expect(await page.getByLabel('E-mail').getAttribute('aria-invalid')).toBe('true');
  expect(await page.getByLabel('Joined').count()).toBe(0);
  await inspect(page, 'record-form');

  await page.getByLabel('E-mail').fill('zoe@example.com');
  await page.getByLabel('Site Town').fill('Dover');
  await page.getByRole('switch', { name: 'Newsletter' }).click();
  await page.getByRole('button', { name: 'Region' }).click();
  await page.getByRole('button', { name: 'Items in UK - Britain' }).click();
  await page.getByRole('button', { name: 'KENT - Kent' }).click();
  await page.getByRole('button', { name: 'Save' }).click();
  await page.getByRole('heading', { name: 'Zoë Sample' }).waitFor();
  expect(await records.get(OPERATOR, 'members', 'new')).toMatchObject({
    dues: '1250.50',
    region: 'KENT',
    sites: [{ street: '1 High Street', town: 'Dover' }],
    tags: ['volunteer'],
    preferences: { newsletter: false, plan: 'basic' },
  });

  await page.getByRole('button', { name: 'Delete' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await page.getByText('52 records').waitFor();
});

test('the edit form sends what changed and what is RO, never what is VO, in Indonesian notation too', async () => {
  const budi = await office.person({ role: 'manager', locale: 'id-ID', timeZone: 'Asia/Jakarta' });
  const page = await browser.visit(budi, '/records/members/M-001/edit');
  expect(await page.getByLabel('Dues').inputValue()).toBe('125,50');
  expect(await page.getByLabel('Joined').inputValue()).toBe('2025-03-17T16:30');
  expect(await page.getByLabel('Member No').isEditable()).toBe(false);
  expect(await asksBeforeClosing(page)).toBe(false);
  await page.getByLabel('Dues').fill('50.000');
  expect(await asksBeforeClosing(page)).toBe(true);
  await page.getByRole('button', { name: 'Hapus Sites 1' }).click();
  await inspect(page, 'record-edit');

  await page.getByRole('button', { name: 'Kembali' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Kembali' }).click();
  const sent = page.waitForRequest((request) => request.method() === 'PATCH');
  await page.getByRole('button', { name: 'Simpan' }).click();
  expect((await sent).postDataJSON()).toEqual({
    _id: 'M-001',
    dues: '50000',
    sites: [{ street: '7 Quay Road', town: 'Dover' }],
  });
  await page.getByText('50.000').waitFor();

  // The schemas that come with Arsip have their headings in Indonesian.
  await page.goto('/records/vendors/-/new');
  await page.getByLabel('Kota').waitFor();
});

test('the picker searches a compound tree and is worked by keyboard', async () => {
  const page = await browser.visit(manager, '/records/vendors/-/new');
  await page.getByLabel('Name', { exact: true }).fill('Sample Paper');
  await page.getByRole('button', { name: 'Usual Topic' }).press('Enter');
  await page.getByRole('textbox', { name: 'Search' }).fill('invoice');
  await page.getByRole('button', { name: 'FIN-01 - Invoice' }).waitFor();
  await inspect(page, 'picker');
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await page.getByRole('button', { name: 'Save' }).click();
  await page.getByRole('heading', { name: 'Sample Paper' }).waitFor();
  expect((await manager.get('/api/records/vendors')).body.records).toMatchObject([
    { topic: 'FIN-01', payment_days: 30 },
  ]);
});

test('an array that names a source takes several items from one dialog', async () => {
  const [ana, kim] = [await office.person({ name: 'Ana Sample' }), await office.person({ name: 'Kim Sample' })];
  await records.update(OPERATOR, 'regions', 'KENT', { stewards: [manager.id, ana.id] });
  const page = await browser.visit(manager, '/records/regions/KENT/edit');
  await page.getByText(/Ana Sample/).click();
  const dialog = page.getByRole('dialog', { name: 'Stewards' });
  await dialog.getByRole('button', { name: new RegExp(manager.name), pressed: true }).click();
  await dialog.getByRole('button', { name: /Kim Sample/ }).click();
  await inspect(page, 'picker-multiple');
  await dialog.getByRole('button', { name: 'Done' }).click();
  await page.getByRole('button', { name: 'Save' }).click();
  await page
    .getByRole('definition')
    .getByText(/Ana Sample.*Kim Sample/)
    .waitFor();
  expect(await records.get(OPERATOR, 'regions', 'KENT')).toMatchObject({ stewards: [ana.id, kim.id] });
});
