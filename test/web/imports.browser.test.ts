import { afterAll, expect, test } from 'vitest';
import { OPERATOR } from '../../src/people/person.ts';
import { SAMPLE_SCHEMAS } from '../src/records/schemas.ts';
import { inspect, openBrowser } from '../support/browser.ts';
import { openOffice } from '../support/office.ts';

const office = await openOffice({ ARSIP_SCHEMAS: SAMPLE_SCHEMAS });
const browser = await openBrowser(office);
const manager = await office.person({ role: 'manager' });
const { records } = office.app;
afterAll(async () => {
  await browser.close();
  await office.close();
});

const sheet = (name: string, lines: string[]) => ({
  name,
  mimeType: 'text/csv',
  buffer: Buffer.from(lines.join('\n')),
});

test('a sheet is previewed with its problems, imported without them, and undone from the history', async () => {
  await records.create(OPERATOR, 'members', { _id: 'M-1', name: 'Old Name', email: 'zoe@example.com' });
  const page = await browser.visit(manager, '/records/members');
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  const template = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Template' }).click();
  expect((await template).suggestedFilename()).toMatch(/members.*\.xlsx$/);
  await inspect(page, 'import-upload');

  await page
    .getByLabel('File to import')
    .setInputFiles(
      sheet('members.csv', [
        'Member No;Name;E-mail;Dues;Site Street;Site Town;Shoe size',
        'M-1;Zoë Sample;zoe@example.com;1.250,75;12 Mill Lane;Ashford;38',
        ';;;;7 Quay Road;Dover;',
        'M-2;Budi Contoh;budi@example.com;40,50;;;42',
        'M-3;Bob Sample;<b>bob@;;;;',
        'M-4;Ana Sample;ana@example.com;12,00;;;',
      ]),
    );
  const dialog = page.getByRole('dialog', { name: 'Import a spreadsheet' });
  await dialog.getByRole('row', { name: /Row 5, E-mail <b>bob@/ }).waitFor();
  await dialog.getByRole('cell', { name: '1,250.75' }).waitFor();
  const commit = dialog.getByRole('button', { name: 'Import 3 records' });
  expect(await commit.isDisabled()).toBe(true);
  await dialog.getByRole('checkbox', { name: 'Leave out the invalid records' }).click();
  await inspect(page, 'import-preview');
  const problemRows = page.waitForEvent('download');
  await dialog.getByRole('button', { name: 'Get the problem rows' }).click();
  expect((await problemRows).suggestedFilename()).toMatch(/\.xlsx$/);
  expect(await records.count(OPERATOR, 'members')).toBe(1);

  await commit.click();
  await dialog.getByText('The import is done.').waitFor();
  await inspect(page, 'import-done');
  await dialog.getByRole('button', { name: 'Show the records' }).click();
  await page.getByText('3 records', { exact: true }).waitFor();
  const exported = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export' }).click();
  await page.getByRole('menuitem', { name: 'CSV' }).click();
  expect((await exported).suggestedFilename()).toMatch(/\.csv$/);

  await records.update(OPERATOR, 'members', 'M-2', { visits: 1 });
  await page.getByRole('link', { name: 'Imports' }).click();
  await page.getByText('Imported', { exact: true }).waitFor();
  await inspect(page, 'imports');
  await page.getByRole('link', { name: 'members.csv', exact: true }).click();
  await dialog.getByRole('button', { name: 'Undo' }).click();
  await page.getByRole('dialog', { name: 'Undo this import?' }).getByRole('button', { name: 'Undo' }).click();
  await dialog.getByText('1 record stayed, having been edited since: M-2').waitFor();
  const left = await records.find(OPERATOR, 'members', { limit: 10 });
  expect(left.records.map(({ name }) => name)).toEqual(['Old Name', 'Budi Contoh']);
});

test('a file can be dropped, a change of option counts again, and a discarded preview stores nothing', async () => {
  await records.create(OPERATOR, 'users', { _id: 'U-1', name: 'Old Name', email: 'kim@example.com' });
  const page = await browser.visit(manager, '/records/users');
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  const dataTransfer = await page.evaluateHandle(() => {
    const dragged = new DataTransfer();
    dragged.items.add(new File(['ID,Name,Email\nU-1,Kim Sample,kim@example.com'], 'users.csv'));
    return dragged;
  });
  await page.getByLabel('File to import').dispatchEvent('drop', { dataTransfer });
  await page.getByText('1 Changed').waitFor();
  await page.getByRole('checkbox', { name: /Update records/ }).click();
  await page.getByText('1 Invalid').waitFor();
  await page.getByRole('button', { name: 'Discard' }).click();
  await page.getByText('Drop a file here').waitFor();
  expect(await records.get(OPERATOR, 'users', 'U-1')).toMatchObject({ name: 'Old Name' });
});

test('a file that cannot be read says why, and a member may then file their own expenses', async () => {
  const member = await office.person();
  const page = await browser.visit(member, '/imports');
  await page.getByText('No imports yet').waitFor();
  await page.getByRole('button', { name: 'New import' }).click();
  await page.getByLabel('File to import').setInputFiles(sheet('empty.csv', ['Date,Vendor,Total']));
  await page
    .getByRole('dialog')
    .getByRole('alert')
    .getByText(/no rows/i)
    .waitFor();

  await page.getByRole('button', { name: 'Choose a file' }).click();
  await page
    .getByLabel('File to import')
    .setInputFiles(sheet('trip.csv', ['Date,Vendor,Total', '2026-03-01,Sample Cafe,4.50']));
  await page.getByRole('button', { name: 'Import 1 record' }).click();
  await page.getByText('The import is done.').waitFor();
  expect((await member.get('/api/documents')).body.documents).toMatchObject([{ vendor: 'Sample Cafe', total: '4.50' }]);
});

test('a sheet with unknown headings is mapped, and its sum is shown before the import', async () => {
  const page = await browser.visit(manager, '/records/expenses');
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await page
    .getByLabel('File to import')
    .setInputFiles(sheet('costs.csv', ['Date,Net,Gross', '2024-11-13,10.00,11.90']));
  const dialog = page.getByRole('dialog', { name: 'Import a spreadsheet' });
  await dialog.locator('.column', { hasText: 'Gross' }).getByText('Leave out').click();
  await page.locator('.n-base-select-option', { hasText: /^Total$/ }).click();
  await inspect(page, 'import-columns');
  await dialog.getByRole('button', { name: 'Read with these columns' }).click();
  await dialog.getByText('The new rows add up to $11.90.').waitFor();
  await inspect(page, 'import-sum');
  expect(await dialog.getByRole('button', { name: 'Import 1 record' }).isEnabled()).toBe(true);
});
