import { expect, test } from 'vitest';
import { recognizeSheet } from '../../../src/etl/parsing/recognize.ts';
import { loadSchema } from '../../../src/records/load.ts';
import { check, saved } from './workbooks.ts';

const schemas = ['expenses', 'vendors', 'users'].map((name) => loadSchema({}, name));

test.each([
  [
    'extra columns',
    'Date,Vendor,Amount,Project,Paid by,Approved by,Cost centre,Room\n2024-11-13,Cafe,12.50,A,Uma,Ben,100,',
    ['12.50'],
  ],
  ['Jumlah', 'No,Tanggal,Keterangan,Jumlah\n1,13/11/2024,Bensin,"50,000"\n,,Jumlah,"50,000"', ['50000']],
  [
    'a Total row and float noise',
    'Date,Amount (EUR)\n2024-11-13,86.40000000000001\n2024-11-14,0.29999999999999993\nTotal,86.7',
    ['86.4', '0.3'],
  ],
  ['a sum with no label', 'Date,Cost\n2024-11-13,1.50\n2024-11-14,2\n,3.50', ['1.50', '2']],
  ['a vendor called Total, and a refund', 'Date,Vendor,Total\n2024-11-13,Total,40\n2024-11-14,Total,-5', ['40', '-5']],
  [
    'a timestamp and an original amount',
    'Timestamp,Merchant,Amount,MCC,Original Currency,Original Amount\n2024-11-13 00:00:00,Cabs,23.40,0,EUR,20',
    ['23.40'],
  ],
  [
    'a column of Expense and Income',
    'Date,Type,Amount\n2024-11-13,Expense,12.50\n2024-11-14,Income,3000\n2024-11-15,Transfer,50',
    ['12.50'],
  ],
  [
    'a column of ways to pay',
    'Date,Type,Amount\n2024-11-13,Cash,1\n2024-11-14,Credit,2\n2024-11-15,Debit,3',
    ['1', '2', '3'],
  ],
  [
    'a currency twice',
    'date,category,amount,currency,converted amount,currency\n11/13/2024,Food,-12.5,USD,-12.5,USD\n11/14/2024,Salary,"3,000",USD,"3,000",USD',
    ['12.5'],
  ],
  [
    'shares and a repayment',
    'Date,Description,Category,Cost,Uma,Ben\n2024-11-13,Dinner,Meals,60,30,-30\n2024-11-15,Ben paid Uma,Payment,30,-30,30\n2024-11-30,Total balance, , ,0,0',
    ['60'],
  ],
  [
    'outflow and inflow',
    'Account,Flag,Date,Payee,Outflow,Inflow,Cleared\nBank,,11/13/2024,Cafe,$12.50,$0.00,\nBank,,11/14/2024,Harbor,$0.00,$9.00,',
    ['12.50'],
  ],
])('a sheet with %s gives only its spending', async (_, content, totals) => {
  const hints = { locale: 'en-US' };
  expect(await recognizeSheet({ path: saved(content), schemas, hints })).toBe('expenses');
  const { records, problems } = await check(schemas[0], content, hints);
  expect([problems, records.map(({ total }) => total)]).toEqual([[], totals]);
});

test('a sheet with call codes is never guessed at', async () => {
  const { records } = await check(schemas[0], 'Call Code,Date,Total,Remarks\n,2024-11-13,-5,checked');
  expect(records[0].total).toBe('-5');
  expect(JSON.stringify(records)).not.toContain('checked');
});
