import { afterAll, beforeAll, expect, test } from 'vitest';
import { addDays, dayIn } from '../../src/lib/dates.ts';
import { readFileBytes } from '../../src/platform/files/files.ts';
import { rowsOf, sheetOf } from '../src/etl/importing.ts';
import { type Colleague, type Office, openOffice } from '../support/office.ts';

let office: Office;
let manager: Colleague;

beforeAll(async () => {
  office = await openOffice();
  manager = await office.person({ role: 'manager' });
});
afterAll(() => office.close());

const USERS = {
  name: 'staff.csv',
  bytes: 'ID,Name,Email,Start Date,Shoe\n1,Ani,ani@example.com,01/02/2026,38\n2,Bob,bob@,,',
};
const count = async (schema: string) => (await manager.get(`/api/records/${schema}`)).body.count;
const rowsSent = async ({ files }) => rowsOf(await sheetOf(await readFileBytes(office.app.files, files[0].sha256)));

test('a sent sheet is matched by its headings, previewed, committed by a button and undone by another', async () => {
  const preview = await manager.send(USERS);
  expect(preview.text).toMatch(/^This matches users: 2 records. 1 new, 1 invalid:\nrow 3, Email \("bob@"\)/);
  expect(preview.text).toMatch(/Shoe: This column is unknown.*\nStart Date: read with the month first/);
  expect(preview.buttons.map(({ label }) => label)).toEqual(['Import 1', 'Get the problem rows', 'Cancel']);
  expect((await rowsSent(await manager.press(preview, 'Get')))[1]).toContain('bob@');
  expect(await count('users')).toBe(0);

  expect((await manager.press(preview, 'Import')).text).toMatch(/^Imported 1 record into users/);
  expect(await count('users')).toBe(1);
  const question = await manager.say('undo');
  expect(await count('users')).toBe(1);
  expect((await manager.press(question, 'Yes')).text).toBe('Undid the import of staff.csv.');
  expect(await count('users')).toBe(0);
});

test('a sheet that cannot be imported says why, and a cancelled one changes nothing', async () => {
  const member = await office.person();
  expect((await member.send(USERS)).text).toMatch(/needs the manager or accountant or admin role/);
  expect((await manager.send({ name: 'odd.csv', bytes: 'Colour,Size\nred,4' })).text).toMatch(/match no schema/);
  expect((await manager.send({ name: 'cut.xlsx', bytes: 'PK\x03\x04 and no more' })).text).toMatch(/damaged/);
  expect((await manager.press(await manager.send(USERS), 'Cancel')).text).toMatch(/Nothing was changed/);
});

test('a text file is a sheet only when its headings say so', async () => {
  const sheet = await manager.send({ name: 'list.txt', bytes: 'Vendor No\tName\tTax ID\n1\tSample Paper\t007' });
  await manager.press(sheet, 'Import');
  expect(
    (await manager.send({ name: 'till.txt', bytes: 'Corner Hardware\n2020-03-17\nTOTAL $86.40' })).documents,
  ).toHaveLength(1);
});

test("last month's expenses come as a workbook", async () => {
  const lastMonth = addDays(`${dayIn('UTC').slice(0, 8)}01`, -1);
  await manager.file({ vendor: 'Shell', total: '45.50', date: lastMonth });
  await manager.file({ vendor: 'Later', total: '9.00', date: dayIn('UTC') });
  for (const request of ["export last month's expenses to Excel", 'ekspor pengeluaran bulan lalu ke excel']) {
    expect((await rowsSent(await manager.say(request))).map((cells) => cells[2])).toEqual(['Vendor', 'Shell']);
  }
});

test.each([
  ['send me the vendor template', 'vendors-template.xlsx'],
  ['minta templat pengguna', 'users-template.xlsx'],
  ['export the vendors as CSV', /^vendors-.*\.csv$/],
  ['export vendors', /^vendors-.*\.xlsx$/],
])('"%s" sends its file', async (request, name) => {
  expect((await manager.say(request)).files[0].name).toMatch(name);
});

test('buying a template or a spreadsheet program is still an expense', async () => {
  for (const said of ['paid $40 to Acme for a website template', 'Excel licence $99 at Acme']) {
    expect((await manager.say(said)).documents).toHaveLength(1);
  }
});
