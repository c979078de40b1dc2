import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import ExcelJS from 'exceljs';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { openApp } from '../../../server/app.ts';
import { newId } from '../../../src/lib/ids.ts';
import { writeZip } from '../../../src/lib/zip.ts';
import { monthCollection } from '../../../src/months/month.ts';
import { verifyMonths } from '../../../src/months/verify.ts';
import { parseSettings } from '../../../src/platform/settings.ts';
import { update } from '../../../src/platform/store/records.ts';
import { importInto, ofxOf } from '../../support/bank.ts';
import { formOf } from '../../support/client.ts';
import { pagesOf } from '../../support/exports.ts';
import { openOffice } from '../../support/office.ts';
import { ecbCsv, ecbXml } from './ecb.ts';
import { packageOf } from './packages.ts';

const office = await openOffice();
afterAll(office.close);
const { app } = office;
const admin = await office.person({ role: 'admin' });
const accountant = await office.person({ role: 'accountant', department: 'Books' });
const akuntan = await office.person({ role: 'accountant', locale: 'id-ID' });
const member = await office.person({ department: 'Sales' });

const monthOf = async (month: string) => (await accountant.get(`/api/months/${month}`)).body;
const close = (month: string, body = {}) => accountant.post(`/api/months/${month}/close`, body);
const reopen = (month: string) => accountant.post(`/api/months/${month}/reopen`, { reason: 'A bill was missed' });
const path = ({ callCode }) => `/api/documents/${callCode}`;
const patch = (document, fields: object) => admin.post(`${path(document)}/versions`, fields);
const current = async (document) => (await admin.get(path(document))).body;
const spent = async (month: string) => (await monthOf(month)).totals.map(({ total }) => total).join();

async function findings() {
  const found = [];
  for await (const finding of verifyMonths(app)) found.push(finding);
  return found;
}

test('an accountant sees everything and manages nobody; a member has no part in the month', async () => {
  const document = await member.file({ vendor: 'Sample Cafe', total: '4', date: '2022-12-05' });
  expect((await accountant.get(path(document))).status).toBe(200);
  expect((await accountant.get('/api/documents/search?q=Sample+Cafe')).bytes.toString()).toContain(document.callCode);
  for (const route of ['/api/admin/people', '/api/admin/office'])
    expect((await accountant.get(route)).status).toBe(403);
  expect((await member.get('/api/months/2022-12')).status).toBe(403);
  expect((await member.post('/api/months/2022-12/close')).status).toBe(403);
  expect((await accountant.get('/api/months/2022-13')).status).toBe(422);
  expect((await close('2999-01', { force: true })).body.error.code).toBe('month.not_begun');
});

describe('a closed month', () => {
  test('refuses a change through every door, and lets a payment and a note through', async () => {
    const invoice = await member.file({ vendor: 'Acme', topic: 'FIN-01', total: '100', date: '2023-01-10' });
    const later = await member.file({ vendor: 'Other', total: '7', date: '2023-02-02' });
    expect((await close('2023-01')).body).toMatchObject({ status: 'closed', todo: [], totals: [{ total: '100.00' }] });

    const refused = [
      await patch(invoice, { total: '90' }),
      await patch(invoice, { date: '2023-02-01' }),
      await patch(invoice, { category: 'Rent' }),
      await patch(later, { date: '2023-01-31' }),
      await patch(invoice, { voided: true }),
      await admin.post(`${path(invoice)}/erase`, { reason: 'Sample' }),
      await admin.post(`${path(later)}/links`, { type: 'SUPERSEDES', to: invoice.callCode }),
      await admin.request('PATCH', `/api/records/expenses/${invoice.callCode}`, { total: '1' }),
    ];
    expect(refused.map(({ status, body }) => `${status} ${body.error?.code}`)).toEqual(
      refused.map(() => '409 month.closed'),
    );
    expect((await member.say(`change the total of ${invoice.callCode} to 90`)).text).toContain(
      'January 2023 is closed',
    );
    const call = { tool: 'void_documents', input: { callCodes: [invoice.callCode] }, cause: newId() };
    const outcome = await app.runTool(await app.people.viewer(admin.id), call).catch((error) => error.message);
    expect(JSON.stringify(outcome)).toContain('January 2023 is closed');
    const sheet = `Call Code,Date,Vendor,Total,Currency\n${invoice.callCode},2023-01-10,Acme,55,USD\n`;
    const form = formOf({ file: { name: 'fix.csv', bytes: sheet }, schema_name: 'expenses', upsert: 'true' });
    const { importId } = (await admin.post('/api/etl/upload', form)).body;
    const preview = async () => (await admin.get(`/api/etl/imports/${importId}`)).bytes.toString();
    await expect.poll(preview, { timeout: 30_000 }).toContain('January 2023 is closed');

    const scan = (total: string) =>
      formOf({ file: { name: 'scan.txt', bytes: `Acme Ltd\nInvoice\nTOTAL $${total}\n` } });
    expect([(await patch(invoice, scan('101.00'))).status, (await patch(invoice, scan('102.00'))).status]).toEqual([
      201, 409,
    ]);
    expect((await patch(invoice, { note: 'Asked for a copy' })).status).toBe(201);
    expect((await admin.post(`${path(invoice)}/payments`, {})).status).toBeLessThan(300);
    await app.documents.recordApproval(invoice.callCode, {
      status: 'rejected',
      by: 'Sample',
      at: new Date().toISOString(),
    });
    expect(await current(invoice)).toMatchObject({
      total: '100.00',
      counted: true,
      sealed: true,
      payment: { status: 'paid' },
    });
    expect(await findings()).toEqual([]);
  });

  test('keeps a late paper out until it is booked, left out, or the month is reopened', async () => {
    await member.file({ vendor: 'Early', total: '10', date: '2023-03-01' });
    await close('2023-03', { force: true });
    const late = (total: string) => member.file({ vendor: `Late ${total}`, total, date: '2023-03-20' });
    const [booked, dropped, waiting] = [await late('1'), await late('2'), await late('4')];
    expect(booked).toMatchObject({ counted: false, notCounted: 'late' });
    expect(await monthOf('2023-03')).toMatchObject({
      leftOut: [{ reason: 'late', total: '7.00' }],
      todo: [{ kind: 'late', count: 3 }],
    });
    expect((await close('2023-04')).body.error).toMatchObject({ code: 'month.unfinished', todo: [{ kind: 'late' }] });
    expect((await member.say('how much did I spend in March 2023?')).text).toContain(
      '3 late papers of a closed month ($7.00)',
    );

    expect((await member.post(`${path(booked)}/late`, { decision: 'book' })).body).toMatchObject({
      date: '2023-04-01',
      counted: true,
    });
    expect((await member.post(`${path(dropped)}/late`, { decision: 'leave_out' })).body.notCounted).toBe('topic');
    expect((await patch(waiting, { total: '5' })).body.notCounted).toBe('late');
    expect(await spent('2023-03')).toBe('10.00');

    expect((await accountant.post('/api/months/2023-03/reopen', { reason: ' ' })).status).toBe(422);
    expect((await reopen('2023-03')).body).toMatchObject({ status: 'open', totals: [{ total: '15.00' }] });
    const { records } = await app.audit.list({ limit: 1 });
    expect(records).toMatchObject([
      { personId: accountant.id, action: 'Reopen a month', subject: '2023-03: A bill was missed' },
    ]);
    expect((await patch(waiting, { total: '6' })).status).toBe(201);
  });

  test('does not count a purchase twice when its invoice follows its receipt', async () => {
    const paper = { vendor: 'Granite', number: 'G-7001', total: '300' };
    const receipt = await member.file({ ...paper, date: '2023-05-30' });
    await close('2023-05');
    const invoice = await member.file({ ...paper, topic: 'FIN-01', date: '2023-06-02' });
    await member.post(`${path(invoice)}/purchase`, { to: receipt.callCode, same: true });
    expect([await spent('2023-05'), await spent('2023-06')]).toEqual(['300.00', '']);
    await reopen('2023-05');
    expect([await spent('2023-05'), await spent('2023-06')]).toEqual(['', '300.00']);
  });

  test('holds in another process at once, and catches what one filed that never heard', async () => {
    const other = await openApp(parseSettings(office.env));
    onTestFinished(other.close);
    const fields = { title: 'Sample', topic: 'FIN-02', total: '3', date: '2023-07-03' };
    await other.documents.file(member, { cause: newId(), fields });
    await close('2023-07');
    const late = await other.documents.file(member, { cause: newId(), fields });
    expect(late.notCounted).toBe('late');

    await update(app.documents.repository.records, late.id, () => ({ seal: null }));
    expect(await findings()).toMatchObject([{ kind: 'changed month', subject: '2023-07' }]);
    await update(app.store.collection(monthCollection), '2023-07', () => ({ alignAt: new Date().toISOString() }));
    await app.jobs.add('months', '2023-07');
    await expect.poll(() => spent('2023-07'), { timeout: 20_000 }).toBe('3.00');
    await reopen('2023-07');
  });
});

test.each([
  [
    accountant,
    '2021-08',
    'August 2021',
    [
      'is August 2021 closed?',
      'close August 2021',
      'close it anyway',
      'reopen August 2021',
      'a bill was missed',
      'yes',
    ],
    'Left to do',
  ],
  [
    akuntan,
    '2021-05',
    'Mei 2021',
    ['status Mei 2021', 'tutup buku Mei 2021', 'tetap tutup', 'buka kembali Mei 2021', 'ada tagihan tertinggal', 'ya'],
    'belum selesai',
  ],
])('a month is closed and reopened by chat alone (%#)', async (person, month, name, messages, toDo) => {
  const fields = { title: 'Blurred', topic: 'FIN-02', total: '9', date: `${month}-09` };
  await app.documents.file(member, { cause: newId(), fields, doubts: ['total'], read: true });
  const statuses = [];
  for (const message of messages) {
    const { text } = await person.say(message);
    expect(text, message).toContain(name);
    if (message === messages[1]) expect(text).toContain(toDo);
    statuses.push((await monthOf(month)).status);
  }
  expect(statuses).toEqual(['open', 'open', 'closed', 'closed', 'closed', 'open']);
  expect((await monthOf(month)).history).toMatchObject([{ forced: true }, { reason: messages[4] }]);
});

test('the chat says that an expense is late, and a yes books it', async () => {
  await close('2020-02', { force: true });
  expect((await member.say('paid $12 to Sample Taxi on 2020-02-10')).text).toContain('February 2020 is closed');
  expect((await member.say('yes')).documents).toMatchObject([{ date: '2020-03-01', counted: true }]);
});

describe('currencies', () => {
  const RATES = { '2019-03-04': { USD: '1.25', JPY: '125' }, '2019-03-01': { USD: '1.2', JPY: '120' } };

  test("take the bank's amount, else the ECB's rate, else a typed one, and name what has none", async () => {
    const spend = (total: string, currency: string, day: string, more = {}) =>
      member.file({ vendor: `Shop ${total}`, total, currency, date: `2019-03-${day}`, category: 'Meals', ...more });
    await spend('11.90', 'USD', '01', { tax: '1.90' });
    await spend('100', 'EUR', '03');
    await spend('1000', 'JPY', '04', { category: 'Travel' });
    await spend('50', 'EUR', '25');
    await spend('-5', 'USD', '26');
    const charged = await spend('10', 'EUR', '04');
    await update(app.documents.repository.records, charged.callCode, () => ({
      charged: { amount: 1300, currency: 'USD' },
    }));
    const file = { name: 'eurofxref-hist.csv', bytes: ecbCsv(RATES) };
    expect((await accountant.post('/api/rates/import', formOf({ file }))).body).toMatchObject({ added: 2, known: 0 });

    expect(await monthOf('2019-03')).toMatchObject({
      converted: {
        total: '149.90',
        parts: [
          { currency: 'EUR', source: 'bank', converted: '13.00' },
          { currency: 'EUR', source: 'ecb', converted: '120.00', from: '2019-03-01' },
          { currency: 'JPY', source: 'ecb', converted: '10.00' },
        ],
        missing: [{ currency: 'EUR', total: '50.00' }],
      },
      todo: [{ kind: 'rate', name: 'EUR' }],
    });
    const { text } = await member.say('how much did I spend in March 2019?');
    expect(text).toContain("€100.00 at the ECB's rate of Mar 1, 2019");
    expect(text).toContain('≈ $149.90');
    expect(text).toContain('leaves out €50.00');

    expect((await member.post('/api/rates', { from: 'EUR', rate: '9' })).status).toBe(403);
    expect((await accountant.post('/api/rates', { from: 'EUR', rate: '0' })).status).toBe(422);
    expect((await accountant.say('1 USD = 0.5 EUR on 2019-03-20')).text).toContain('Noted');
    const { converted } = (await member.get('/api/documents/totals?from=2019-03-01&to=2019-03-31')).body;
    expect(converted).toMatchObject({ total: '249.90', missing: [] });
    expect((await member.say('what was the JPY rate on 2019-03-05?')).text).toContain('1 JPY = 0.01 USD');
  });

  test('stay as they were when the month was closed', async () => {
    const { converted } = await monthOf('2019-03');
    expect((await close('2019-03')).status).toBe(200);
    await accountant.post('/api/rates', { from: 'EUR', rate: '7', date: '2019-03-25' });
    expect((await monthOf('2019-03')).converted).toEqual(converted);
  });

  test('are in the package, whose files agree with each other', async () => {
    const files = await packageOf(accountant, '2019-03');
    const [summary] = await pagesOf(files['summary-2019-03.pdf']);
    for (const part of [
      'March 2019',
      'Closed by',
      '≈ $249.90',
      /Meals +3 +€160.00/,
      /19% +1 +\$10.00 +\$1.90 +\$11.90/,
    ])
      expect(summary).toMatch(part);
    const book = await new ExcelJS.Workbook().xlsx.load(files['spending-2019-03.xlsx']);
    const worths = book.getWorksheet('Spending').getColumn(13).values.filter(Number.isFinite);
    expect(worths.toSorted((a, b) => a - b)).toEqual([10, 13, 100, 120]);
    expect(String(files['xero-bills.csv'])).toMatch(
      /^\*ContactName,.*\r\nShop 11.90,.*,03\/01\/2019,03\/01\/2019,11.90,.*,1,11.90,420,/,
    );
    expect(String(files['quickbooks-bills.csv']).trim().split('\n')).toHaveLength(6);
    expect(String(files['quickbooks-refunds-to-enter-by-hand.csv'])).toContain('-5.00');
    expect(Object.keys(files)).toEqual(
      expect.arrayContaining(['originals/index.csv', '2019-03.journal', '2019-03.beancount']),
    );
    expect((await akuntan.say('kirim paket akuntan Maret 2019')).files).toMatchObject([
      { name: 'package-2019-03.zip' },
    ]);
  });

  test('are fetched daily only when that is turned on: the whole history first, then the short file', async () => {
    const zip = join(office.folder, 'rates.zip');
    await writeZip(zip, [{ name: 'eurofxref-hist.csv', open: async () => [ecbCsv({ '2018-01-02': { USD: '1.1' } })] }]);
    const answers = {
      '/eurofxref-hist.zip': await readFile(zip),
      '/eurofxref-hist-90d.xml': ecbXml({ '2018-01-03': { USD: '1.3' } }),
    };
    const asked = [];
    const ecb = createServer(({ url }, response) => {
      asked.push(url);
      response.writeHead(asked.length > 2 ? 503 : 200).end(answers[url]);
    }).listen(0, '127.0.0.1');
    await once(ecb, 'listening');
    onTestFinished(() => void ecb.close());
    const fetching = await openApp(
      parseSettings({ ...office.env, ARSIP_RATES: 'ecb', ARSIP_RATES_URL: `http://127.0.0.1:${ecb.address().port}` }),
    );
    onTestFinished(fetching.close);
    expect(app.rates.tasks).toEqual([]);

    const [task] = fetching.rates.tasks;
    for (let day = 0; day < 3; day++) {
      expect(await task.unfinished()).toEqual(['ecb']);
      await task.run('ecb', { isLast: true });
      expect(await task.unfinished()).toEqual([]);
      await update(app.store.collection({ name: 'rateFetches' }), 'ecb', () => ({ nextAt: '2000' }));
    }
    expect(asked).toEqual(['/eurofxref-hist.zip', '/eurofxref-hist-90d.xml', '/eurofxref-hist-90d.xml']);
    expect(await fetching.rates.overview(admin)).toMatchObject({
      ecb: { days: 4 },
      fetching: { error: 'The server answered 503.' },
    });
  });
});

// Last, since an account without statements is left to do in every other month.
test('the month says what the bank proves and lacks, and its package holds the statement', async () => {
  await member.file({ vendor: 'Harbour Books', total: '31.40', date: '2017-06-05' });
  const statement = ofxOf([
    ['2017-06-06', '-31.40', 'HARBOUR BOOKS'],
    ['2017-06-20', '-8.00', 'SAMPLE KIOSK'],
  ]);
  await importInto(accountant, 'Current', statement);
  await expect
    .poll(async () => (await monthOf('2017-06')).proven, { timeout: 30_000 })
    .toMatchObject({ lines: 2, matched: 1 });
  expect((await monthOf('2017-06')).todo).toContainEqual(expect.objectContaining({ kind: 'missing', count: 1 }));
  expect((await monthOf('2017-08')).todo).toMatchObject([
    { kind: 'statement', name: 'Current', from: '2017-08-01', to: '2017-08-31' },
  ]);
  const files = await packageOf(accountant, '2017-06');
  expect(String(files['statements/1-statement.ofx'])).toBe(statement.bytes);
  const book = await new ExcelJS.Workbook().xlsx.load(files['spending-2017-06.xlsx']);
  expect(book.getWorksheet('Bank').getColumn(6).values.slice(2)).toEqual(['matched', 'missing']);
});
