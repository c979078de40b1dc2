import { expect, test } from 'vitest';
import { readExpenses } from '../../../src/language/expenses/expenses.ts';
import { readUtterance } from '../../../src/language/utterance.ts';
import { patterns } from '../../../src/language/vocabulary.ts';

test.each([
  ['can you undo that?', 'undo that'],
  ['thanks, can u undo that', 'undo that'],
  ['terima kasih, tolong batalkan', 'batalkan'],
  ['pls void 0001', 'void 0001'],
  ['hi, could you shwo 0012 please?', 'show 0012'],
  ['tolong batalkan dong', 'batalkan'],
  ['selamat pagi kak, hapus yg tadi ya, makasih', 'hapus yang tadi'],
  ['hi, was 0012 approved, please?', 'was 0012 approved?'],
])('"%s" asks for "%s"', (typed, request) => {
  expect(readUtterance(typed).request).toBe(request);
});

test.each(['thanks', 'no, thanks', 'tolong', 'Hello Fresh', 'vendor Pak Dong', 'it was 50000 dong', 'restored 0012'])(
  '"%s" loses no word',
  (typed) => expect(readUtterance(typed).request).toBe(typed),
);

test('words that may be stored keep their spelling', () => {
  expect(readUtterance('please change the vendor to dr smith').verbatim).toBe('change the vendor to dr smith');
});

test('politeness neither makes an expense nor changes its currency', () => {
  const writer = { locale: 'id-ID', currency: 'IDR', today: '2026-10-14' };
  for (const text of ['can you spend $50 on lunch?', 'tolong bayar parkir 5rb'])
    expect(readExpenses(text, writer)).toEqual([]);
  expect(readExpenses('tolong catat parkir 5rb dong', writer)).toMatchObject([{ totals: ['5000'], currency: 'IDR' }]);
  expect(readExpenses('taxi 50k dong', writer)).toMatchObject([{ totals: ['50000'], currency: 'VND' }]);
});

test('a name in braces is a list, or a value that a reader fills in', () => {
  const names = new Set(JSON.stringify(patterns).match(/(?<=\{)[a-z]\w*(?=\})/g));
  expect([...names].sort()).toEqual([
    'category',
    'code',
    'count',
    'field',
    'inYear',
    'lines',
    'month',
    'name',
    'nth',
    'number',
    'ordinal',
    'person',
    'text',
    'unit',
    'value',
    'ways',
    'weekday',
    'what',
  ]);
});
