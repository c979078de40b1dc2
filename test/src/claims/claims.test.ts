import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { claimCollection } from '../../../src/claims/claim.ts';
import { documentCollection } from '../../../src/documents/document.ts';
import { dayIn } from '../../../src/lib/dates.ts';
import { update } from '../../../src/platform/store/records.ts';
import { everyRecord, noticesOf, receipt } from '../../bots/kit.ts';
import { importInto, linesIn, ofxOf } from '../../support/bank.ts';
import { formOf } from '../../support/client.ts';
import { pagesOf } from '../../support/exports.ts';
import { findingsIn } from '../../support/findings.ts';
import { type Colleague, type Office, openOffice } from '../../support/office.ts';
import { samplePdf } from '../../support/samples.ts';

let office: Office;
let admin: Colleague;
let teams = 0;

beforeAll(async () => {
  office = await openOffice();
  admin = await office.person({ role: 'admin', department: 'Board' });
});
afterAll(() => office.close());

/** A member with a manager of their own, so that no test sees another's claims. */
async function team(fields = {}) {
  const department = `Team${++teams}`;
  const owner = await office.person({ department, ...fields });
  const manager = await office.person({ department, role: 'manager' });
  const spend = async (total: string, more = {}) =>
    (await owner.file({ total, date: '2026-03-02', paidWith: 'own', ...more })).callCode as string;
  return { owner, manager, spend, department };
}

async function claimOf(owner: Colleague, callCodes: string[], title = 'Trip') {
  const made = await owner.post('/api/claims', { title, callCodes });
  expect(made.status, made.body.error?.message).toBe(201);
  return `/api/claims/${made.body.id}`;
}

async function submitted(owner: Colleague, callCodes: string[], title?: string) {
  const path = await claimOf(owner, callCodes, title);
  expect((await owner.post(`${path}/submit`)).body.status).toBe('submitted');
  return path;
}

const revise = (person: Colleague, code: string, fields: object) =>
  person.post(`/api/documents/${code}/versions`, fields);
const reject = (code: string) =>
  office.app.documents.recordApproval(code, { status: 'rejected', by: 'Sample', at: new Date().toISOString() });
const usd = (total: string) => [expect.objectContaining({ currency: 'USD', total })];
const newest = async (person: Colleague) => (await person.get('/api/documents?person=me')).body.documents[0];

describe('a claim', () => {
  test('goes from draft to paid, and each step out of order names its state', async () => {
    const { owner, manager, spend } = await team();
    const codes = [await spend('0.10'), await spend('0.20', { paidWith: null }), await spend('5', { currency: 'EUR' })];
    const path = await claimOf(owner, codes);
    const refused = async (person: Colleague, step: string, body = {}) => {
      const answer = await person.post(`${path}/${step}`, body);
      expect(answer.status).toBe(409);
      return answer.body.error.message;
    };
    expect((await owner.get(path)).body).toMatchObject({
      status: 'draft',
      callCodes: codes,
      totals: [
        { currency: 'EUR', total: '5.00' },
        { currency: 'USD', total: '0.30' },
      ],
    });
    expect((await owner.get(`/api/documents/${codes[1]}`)).body.paidWith).toBe('own');
    expect(await refused(manager, 'decision', { decision: 'approved' })).toContain('draft');
    await owner.post(`${path}/submit`);
    expect(await refused(owner, 'submit')).toContain('submitted');
    expect(await refused(admin, 'pay')).toContain('submitted');
    await manager.post(`${path}/decision`, { decision: 'rejected', reason: 'Which client?' });
    expect((await owner.get(path)).body).toMatchObject({ status: 'rejected', reason: 'Which client?' });
    expect((await revise(owner, codes[0], { total: '0.15' })).status).toBeLessThan(300);
    await owner.post(`${path}/submit`);
    await manager.post(`${path}/decision`, { decision: 'approved' });
    expect((await owner.post(`${path}/pay`)).status).toBe(403);
    const paid = await admin.post(`${path}/pay`, { date: '2026-03-20' });
    expect(paid.body).toMatchObject({ status: 'paid', paidOn: '2026-03-20', totals: [{}, { total: '0.35' }] });
    expect(await refused(admin, 'pay')).toContain('paid');
    expect((await noticesOf(owner))[0]).toContain('paid on Mar 20, 2026');
  });

  test('is decided by neither its owner nor a stranger, and by two people at once only once', async () => {
    const { owner, manager, spend } = await team({ role: 'manager' });
    const path = await submitted(owner, [await spend('10')]);
    expect((await owner.post(`${path}/decision`, { decision: 'approved' })).status).toBe(403);
    expect((await (await team()).manager.post(`${path}/decision`, { decision: 'approved' })).status).toBe(404);
    const answers = await Promise.all([
      manager.post(`${path}/decision`, { decision: 'approved' }),
      admin.post(`${path}/decision`, { decision: 'rejected' }),
    ]);
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
    expect((await owner.get(path)).body.history).toHaveLength(3);
    expect(await noticesOf(owner)).toHaveLength(1);
  });

  test('takes only its owner’s own money, and each expense once even in a race', async () => {
    const { owner, manager, spend } = await team();
    const code = await spend('10');
    const make = (person: Colleague, callCodes: string[]) => person.post('/api/claims', { title: 'Trip', callCodes });
    expect((await make(manager, [code])).status).toBe(403);
    expect((await make(owner, [await spend('3', { paidWith: 'office' })])).status).toBe(422);
    expect((await make(owner, [await spend('3', { countAs: 'personal' })])).status).toBe(422);
    const answers = await Promise.all(Array.from({ length: 6 }, () => make(owner, [code, code.toLowerCase()])));
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 409, 409, 409, 409, 409]);
    const [only, ...others] = (await owner.get('/api/claims')).body.claims;
    expect([only.totals, others]).toEqual([usd('10.00'), []]);
    await owner.request('DELETE', `/api/claims/${only.id}`);
    expect((await make(owner, [code])).status).toBe(201);
  });

  test('that a crash left half made is finished, and loses what another claim holds', async () => {
    const { owner, spend } = await team();
    const [held, free] = [await spend('1'), await spend('2')];
    const path = await claimOf(owner, [held]);
    const claims = office.app.store.collection(claimCollection);
    const first = await claims.get(path.split('/').at(-1));
    const lines = [held, free].map((callCode) => ({ callCode, total: 0, currency: 'USD' }));
    await claims.insert({ ...first, id: 'half-made', lines, unsettled: '2026-01-01T00:00:00.000Z' });
    await office.app.jobs.add('claims', 'half-made');
    await expect.poll(async () => (await owner.get('/api/claims/half-made')).body.callCodes).toEqual([free]);
    expect((await owner.get(`/api/documents/${free}`)).body.claimId).toBe('half-made');
  });

  test('holds its amounts from submitting on, through every door, until it is withdrawn', async () => {
    const { owner, spend } = await team();
    const code = await spend('10');
    await revise(owner, code, { total: '12' });
    const path = await submitted(owner, [code]);
    for (const change of [{ total: '99' }, { currency: 'EUR' }, { paidWith: 'office' }, { countAs: 'personal' }]) {
      expect((await revise(admin, code, change)).status).toBe(409);
    }
    for (const words of [`change the total of ${code} to 99`, `void ${code}`, `undo ${code}`]) await owner.say(words);
    expect((await revise(owner, code, { note: 'With Acme' })).body).toMatchObject({ total: '12.00', status: 'filed' });
    await owner.post(`${path}/withdraw`);
    await revise(owner, code, { total: '99' });
    expect((await owner.get(path)).body).toMatchObject({ status: 'draft', totals: usd('99.00') });
  });

  test('sends back single lines, which return to it or, after its approval, make a new one', async () => {
    const { owner, manager, spend } = await team();
    const [hotel, wine, gift] = [await spend('100'), await spend('30'), await spend('8')];
    const path = await submitted(owner, [hotel, wine, gift]);
    const decide = (body: object) => manager.post(`${path}/decision`, body);
    const seen = (await decide({ decision: 'rejected', callCodes: [wine, gift], reason: 'No' })).body;
    expect(seen).toMatchObject({ status: 'submitted', callCodes: [hotel], totals: usd('100.00') });
    await revise(owner, wine, { total: '20' });
    expect((await owner.post(`${path}/resubmit`, { callCodes: [wine] })).body.totals).toEqual(usd('120.00'));
    expect((await decide({ decision: 'approved', revision: seen.revision })).status).toBe(409);
    await decide({ decision: 'approved' });
    const second = (await owner.post(`${path}/resubmit`)).body;
    expect(second).toMatchObject({ status: 'submitted', callCodes: [gift] });
    expect((await owner.post(`${path}/resubmit`)).status).toBe(409);
    expect((await owner.get('/api/owed')).body).toMatchObject({ totals: usd('128.00'), approved: usd('120.00') });
  });

  test('pays a purchase back once, however many papers it left', async () => {
    const { owner, spend } = await team();
    const typed = await spend('86.40', { vendor: 'Sample Hardware', date: '2026-03-14' });
    await submitted(owner, [typed]);
    const invoice = await spend('86.40', { topic: 'FIN-01', vendor: 'Sample Hardware', number: 'A-77' });
    await owner.post(`/api/documents/${invoice}/purchase`, { to: typed, same: true });
    expect((await owner.post('/api/claims', { title: 'Again', callCodes: [invoice] })).status).toBe(422);
    expect((await owner.get('/api/owed')).body.totals).toEqual(usd('86.40'));
  });

  test('is neither owed, approved nor paid for an expense that was rejected meanwhile', async () => {
    const { owner, manager, spend } = await team({ name: 'Sample Yarrow' });
    const [hotel, wine, taxi] = [await spend('100'), await spend('30'), await spend('7.13')];
    const path = await submitted(owner, [hotel, wine, taxi]);
    const decide = (body: object) => manager.post(`${path}/decision`, body);
    await reject(wine);
    expect((await owner.get(path)).body).toMatchObject({
      totals: usd('107.13'),
      lines: [{}, { obstacle: 'rejected' }, {}],
    });
    expect((await owner.say('how much am I owed?')).text).toMatch(/owed \$107\.13[\s\S]*Left out: \$30\.00/);
    expect((await decide({ decision: 'approved' })).body.error.message).toContain(`${wine}: the expense was rejected`);
    await decide({ decision: 'rejected', callCodes: [wine] });
    expect((await decide({ decision: 'approved' })).body.status).toBe('approved');

    await reject(taxi);
    expect((await owner.get('/api/owed')).body).toMatchObject({ approved: usd('100.00'), barred: usd('7.13') });
    expect((await admin.post(`${path}/pay`)).body.error.code).toBe('claim.barred');
    await importInto(
      admin,
      'Yarrow',
      ofxOf([[dayIn('UTC'), '-107.13', 'TRANSFER TO SAMPLE YARROW']], { number: '77' }),
    );
    expect(await linesIn(admin, 'Yarrow')).toMatchObject([{ status: 'missing' }]);
    expect((await owner.get(path)).body.status).toBe('approved');
  });

  test('tells its owner and whoever is next, once, of each line that stops counting', async () => {
    const { owner, manager, spend } = await team({ locale: 'id-ID' });
    const invoice = await spend('19.83', { topic: 'FIN-01', vendor: 'Sample Cooper', paidWith: null });
    const [wine, typed, hotel, gone] = [await spend('30'), await spend('19.83'), await spend('100'), await spend('2')];
    await owner.post(`/api/documents/${typed}/purchase`, { to: invoice, same: true });
    const path = await submitted(owner, [wine, typed, hotel, gone]);
    const told = async (person: Colleague, code: string) =>
      (await noticesOf(person)).filter((message: string) => message.startsWith(code));

    await reject(wine);
    await expect
      .poll(() => told(manager, wine))
      .toEqual([expect.stringMatching(/was rejected.*121\.83\.\nReject that/)]);
    await revise(owner, wine, { note: 'for a client' });
    await manager.post(`${path}/decision`, { decision: 'rejected', callCodes: [wine] });
    await admin.post(`/api/documents/${gone}/erase`, { reason: 'Asked for' });
    const titles = async () => JSON.stringify((await manager.get('/api/notifications')).body);
    await expect.poll(titles).toContain(`${gone.slice(-4)} was erased, and has left its claim`);
    await manager.post(`${path}/decision`, { decision: 'approved' });

    await reject(invoice);
    await expect.poll(() => told(admin, typed)).toEqual([expect.stringContaining('Do not pay it yet')]);
    for (const code of [wine, typed])
      expect(await told(owner, code)).toEqual([expect.stringMatching(/ditolak.*\n.*Tarik klaim/)]);
    expect([await told(manager, typed), await told(owner, gone), await told(owner, hotel)]).toEqual([[], [], []]);
  });

  test('tells its owner when a bank line turns out to have paid a line', async () => {
    const { owner, spend } = await team();
    const code = await spend('77.91', { vendor: 'Sample Saddler' });
    await submitted(owner, [code]);
    await importInto(admin, 'Saddles', ofxOf([['2026-03-03', '-77.91', 'SAMPLE SADDLER']], { number: '79' }));
    const [line] = await linesIn(admin, 'Saddles');
    await admin.post(`/api/bank/lines/${line.id}/answer`, { answer: 'match', callCodes: [code] });
    await expect.poll(() => noticesOf(owner)).toContainEqual(expect.stringContaining("paid with the office's money"));
  });

  test('is not joined by a second expense when its owner restates a price', async () => {
    const { owner, spend } = await team();
    const code = await spend('25', { title: 'Taxi' });
    await update(office.app.store.collection(documentCollection), code, () => ({
      filedAt: '2026-03-02T10:00:00.000Z',
    }));
    await submitted(owner, [code]);
    expect((await owner.say('the taxi was $28')).text).toContain('Does $28.00 correct this expense?');
    expect((await owner.say('yes')).text).toContain('withdraw the claim first');
    expect(await newest(owner)).toMatchObject({ callCode: code, total: '25.00' });
    expect((await owner.say('taxi was $9')).documents).toMatchObject([{ total: '9.00' }]);
  });

  test.each([
    ['en-US', 'paid $60 to Amazon with my own card', 'got a $15 refund from Amazon', 'owed $15.00 less'],
    ['en-US', 'hotel $60 with my own card', 'got a $15 refund for the hotel', 'owed $15.00 less'],
    ['id-ID', 'bayar $60 di Tokopedia pakai uang pribadi', 'dapat refund $15 dari Tokopedia', 'berkurang'],
  ])('in %s, after "%s", names a later refund, which lowers what is owed', async (locale, expense, refund, told) => {
    const { owner, manager } = await team({ locale });
    const path = await submitted(owner, [(await owner.say(expense)).documents[0].callCode]);
    expect((await owner.say(refund)).text).toContain(told);
    expect((await owner.get('/api/owed')).body).toMatchObject({ totals: usd('45.00'), submitted: usd('60.00') });
    expect((await manager.get(path)).body.lines).toMatchObject([{ refunds: [expect.stringContaining('$15.00')] }]);
    expect((await manager.say('approve the claim')).text).toContain('A refund of $15.00');
  });

  test('is owed in full until its owner says that an unclear refund came to them', async () => {
    const { owner } = await team();
    await owner.say('paid $60 to Amazon with my own card');
    await owner.say('paid $40 to Amazon with the company card');
    const reply = await owner.say('got a $15 refund from Amazon');
    expect((await owner.say('got a $5 refund from Staples')).text).not.toContain('owed');
    expect((await owner.get('/api/owed')).body.totals).toEqual(usd('60.00'));
    await owner.press(reply, 'It came to me');
    expect((await owner.get('/api/owed')).body.totals).toEqual(usd('45.00'));
  });

  test('leaves out a line while it looks like a repeat', async () => {
    const { owner, spend } = await team();
    await spend('41.17', { vendor: 'Sample Ferry', topic: 'FIN-01', paidWith: null });
    const code = await spend('41.17', { vendor: 'Sample Tram', topic: 'FIN-01' });
    const path = await submitted(owner, [code]);
    await revise(owner, code, formOf({ file: { name: 'ticket.txt', bytes: 'Ticket' }, vendor: 'Sample Ferry' }));
    expect((await owner.get(path)).body).toMatchObject({ totals: [], lines: [{ obstacle: 'unconfirmed' }] });
    expect((await owner.get('/api/owed')).body).toMatchObject({ totals: [], barred: usd('41.17') });
    await expect.poll(() => noticesOf(owner)).toContainEqual(expect.stringContaining('may bring it back'));
  });

  test('does not pay back a second paper of a purchase that was rejected, or that the bank has paid', async () => {
    const { owner, spend } = await team();
    async function secondPaper(vendor: string, total: string) {
      const invoice = await spend(total, { topic: 'FIN-01', vendor, paidWith: null });
      const typed = await spend(total, { vendor });
      await owner.post(`/api/documents/${typed}/purchase`, { to: invoice, same: true });
      return { invoice, typed };
    }
    const [refused, paid] = [
      await secondPaper('Sample Vintner', '52.19'),
      await secondPaper('Sample Glazier', '63.27'),
    ];
    expect((await owner.get('/api/owed')).body.totals).toEqual(usd('115.46'));
    await reject(refused.invoice);
    await importInto(admin, 'Glass', ofxOf([['2026-03-04', '-63.27', 'SAMPLE GLAZIER']], { number: '78' }));
    expect((await owner.get('/api/owed')).body.totals).toEqual([]);
    for (const { typed } of [refused, paid])
      expect((await owner.post('/api/claims', { title: 'Trip', callCodes: [typed] })).status).toBe(422);
  });

  test('gives way to one that has come further, when their papers turn out to be one purchase', async () => {
    const { owner, manager, spend, department } = await team();
    const colleague = await office.person({ department });
    const invoice = await spend('58.31', { topic: 'FIN-01', vendor: 'Sample Joiner' });
    const typed = (await colleague.file({ total: '58.31', date: '2026-03-03', paidWith: 'own' })).callCode;
    const [behind, ahead] = [await submitted(owner, [invoice]), await submitted(colleague, [typed])];
    const waiting = await office.app.claims.waitingFor(await office.app.people.viewer(manager.id));
    expect(waiting.map(({ id }) => `/api/claims/${id}`)).toEqual([ahead, behind]);
    await manager.post(`${ahead}/decision`, { decision: 'approved' });
    await manager.post(`/api/documents/${typed}/purchase`, { to: invoice, same: true });
    expect((await manager.get('/api/owed')).body).toMatchObject({ totals: usd('58.31'), submitted: [] });
    expect((await admin.post(`${ahead}/pay`)).body.status).toBe('paid');
    expect((await manager.post(`${behind}/decision`, { decision: 'approved' })).body.error.obstacle).toBe('twin');
  });

  test('is settled by the bank line of its repayment, which is no new spending', async () => {
    const { owner, manager, spend } = await team({ name: 'Sample Quillon' });
    const path = await submitted(owner, [await spend('100'), await spend('23.45')]);
    await manager.post(`${path}/decision`, { decision: 'approved' });
    const totals = async () => (await admin.get('/api/documents/totals?spending=true')).body.totals;
    const [before, today] = [await totals(), dayIn('UTC')];
    await importInto(admin, 'Main', ofxOf([[today, '-123.45', 'TRANSFER TO SAMPLE QUILLON']]));
    await expect.poll(async () => (await owner.get(path)).body).toMatchObject({ status: 'paid', paidOn: today });
    await expect.poll(() => linesIn(admin, 'Main')).toMatchObject([{ status: 'matched' }]);
    expect(await totals()).toEqual(before);
  });

  test('prints with its receipts and who approved it', async () => {
    const { owner, manager, spend } = await team();
    const { documents } = await owner.send({ name: 'a.pdf', bytes: await samplePdf() }, 'my own card');
    const path = await submitted(owner, [documents[0].callCode, await spend('13.60')], 'Workshop');
    await manager.post(`${path}/decision`, { decision: 'approved' });
    const { files, messageId } = await owner.say('print my Workshop claim');
    const pages = await pagesOf((await owner.get(`/api/chat/messages/${messageId}/files/${files[0].sha256}`)).bytes);
    expect(pages).toHaveLength(2);
    for (const words of ['Claim: Workshop', '$100.00', `Approved by ${manager.name}`, 'has no receipt'])
      expect(pages[0]).toContain(words);
  });

  test('lets go of an erased document, and verify finds a claim that disagrees with its documents', async () => {
    const { owner, manager, spend } = await team();
    const [kept, gone] = [await spend('1'), await spend('2', { vendor: 'Zanzibar Spirits' })];
    const path = await submitted(owner, [kept, gone]);
    await manager.post(`${path}/decision`, { decision: 'rejected', reason: 'Zanzibar Spirits is private' });
    await owner.post(`${path}/submit`);
    expect((await admin.post(`/api/documents/${gone}/erase`, { reason: 'Asked for' })).status).toBe(200);
    await expect.poll(async () => (await owner.get(path)).body.totals).toEqual(usd('1.00'));
    await expect.poll(() => everyRecord(office.app)).not.toContain('Zanzibar Spirits');
    const broken = async () =>
      (await findingsIn(office)).filter((finding) => JSON.stringify(finding).includes('broken claim'));
    expect(await broken()).toEqual([]);
    await update(office.app.store.collection(documentCollection), kept, () => ({ claimId: null }));
    expect(await broken()).toHaveLength(1);
  });
});

describe('in chat', () => {
  test('whose money, tags and a note come from a message, a caption, a correction and a default', async () => {
    const { owner } = await team();
    const { text } = await owner.say('taxi $25 with my own card for the Austin trip #apollo, note: airport run');
    expect(text).toContain('Filed');
    expect(await newest(owner)).toMatchObject({
      total: '25.00',
      paidWith: 'own',
      tags: ['apollo', 'austin'],
      note: 'airport run',
    });
    await owner.say('no, that was the company card');
    await owner.say('remove tag apollo');
    await owner.say('note: the ride home');
    expect(await newest(owner)).toMatchObject({ paidWith: 'office', tags: ['austin'], note: 'the ride home' });
    await owner.send(receipt('501', '10.00'), 'pakai uang pribadi #Austin');
    expect(await newest(owner)).toMatchObject({ paidWith: 'own', tags: ['austin'] });
    await owner.say('I always pay with my own card');
    await owner.say('lunch $7');
    expect((await newest(owner)).paidWith).toBe('own');
    await owner.say('#apollo');

    const totalOf = async (question: string) => (await owner.say(question)).totals;
    expect(await totalOf('how much did I spend on the Austin trip?')).toEqual(usd('35.00'));
    expect(await totalOf('how much did we spend on #apollo?')).toEqual(usd('7.00'));
    expect(await totalOf('how much did I spend with my own card?')).toEqual(usd('17.00'));
    expect((await owner.say('spending by tag')).text).toMatch(/#austin: \$35\.00.*\n#apollo: \$7\.00/);
    expect((await owner.get('/api/tags')).body.tags).toMatchObject([
      { tag: 'austin', total: '35.00' },
      { tag: 'apollo' },
    ]);
    expect((await owner.get('/api/documents?tag=%23Austin&paidWith=own')).body.documents).toHaveLength(1);
    expect((await owner.get('/api/documents?words=ride+home')).body.documents).toHaveLength(1);
  });

  test('mileage and per diem need a rate, take that of their day, and show their working', async () => {
    const { owner } = await team();
    expect((await owner.say('drove 42 miles to the client')).text).toMatch(/no mileage rate.*nothing was filed.*admin/);
    expect(await newest(owner)).toBeUndefined();
    const rates = [
      { per: 'mi', amount: '0.655', currency: 'USD', from: '2020-01-01' },
      { per: 'mi', amount: '0.70', currency: 'USD', from: '2024-01-01' },
      { per: 'day', amount: '59', currency: 'USD', from: '2020-01-01' },
    ];
    expect((await owner.request('PUT', '/api/admin/allowance-rates', { rates })).status).toBe(403);
    await admin.request('PUT', '/api/admin/allowance-rates', { rates });
    const filed = async (words: string) => (await owner.say(words)).documents?.[0];
    expect(await filed('drove 42 miles to the client')).toMatchObject({
      ...{ total: '29.40', paidWith: 'own', status: 'filed' },
      allowance: { quantity: '42', unit: 'mi', rate: '0.70' },
    });
    expect(await filed('no, it was 45 miles')).toMatchObject({ total: '31.50', title: 'drove 45 miles to the client' });
    expect(await filed('change the total to 30')).toMatchObject({ total: '30.00', allowance: null });
    expect((await filed('drove 43 miles on 2023-06-01')).total).toBe('28.17');
    expect((await filed('nyetir 100 km ke klien')).total).toBe('43.50');
    const perDiem = await filed('3 days per diem for the Reno trip');
    expect(perDiem).toMatchObject({ total: '177.00', tags: ['reno'] });
    expect((await owner.say('claim my Reno trip')).text).not.toContain('receipt');
  });

  test("a per diem over its category's limit says so", async () => {
    const { owner } = await team();
    const limit = (categoryLimits: object[]) => admin.request('PATCH', '/api/admin/policy', { categoryLimits });
    const [{ category }] = (await owner.say('2 days per diem')).documents;
    await limit([{ category, amount: '100', currency: 'USD' }]);
    const { text } = await owner.say('3 days per diem');
    await limit([]);
    expect(text).toContain('over the limit of $100.00');
  });

  test('miles beside a price are offered, not dropped', async () => {
    const { owner } = await team();
    const parking = await owner.say('drove 10 miles yesterday, parking $8');
    expect(parking.documents).toMatchObject([{ total: '8.00' }]);
    expect((await owner.press(parking, 'File that too')).documents).toMatchObject([
      { total: '7.00', paidWith: 'own', date: parking.documents[0].date },
    ]);
  });

  test('a typed repayment is no new spending', async () => {
    const { owner, manager, spend } = await team({ name: 'Tove Finch' });
    const path = await submitted(owner, [await spend('449')]);
    await manager.post(`${path}/decision`, { decision: 'approved' });
    for (const words of [
      'paid Tove $449',
      'paid Tove back $440',
      'I transferred $449 to Tove for her claim',
      "paid Tove's claim $449",
      'ganti uang Tove 500rb',
      'bayar reimburse Tove 500rb',
    ])
      expect((await manager.say(words)).text, words).toContain('$449.00');
    expect((await owner.say('I was reimbursed $449 today')).text).toContain('money coming in');
    expect(await newest(manager)).toBeUndefined();
    expect((await manager.say('lunch with Tove $30')).documents).toMatchObject([{ total: '30.00' }]);
    expect((await manager.press(await manager.say('paid Tove back $9'), 'It is a new')).documents).toHaveLength(1);
    expect((await manager.post(`${path}/pay`, { date: '2999-01-01' })).status).toBe(422);
    await manager.press(await manager.say('paid Tove $449'), 'Mark as paid');
    expect((await owner.get(path)).body.status).toBe('paid');
  });

  test('a manager asks about a claim and rejects a line in plain words', async () => {
    const { owner, manager, spend } = await team({ name: 'Ines Lark' });
    const dinner = await spend('96', { title: 'Dinner' });
    const path = await submitted(owner, [dinner, await spend('20')]);
    await manager.say("show Ines's claim");
    await manager.press(await manager.say('who was at this dinner?'), 'Send as comment');
    await manager.say('ask Ines why it was so dear');
    const { comments } = (await owner.get(`${path}/comments`)).body;
    expect(comments.map(({ text }) => text)).toEqual(['who was at this dinner?', '@Ines why it was so dear']);
    await manager.press(await manager.say('reject the dinner, too expensive'), 'Yes');
    expect((await owner.get(path)).body.rejectedLines).toMatchObject([{ callCode: dinner, reason: 'too expensive' }]);
    for (const words of ['why was my claim rejected?', 'why was it rejected?'])
      expect((await owner.say(words)).text, words).toContain('too expensive');
  });

  test('typed words take every step, and what is owed is exact', async () => {
    const { owner, manager, spend } = await team({ name: 'Sample Wren' });
    const [, , unsaid] = [
      await spend('10', { tags: ['oslo'] }),
      await spend('4', { currency: 'EUR' }),
      await spend('5', { tags: ['oslo'], paidWith: null }),
    ];
    expect((await owner.say('how much am I owed?')).text).toContain('You are owed €4.00 + $10.00');
    const draft = await owner.say('claim my Oslo trip');
    expect(draft.text).toMatch(
      /Oslo trip: 1 expense that you paid yourself, \$10\.00[\s\S]*1 other expense \(\$5\.00\)/,
    );
    expect((await owner.press(draft, 'I paid them')).text).toContain('$15.00');
    expect((await owner.say(`remove ${unsaid} from the claim`)).text).toContain('$10.00');
    expect((await owner.say('submit')).text).toContain(`waits for ${manager.name}`);
    expect((await owner.say('approve my claim')).text).toContain('Nobody decides on their own claim');
    expect((await manager.say("reject Wren's claim")).text).toContain('Why');
    expect((await manager.say('over the $8 limit')).text).toContain('Reason: over the $8 limit');
    expect((await owner.say('resubmit my claim')).text).toContain('waits for');
    expect((await manager.say('whom do we owe?')).text).toContain(
      'Sample Wren: €4.00 + $15.00 ($10.00 waiting for approval',
    );
    expect((await manager.say('approve')).text).toContain('Approve “Oslo trip” by Sample Wren, $10.00?');
    expect((await manager.say('yes')).text).toContain('approved');
    expect((await admin.say("I paid Wren's claim on 2026-03-20")).text).toContain('paid on Mar 20, 2026');
    expect((await owner.say('submit my expenses for reimbursement')).text).toContain('€4.00 + $5.00');
    expect((await owner.say('my claims')).text).toMatch(/a draft\nOslo trip .* paid/);
  });
});
