import { afterAll, expect, test } from 'vitest';
import { readCaption } from '../../src/language/intents/counting.ts';
import { keepFile } from '../../src/platform/files/incoming.ts';
import { openOffice } from '../support/office.ts';
import { samplePaper } from '../support/papers.ts';
import { sampleText } from '../support/samples.ts';

const office = await openOffice();
afterAll(office.close);
const admin = await office.person({ role: 'admin' });

const receipt = (sample = {}) => ({ name: 'receipt.txt', bytes: sampleText({ tax: '6.40', ...sample }) });
const spentBy = async (person) => (await person.get('/api/documents/totals?spending=true')).body.totals[0]?.total;

test('a quote is kept and not counted, one tap counts it, and undo takes that back', async () => {
  const person = await office.person();
  const kept = await person.send(samplePaper('QUOTATION', '12,960.00'));
  expect(kept.text).toContain(`Kept as a quote, ${kept.documents[0].callCode}. It is not counted as spending.`);
  expect(await spentBy(person)).toBeUndefined();
  expect((await person.press(kept, 'It is an expense')).text).toContain('It counts as spending.');
  expect(await spentBy(person)).toBe('12960.00');
  await person.say('/undo');
  expect(await spentBy(person)).toBeUndefined();
});

test('several files are added up by what counts, and one amount in their caption is nobody’s', async () => {
  const { text } = await (await office.person()).send([receipt(), samplePaper('QUOTATION', '500.00')], 'paid $45');
  expect(text).toContain('Filed 2 documents, $86.40 in all. Left out: 1 paper that is no expense ($500.00).');
});

test.each([
  ['only a quote', { topic: 'QT', counted: false }],
  ['cuma penawaran', { topic: 'QT', counted: false }],
  ['team lunch, my share was $12', { total: '12.00', tax: null, counted: true }],
  ['paid $95 for this', { total: '95.00', tax: '6.40', status: 'filed' }],
  ['personal', { notCounted: 'personal', total: '86.40' }],
  ['screws for the quote', { counted: true, total: '86.40' }],
  ['paid $99999999999999999999 for this', { total: '86.40' }],
])('the caption "%s" counts', async (caption, fields) => {
  expect((await (await office.person()).send(receipt(), caption)).documents).toMatchObject([fields]);
});

test('an amount paid makes a quote an expense, and only raises a doubt on an invoice that says more', async () => {
  const person = await office.person();
  const sent = async (title) => (await person.send(samplePaper(title, '500.00'), 'paid $45 for this')).documents;
  expect(await sent('QUOTATION')).toMatchObject([{ total: '45.00', counted: true }]);
  expect(await sent('INVOICE')).toMatchObject([{ total: '500.00', doubts: ['total'] }]);
});

test.each(['is this a quote?', 'invoice for the estimate', 'paid on 12 March', 'table for 4', 'personal computer'])(
  '"%s" says nothing of what counts',
  (caption) => expect(readCaption(caption, { locale: 'en-US', currency: 'USD', today: '2026-03-14' })).toEqual({}),
);

test('earlier documents keep counting until an admin accepts what the reader now says, singly or together', async () => {
  const person = await office.person();
  async function earlier(title: string, number: string) {
    const { name, bytes } = samplePaper(title, '100.00', { number });
    const file = await keepFile(office.app.files, { name, bytes: Buffer.from(bytes) });
    const fields = { title, topic: 'FIN-01', total: '100.00', text: bytes };
    return (await office.app.documents.file(person, { cause: number, fields, file, read: true })).id;
  }
  const [quote, order, credit] = [
    await earlier('QUOTATION', '1'),
    await earlier('PURCHASE ORDER', '2'),
    await earlier('CREDIT NOTE', '3'),
  ];
  await earlier('INVOICE', '4');
  async function recheck() {
    await admin.post('/api/admin/recheck');
    const state = async () => (await admin.get('/api/admin/recheck')).body;
    await expect.poll(state, { timeout: 60_000 }).toMatchObject({ running: false });
    return (await state()).suggestions;
  }
  const decide = async (body) => (await admin.post('/api/admin/recheck/decision', body)).body.count;

  expect(await recheck()).toMatchObject([
    { document: { callCode: quote }, topic: 'QT', counted: false },
    { document: { callCode: order }, topic: 'PO', counted: false },
    { document: { callCode: credit }, total: '-100.00', counted: true },
  ]);
  expect(await spentBy(person)).toBe('400.00');
  expect((await admin.get('/api/notifications')).body.notifications[0]).toMatchObject({ link: '/admin/office' });
  expect((await person.post('/api/admin/recheck/decision', { decision: 'accept' })).status).toBe(403);
  expect(await decide({ decision: 'keep', callCodes: [order] })).toBe(1);
  expect(await decide({ decision: 'accept' })).toBe(2);
  expect(await spentBy(person)).toBe('100.00');
  expect(await recheck()).toEqual([]);
}, 120_000);

test('once the office has a name, an invoice that it issued is income', async () => {
  const change = (body) => admin.request('PATCH', '/api/admin/office', body);
  await change({ name: ' Sample Studio Ltd ', aliases: ['Studio S', '', 'Studio S'] });
  expect((await change({ taxId: '' })).body).toEqual({
    name: 'Sample Studio Ltd',
    aliases: ['Studio S'],
    taxId: null,
    currency: 'USD',
  });
  expect((await change({ currency: 'money' })).status).toBe(422);
  const person = await office.person();
  const issued = await person.send(
    samplePaper('INVOICE', '5,000.00', { from: 'Sample Studio Ltd', to: 'Harbour Foods Ltd' }),
  );
  expect(issued.text).toContain('Kept as money coming in');
  expect((await person.send(samplePaper('INVOICE', '216.00'))).documents).toMatchObject([
    { vendor: 'Granite Roofing Ltd', counted: true },
  ]);
  expect(await spentBy(person)).toBe('216.00');
});
