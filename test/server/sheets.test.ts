import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { OPERATOR } from '../../server/index.ts';
import { rowsOf, sheetOf, upload } from '../src/etl/importing.ts';
import { SAMPLE_SCHEMAS } from '../src/records/schemas.ts';
import { type Colleague, type Office, openOffice } from '../support/office.ts';

let office: Office;
let manager: Colleague;
let member: Colleague;

const MEMBERS = `Member No,Name,E-mail,Visits,Dues,Joined,Tag,staff_remark
001,=SUM(A1),ani@example.com,14,12.50,2025-03-17 09:30,board,pays late
,,,,,,founder,
002,Budi,budi@example.com,2,,,,
003,Citra,citra@example.com,30,,,,`;

beforeAll(async () => {
  office = await openOffice({ ARSIP_SCHEMAS: SAMPLE_SCHEMAS });
  manager = await office.person({ role: 'manager' });
  member = await office.person();
  await (await upload(manager, 'members', MEMBERS)).commit();
});
afterAll(() => office.close());

async function exported(person: Colleague, path: string, order: object) {
  const { exportId } = (await person.post(path, order)).body;
  const view = async () => (await person.get(`/api/exports/${exportId}`)).body;
  await expect.poll(view).toMatchObject({ status: 'complete' });
  return Promise.all((await view()).files.map(async ({ name, url }) => ({ name, ...(await person.get(url)) })));
}

test('an export has real numbers and dates, every item of an array, and text that stays text', async () => {
  const [{ bytes }] = await exported(manager, '/api/etl/export', { schema_name: 'members' });
  const [, first, second] = rowsOf(await sheetOf(bytes));
  expect(first.slice(0, 7)).toEqual([
    '001',
    '=SUM(A1)',
    'ani@example.com',
    null,
    14,
    12.5,
    new Date('2025-03-17T09:30Z'),
  ]);
  expect(second.filter(Boolean)).toEqual(['founder']);
  expect((await upload(manager, 'members', bytes)).counts).toMatchObject({ unchanged: 3, update: 0 });
});

test('an export is filtered and split, and a reader gets only what the API shows', async () => {
  const where = [{ field: 'visits', operator: '>', value: 10 }];
  const parts = await exported(member, '/api/etl/export', { schema_name: 'members', format: 'csv', chunk: 1, where });
  expect(parts.map(({ name }) => name)).toEqual(['members-part-1.csv', 'members-part-2.csv']);
  expect(parts[0].body).toContain("001,'=SUM(A1),");
  expect(parts[0].body).not.toMatch(/staff_remark|pays late/);
  expect((await member.post('/api/etl/export', { schema_name: 'payslips' })).status).toBe(404);
});

test('an export of documents holds only those that the person may see', async () => {
  await member.file({ vendor: 'Shell', total: '45.50', date: '2026-03-17' });
  await manager.file({ vendor: 'Private', total: '1.00' });
  const [{ bytes }] = await exported(member, '/api/export-sheet', {});
  expect(rowsOf(await sheetOf(bytes)).map((cells) => cells.slice(1, 6))).toEqual([
    ['Date', 'Vendor', 'Description', 'Total', 'Currency'],
    [new Date('2026-03-17'), 'Shell', 'Sample', 45.5, 'USD'],
  ]);
});

test('the builder writes files from code', async () => {
  const regulars = office.app.etl.export(OPERATOR, 'members').where('visits', '>=', 10);
  expect(await regulars.search('citra').toFile(join(office.folder, 'one.csv'))).toMatchObject({ count: 1 });
  const { paths } = await regulars.chunk(1).toFile(join(office.folder, 'some.xlsx'));
  expect(paths).toEqual([1, 2].map((part) => join(office.folder, `some-part-${part}.xlsx`)));
});

test('a template has hints and drop-downs, and imports once it is filled in', async () => {
  const sheet = await sheetOf((await member.get('/api/etl/template/vendors')).bytes);
  expect(sheet.getCell('B1')).toMatchObject({ value: 'Name', note: expect.stringMatching(/Required.*unique/) });
  expect(sheet.getCell('H2').dataValidation).toMatchObject({ type: 'list', formulae: ['"active,paused,closed"'] });
  sheet.getCell('B2').value = 'Sample Paper';
  const filled = await upload(manager, 'vendors', await sheet.workbook.xlsx.writeBuffer());
  expect(filled).toMatchObject({ counts: { create: 1 }, problems: [] });
});

test('a CSV writes dinars with their three decimals, and they are read back so in any locale', async () => {
  const person = await office.person({ locale: 'id-ID' });
  await person.file({ vendor: 'Sample Souk', total: '1.250', currency: 'KWD', date: '2026-03-17' });
  const [{ body }] = await exported(person, '/api/etl/export', { schema_name: 'expenses', format: 'csv' });
  expect(body).toContain(',1.250,KWD,');
  expect((await upload(person, 'expenses', body)).counts).toMatchObject({ unchanged: 1, update: 0, invalid: 0 });
});
