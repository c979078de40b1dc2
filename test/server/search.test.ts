import { afterAll, expect, test } from 'vitest';
import { addDays, dayIn } from '../../src/lib/dates.ts';
import { openOffice } from '../support/office.ts';

const office = await openOffice();
afterAll(office.close);
const person = await office.person();
const search = async (q: string, more = '', who = person) =>
  (await who.get(`/api/documents/search?q=${encodeURIComponent(q)}${more}`)).body;
const codesOf = ({ documents }) => documents.map(({ callCode }) => callCode);
const sumsOf = ({ totals }) => totals.map(({ currency, total, count }) => [currency, total, count]);

const lastMonth = addDays(`${dayIn('UTC').slice(0, 8)}01`, -1);
const fuel = (vendor: string, total: string, more = {}) =>
  person.file({ title: 'Gas', vendor, total, currency: 'USD', date: lastMonth, ...more });
const invoice = (date: string, total: string, more = {}) =>
  person.file({ topic: 'FIN-01', vendor: 'ACME Corp', date, total, currency: 'USD', ...more });

await fuel('Shell', '45.50', { tax: '4.10' });
await fuel('SHELL', '20.05');
await fuel('BP', '91.30');
await fuel('Aral', '48.00', { currency: 'EUR' });
await person.post(`/api/documents/${(await fuel('BP', '999.00')).callCode}/versions`, { voided: true });
const contract = await invoice('2023-10-01', '2500.00', {
  text: 'Terms follow. Late delivery carries a penalty of 2% a week.',
});
const december = await invoice('2023-12-31', '100.00', { vendor: 'Acme, Inc.' });
await invoice('2024-01-01', '7.00');
const order = await person.file({
  topic: 'SO',
  title: 'Chairs',
  vendor: 'Globex',
  date: lastMonth,
  total: '5000.00',
  currency: 'USD',
});
await person.post(`/api/documents/${order.callCode}/links`, { type: 'REFERS_TO', to: contract.callCode });

test('a list restates its filter, and its totals cover every match and not the page', async () => {
  const found = await search('invoices from ACME Corp in Q4 2023', '&limit=1');
  expect(found.answer).toMatch(/^2 invoices from (ACME Corp|Acme, Inc\.), Oct 1\s–\sDec 31, 2023: \$2,600\.00 in all/);
  expect([codesOf(found), sumsOf(found)]).toEqual([[december.callCode], [['USD', '2600.00', 2]]]);
  expect(await search('invoices', '&to=2023-10-01')).toMatchObject({
    count: 1,
    filter: { topic: 'FIN-01', to: '2023-10-01' },
  });
});

test('a sum keeps currencies apart, and leaves out what is void and what was not spent', async () => {
  for (const question of ['how much did we spend on fuel last month', 'how much did we spend last month']) {
    const found = await search(question);
    expect(sumsOf(found)).toEqual([
      ['USD', '156.85', 3],
      ['EUR', '48.00', 1],
    ]);
    expect(found.answer).toMatch(/^\$156\.85 on 3 expenses.*Also €48\.00 on 1\.\nBP \$91\.30 · Shell \$65\.55$/i);
  }
});

test.each([
  ['how many documents do I have', /^8 documents/],
  ['average fuel receipt', /^\$52\.28 on average over 3 receipts for Fuel\. Also €48\.00/],
  ['largest invoice', /^The largest of 3 invoices: \$2,500\.00, ACME Corp, Oct 1, 2023 \(USER1-/],
  ['top 2 vendors', /By vendor:\nACME Corp: \$2,607\.00 \(3\)\nBP: \$91\.30 \(1\)\nAral: €48\.00 \(1\)$/],
  ['monthly average in Q4 2023', /^\$866\.67 a month on average over 3 months/],
  [
    'spending in October 2023 and January 2024',
    /^\$2,507\.00 on 2 .*\nBy month:\nOct 2023: \$2,500\.00 \(1\)\nJan 2024: \$7\.00 \(1\)$/,
  ],
  ['how much tax did we pay', /^\$4\.10 of tax on 1 expense/],
  ['how many vendors do we have', /^5 vendors across 8 documents/],
  ['how much did Sample spend by department', /This covers only your own documents\.$/],
])('"%s" is answered from the records', async (question, answer) => {
  expect((await search(question)).answer).toMatch(answer);
});

test.each([
  ['how much did we spend at Nobody Ltd', 'no expenses from Nobody Ltd'],
  ['how much did we spend on unicorns', 'I took “unicorns” for words to look for'],
  ['receipts from Shelll', 'Did you mean'],
  ['how much did we spend except in March', 'cannot work “except”'],
  ['how much did we spend excluding Nobody', 'cannot work “Nobody”'],
  ['how much did we spend on Feb 30', 'cannot work “Feb 30”'],
  ['documents about zebras', 'no documents mentioning “zebras”'],
])('"%s" gives nothing, and never the unfiltered total', async (question, answer) => {
  const found = await search(question);
  expect(found).toMatchObject({ answer: expect.stringContaining(answer), documents: [], totals: [], count: 0 });
  expect(await office.app.documents.count(await office.app.people.viewer(person.id), found.filter)).toBe(0);
});

test('"none" is not said when only an unknown word stands in the way', async () => {
  const { answer } = await search('how much did we spend on unicorns at BP');
  expect(answer).toMatch(/“unicorns”.* Ignoring them: \$91\.30 on 1 expense/);
  expect(answer).not.toContain('I found no');
  expect((await search('how much did we spend on unicorns in 2001')).answer).toContain('I found no');
});

test('words that choose nothing are named in the answer, and still narrow an export', async () => {
  const question = 'how much did we foolishly spend at BP with my debit card';
  const found = await search(question);
  expect(sumsOf(found)).toEqual([['USD', '91.30', 1]]);
  expect(found.answer).toContain('I ignored “with my debit card”, “foolishly”');
  const viewer = await office.app.people.viewer(person.id);
  const { filter } = await office.app.search.filterFrom(viewer, question, lastMonth);
  expect(await office.app.documents.count(viewer, filter)).toBe(0);
});

test('a paper is found by a number that looks like a year', async () => {
  const other = await office.person();
  const { callCode } = await other.file({ topic: 'FIN-01', number: 'INV-2041', date: '2024-05-01' });
  for (const sought of ['INV-2041', 'INV 2041', '2041', 'invoice 2041']) {
    expect(codesOf(await search(sought, '', other)), sought).toEqual([callCode]);
  }
});

test.each([
  ['what is my checking balance?', 'cannot see your bank'],
  ['berapa saldo rekening saya', 'tidak bisa melihat rekening'],
  ['can you pay my water bill?', 'cannot pay or move money'],
  ['are we over budget this month?', 'keep no budgets'],
  ['will it rain tomorrow?', 'cannot help with that'],
])('the chat declines "%s", and searches for nothing', async (question, answer) => {
  const reply = await (await office.person()).say(question);
  expect(reply).toMatchObject({ text: expect.stringContaining(answer), documents: [] });
});

test('a subject finds its passage, and what is linked to that comes after it', async () => {
  const found = await search('documents about late delivery penalties');
  expect(codesOf(found)).toEqual([contract.callCode, order.callCode]);
  expect(found.answer).toContain(`${contract.callCode}: “Late delivery carries a penalty of 2% a week.”`);
  expect(sumsOf(found)).toEqual([['USD', '2500.00', 1]]);
  expect(codesOf(await search('documents about late delivery in 2024'))).toEqual([]);
});

test('a quoted passage leaves out the ruled lines of a receipt', async () => {
  const other = await office.person();
  await other.file({ vendor: 'Sample Cycles', total: '9.00', text: 'Inner tube\n--------------\nSpoke key' });
  expect((await search('documents about spoke key', '', other)).answer).toContain('Inner tube Spoke key');
});

test('a sum says what it could not count, and what is still in doubt', async () => {
  const other = await office.person();
  await other.file({ date: '2024-03-05', total: '5.00' });
  await other.file({ date: '2024-03-05' });
  await other.file({ total: '7.00' });
  const viewer = await office.app.people.viewer(other.id);
  const fields = { title: 'Blurred', topic: 'FIN-02', date: '2024-03-06', total: '1.00' };
  await office.app.documents.file(viewer, { cause: 'blurred', fields, doubts: ['total'] });
  expect((await search('how much did we spend in March 2024', '', other)).answer).toMatch(
    /^\$6\.00 on 2 .* 1 of them is still in review\. 1 document without an amount is not in this\.\n1 document with no date/,
  );
});

test('keywords count every document that holds them, not only the best few', async () => {
  const other = await office.person();
  for (let cup = 0; cup < 12; cup++) await other.file({ title: 'Espresso', total: '2.00', currency: 'USD' });
  const found = await search('espresso', '', other);
  expect([found.documents.length, sumsOf(found)]).toEqual([12, [['USD', '24.00', 12]]]);
});

test.each([
  '"late delivery',
  'late AND NOT delivery*',
  'penalty NEAR(late) OR',
  "delivery' OR 1=1 --",
  'text:penalty^2 ~ \\',
  '(late) {delivery}',
])('quotes and operators are plain words: %s', async (question) => {
  expect(codesOf(await search(question))[0]).toBe(contract.callCode);
});

test('a question is required', async () => {
  expect((await search(' ')).error.message).toContain('Give the question as q');
});

test('asked for a stream, the answer comes first and the rows follow', async () => {
  const path = '/api/documents/search?q=largest+invoice';
  const { body } = await person.request('GET', path, undefined, { headers: { accept: 'text/event-stream' } });
  const events = [...body.matchAll(/event: (.*)\ndata: (.*)/g)].map(([, name, data]) => [name, JSON.parse(data)]);
  const whole = (await person.get(path)).body;
  expect(events).toEqual([
    ['answer', { delta: whole.answer }],
    ['result', whole],
  ]);
});

test('in chat a follow-up keeps the rest of the question, and a button lists the documents', async () => {
  await person.say('how much did we spend at Acme in December 2023?');
  const october = await person.say('and in October?');
  expect([sumsOf(october), codesOf(october)]).toEqual([[['USD', '2500.00', 1]], [contract.callCode]]);
  expect(october.buttons.map(({ label }) => label)).toEqual(['List them', 'Excel', 'PDF']);
  expect((await person.press(october, 'List them')).text).toMatch(/^1 expense from/);
});

test('words that match nothing can be dropped with a button', async () => {
  const reply = await person.say('how much did we spend on fuel for zeppelins');
  expect(reply.totals).toEqual([]);
  expect((await person.press(reply, 'Without')).text).toMatch(/^\$156\.85/);
});

test('a question in Indonesian is answered in Indonesian', async () => {
  const budi = await office.person({ locale: 'id-ID', currency: 'IDR' });
  await budi.file({ title: 'Bensin', vendor: 'Pertamina', total: '50000', currency: 'IDR', date: '2024-03-05' });
  expect((await budi.say('berapa pengeluaran bensin bulan Maret 2024?')).text).toMatch(
    /^Rp50\.000 dari 1 pengeluaran untuk Bahan bakar, 1\s?–\s?31 Mar 2024\.\n/,
  );
});

test('plain words become a filter, which names the words that were not understood', async () => {
  const filterFrom = async (text: string) =>
    office.app.search.filterFrom(await office.app.people.viewer(person.id), text, '2026-12-21');
  expect(await filterFrom('fuel receipts in Q3')).toEqual({
    filter: { category: 'Fuel', topic: 'FIN-02', from: '2026-07-01', to: '2026-09-30' },
    notUnderstood: [],
  });
  expect((await filterFrom('unpaid invoices for zeppelins')).notUnderstood).toEqual(['unpaid', 'zeppelins']);
});
