import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { dayIn } from '../../src/lib/dates.ts';
import { readFileBytes } from '../../src/platform/files/files.ts';
import { update } from '../../src/platform/store/records.ts';
import { upload } from '../src/etl/importing.ts';
import { type Colleague, openOffice } from '../support/office.ts';
import { unzip } from '../support/zip.ts';

const office = await openOffice();
afterAll(office.close);
const { documents, files } = office.app;
const today = dayIn('UTC');
const period = `from=${today}&to=${today}`;

const SPENT = [{ currency: 'USD', total: '256.00', count: 2 }];
const LEFT_OUT = [
  { reason: 'unconfirmed', total: '410.00' },
  { reason: 'rejected', total: '900.00' },
  { reason: 'personal', total: '12.00' },
  { reason: 'same_purchase', total: '216.00' },
  { reason: 'topic', total: '12960.00' },
];
const NOTE =
  'Left out: 1 paper that waits for an answer ($410.00), 1 rejected expense ($900.00), 1 personal expense ($12.00), ' +
  '1 more paper of a counted purchase ($216.00), 1 paper that is no expense ($12,960.00).';

const unplaced = async (person: Colleague, cause: string) => {
  const fields = { title: 'Paper', topic: 'FIN-02', vendor: 'Acme', total: '410', date: today };
  return (await documents.file(person, { cause, fields, doubts: ['topic'], read: true })).id;
};
const sent = async (reply) => Buffer.from(await readFileBytes(files, reply.files[0].sha256));

let person: Colleague;
beforeAll(async () => {
  person = await office.person();
  const file = async (total: string, fields = {}) =>
    (await person.file({ vendor: 'Acme', date: today, total, ...fields })).callCode;
  const invoice = await file('216', { topic: 'FIN-01' });
  await file('40', { topic: 'QT', countAs: 'expense' });
  await file('12960', { topic: 'QT' });
  await file('12', { countAs: 'personal' });
  await update(documents.repository.records, await file('216'), () => ({ samePurchaseAs: invoice }));
  const rejection = { status: 'rejected', by: 'A Manager', at: new Date().toISOString() } as const;
  await documents.recordApproval(await file('900', { topic: 'FIN-01' }), rejection);
  await unplaced(person, 'unplaced');
});

test('the API gives one total everywhere, and what it left out', async () => {
  const read = async (path: string) => (await person.get(path)).body;
  const figure = { totals: SPENT, leftOut: LEFT_OUT };
  expect((await read(`/api/documents/totals?${period}`)).spending).toMatchObject(figure);
  expect(await read('/api/documents/totals?spending=true')).toMatchObject({ totals: SPENT, spending: figure });
  expect(await read('/api/documents/search?q=how much did we spend')).toMatchObject({
    totals: SPENT,
    spending: figure,
  });
  expect(await read('/api/dashboard')).toMatchObject({ ...figure, byVendor: SPENT, byMonth: SPENT });
  expect(await read('/api/vendors')).toMatchObject({ vendors: [{ totals: SPENT }], leftOut: LEFT_OUT });
  expect((await read('/api/records/expenses')).records.map(({ total }) => total)).toEqual(['216.00', '40.00']);
});

test.each(['how much did we spend?', 'total from Acme', 'list my documents', 'spending by vendor'])(
  '"%s" gives that total and says what it left out',
  async (question) => {
    const { text, totals } = await person.say(question);
    expect(totals).toMatchObject(SPENT);
    expect(text).toContain('$256.00');
    expect(text).toContain(NOTE);
  },
);

test('a question about one topic adds up what counts in it, or all of a topic that is no expense', async () => {
  expect((await person.say('total of my invoices')).totals).toMatchObject([{ total: '216.00' }]);
  expect((await person.get('/api/documents/totals?topic=QT')).body.spending.totals).toMatchObject([
    { total: '13000.00' },
  ]);
});

test('a period says what it left out for having no date', async () => {
  const other = await office.person();
  await other.file({ total: '7' });
  const { spending } = (await other.get(`/api/documents/totals?${period}`)).body;
  expect(spending).toEqual({ totals: [], leftOut: [{ reason: 'undated', currency: 'USD', total: '7.00', count: 1 }] });
  expect((await other.get('/api/documents?undated=true')).body.documents).toHaveLength(1);
});

test('a PDF of all documents adds up only what counts, and the ZIP index says what does', async () => {
  const listing = await person.say('list my documents');
  const pdf = await getDocument({ data: new Uint8Array(await sent(await person.press(listing, 'PDF'))) }).promise;
  const text = (await (await pdf.getPage(1)).getTextContent()).items.map(({ str }) => str).join(' ');
  expect(text).toMatch(/\$256\.00.*Not counted\s+\(\$12,960\.00\).*Left out: 1 paper/);
  const { id } = await office.app.reports.zip(person, { cause: 'zip', input: {} });
  const index = String(
    (await unzip(await sent({ files: await office.app.exports.finished(person, id) })))['index.csv'],
  );
  expect(index).toMatch(/,file,due,approval,counted,notCounted,payment,open\r\n/);
  expect(index).toMatch(/900\.00,.*,rejected,false,rejected,unpaid,900\.00\r\n/);
});

test('an export of mixed rows imports again with the same total, as new documents or as no change', async () => {
  const sheet = await sent(await person.say('export all documents as csv'));
  expect(String(sheet)).toContain('Filed By,Approval,Counted,Not Counted');
  const other = await office.person();
  expect(await (await upload(other, 'expenses', sheet)).commit()).toMatchObject({ counts: { create: 7, invalid: 0 } });
  expect((await other.get('/api/documents/totals?spending=true')).body.totals).toMatchObject(SPENT);
  expect((await upload(person, 'expenses', sheet)).counts).toMatchObject({ create: 0, update: 0, unchanged: 7 });
});

test.each([
  ['that was personal', 'personal'],
  ['mark it as personal', 'personal'],
  ["don't count it", 'topic'],
  ['no, it is not an expense', 'topic'],
  ['itu pribadi', 'personal'],
  ['bukan pengeluaran', 'topic'],
])('"%s" leaves an expense out, and one tap brings it back', async (words, notCounted) => {
  const speaker = await office.person();
  await speaker.say('paid $45.50 to Shell for gas today');
  const reply = await speaker.say(words);
  expect(reply.documents).toMatchObject([{ notCounted, revision: 1 }]);
  expect((await speaker.press(reply, reply.buttons[0].label)).documents).toMatchObject([{ counted: true }]);
});

test.each([
  ['yes', null],
  ['no', 'topic'],
  ['personal', 'personal'],
])('a paper that could not be placed is asked about, and "%s" settles it', async (answer, notCounted) => {
  const speaker = await office.person();
  expect((await speaker.say(await unplaced(speaker, answer))).text).toContain('Is it an expense?');
  expect((await speaker.say(answer)).documents).toMatchObject([{ notCounted, status: 'filed' }]);
});
