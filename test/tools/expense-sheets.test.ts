import { afterAll, expect, test } from 'vitest';
import { follow, upload } from '../src/etl/importing.ts';
import { openOffice } from '../support/office.ts';

const office = await openOffice();
afterAll(() => office.close());
const sheet = (bytes: string) => ({ name: 'costs.csv', bytes });
const labelsOf = ({ buttons }) => buttons.map(({ label }) => label);

test('the preview gives the sum and the assumed currency, leaves income out and knows what is filed', async () => {
  const uma = await office.person();
  const { callCode } = await uma.file({ vendor: 'Corner Cafe', total: '12.50', date: '2024-11-13' });
  const rows = [
    '2024-11-13,Corner Cafe,Food,-12.5',
    '2024-11-13,Corner Cafe,Food,-12.5',
    '2024-11-14,Harbor Foods,Sales,3000',
  ];
  const preview = await uma.send(sheet(['Date,Payee,Category,Amount', ...rows].join('\n')));
  expect(preview.text).toContain('Left out 1 row of money in: row 4.');
  expect(preview.text).toContain('The new rows add up to $25.00.\nWhere the sheet names no currency, USD is assumed.');
  expect(preview.text).toContain(`row 2 (${callCode})`);
  expect((await uma.press(preview, 'Import only the other 1')).text).toMatch(/1 new, 1 unchanged/);
});

test('the preview adds up only the rows that will count, and names the others', async () => {
  const [uma, accountant] = [await office.person(), await office.person({ role: 'accountant' })];
  expect((await accountant.post('/api/months/2023-02/close', { force: true })).status).toBe(200);
  const rows = [
    'Date,Vendor,Total,Topic,Counted,Not Counted',
    '2024-11-13,Pine Cabs,10,,,',
    '2024-11-13,Oak Roofing,2000,QT,,',
    '2024-11-13,Elm Signs,5,QT,true,',
    '2024-11-13,Corner Cafe,300,,false,personal',
    '2023-02-10,Harbor Foods,40,,,',
  ];
  const preview = await uma.send(sheet(rows.join('\n')));
  expect(preview.text).toContain(
    'The new rows add up to $15.00.\nLeft out: 1 late paper of a closed month ($40.00), 1 personal expense ($300.00), 1 paper that is no expense ($2,000.00).',
  );
  await uma.press(preview, 'Import 5');
  expect((await uma.get('/api/documents/totals?spending=true')).body.totals).toMatchObject([{ total: '15.00' }]);
});

test('columns are chosen in the chat, and remembered for that person', async () => {
  const [uma, ben] = [await office.person(), await office.person()];
  const own = (day: number) => sheet(`Hari H,Siapa,Duit\n2024-11-${day},Pine Cabs,23.40`);
  const date = await uma.press(await uma.send(own(13)), 'Choose columns: Expenses');
  expect(date.text).toContain('Which column has "Date"?');
  const total = await uma.press(date, 'Hari H');
  expect(labelsOf(total)).toEqual(['Siapa (Pine Cabs)', 'Duit (23.40)']);
  const fields = await uma.press(await uma.press(total, 'Duit'), 'Change columns');
  const preview = await uma.press(await uma.press(fields, 'Vendor'), 'Siapa');
  expect((await uma.press(preview, 'Import 1')).text).toMatch(/^Imported 1 record/);

  expect((await uma.send(own(14))).text).toContain('as you chose before: Hari H → Date, Siapa → Vendor, Duit → Total');
  expect((await ben.send(own(14))).text).toMatch(/match no schema/);
});

test('two amounts are not guessed between, and the API maps one of them', async () => {
  const [uma, ben] = [await office.person(), await office.person()];
  const failed = await upload(uma, 'expenses', 'Date,Net,Gross\n2024-11-13,10.00,11.90');
  expect(failed).toMatchObject({
    status: 'failed',
    columns: [{ field: 'date' }, { field: null }, { example: '11.90' }],
  });
  const map = (person, heading: string, field: string) =>
    person.post(`/api/etl/imports/${failed.importId}/mapping`, { mapping: [{ heading, field }] });
  expect((await map(ben, 'Gross', 'total')).status).toBe(404);
  expect((await map(uma, 'Gross', 'sum')).status).toBe(422);
  expect((await map(uma, 'Brutto', 'total')).status).toBe(422);
  const { importId } = (await map(uma, 'Gross', 'total')).body;
  await follow(uma, 'buffer-progress', importId);
  expect((await uma.get(`/api/etl/imports/${importId}`)).body.spending.totals).toEqual([
    { currency: 'USD', total: '11.90' },
  ]);
});
