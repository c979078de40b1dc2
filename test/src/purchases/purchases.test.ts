import { afterAll, expect, test } from 'vitest';
import { documentCollection } from '../../../src/documents/document.ts';
import { update } from '../../../src/platform/store/records.ts';
import { UNTIED } from '../../../src/purchases/purchase.ts';
import { addPurchases } from '../../../src/purchases/upgrade.ts';
import { restateAll } from '../../../src/purchases/upkeep.ts';
import { exported } from '../../support/exports.ts';
import { findingsIn } from '../../support/findings.ts';
import { openOffice } from '../../support/office.ts';
import { creditNoteFor, inDays, invoiceFor, quoteFor, receiptFor, reminderFor } from '../../support/purchases.ts';

const office = await openOffice();
afterAll(office.close);
const { documents, store } = office.app;
let deals = 0;

async function buyer(fields = {}, terms = {}) {
  const person = await office.person(fields);
  const deal = {
    vendor: 'Sample Roofing Ltd',
    number: String(2100 + deals++),
    total: '216.00',
    date: inDays(-10),
    due: inDays(20),
    ...terms,
  };
  return {
    ...person,
    deal,
    upload: async (file) => (await person.send(file)).documents[0].callCode,
    view: async (code) => (await person.get(`/api/documents/${code}`)).body,
    spent: async () => (await person.get('/api/documents/totals?spending=true&person=me')).body.totals[0]?.total,
    change: (code, fields) => person.post(`/api/documents/${code}/versions`, fields),
    notices: async (kind) =>
      (await person.get('/api/notifications')).body.notifications.filter((one) => one.kind === kind),
  };
}

test('a receipt that cites its invoice pays it and counts once, until it is called separate', async () => {
  const { deal, ...person } = await buyer();
  const invoice = await person.upload(invoiceFor(deal));
  expect((await person.view(invoice)).payment).toMatchObject({ status: 'unpaid', open: '216.00' });
  const reply = await person.send(receiptFor(deal));
  expect(reply.text).toContain(`This pays invoice ${invoice} (Sample Roofing Ltd, $216.00). Marked as paid on`);
  expect(reply.documents).toMatchObject([{ notCounted: 'same_purchase', samePurchaseAs: invoice }]);
  expect((await person.view(invoice)).payment).toEqual({ status: 'paid', open: '0.00', paidOn: inDays(-7) });
  expect(await person.spent()).toBe('216.00');

  await person.press(reply, 'It is a separate purchase');
  expect(await person.spent()).toBe('432.00');
  expect((await person.view(invoice)).payment.status).toBe('unpaid');
  await person.say(`${reply.documents[0].callCode} is the same purchase as ${invoice}`);
  expect(await person.spent()).toBe('216.00');
});

test('papers that come in one message make one purchase, shown from quote to payment', async () => {
  const { deal, ...person } = await buyer();
  const reply = await person.send([
    receiptFor(deal),
    reminderFor(deal),
    invoiceFor(deal),
    quoteFor(deal),
    invoiceFor(deal, 'Copy'),
  ]);
  expect(await person.spent()).toBe('216.00');
  for (const { callCode } of reply.documents) {
    const { papers } = (await person.get(`/api/documents/${callCode}/purchase`)).body;
    expect(
      papers.map(({ role }) => role),
      callCode,
    ).toEqual(['quote', 'invoice', 'invoice', 'reminder', 'receipt']);
  }
});

test('vendor, amount and a nearby date ask, and the paper is left out meanwhile', async () => {
  const { deal, ...person } = await buyer();
  const invoice = await person.upload(invoiceFor(deal));
  const typed = await person.say('paid $216 to Sample Roofing');
  expect(typed.text).toContain(`the same purchase as ${invoice}`);
  expect(typed.documents).toMatchObject([{ notCounted: 'unconfirmed', maybeSameAs: invoice }]);
  expect(await person.spent()).toBe('216.00');
  expect((await person.say('same one')).text).toContain('This pays invoice');

  const other = await buyer();
  await other.upload(receiptFor(other.deal, { cites: false }));
  await other.press(await other.send(invoiceFor(other.deal)), 'Separate purchase');
  expect(await other.spent()).toBe('432.00');
});

test('two coffees stay two, and so do two invoices of one quote or of one receipt', async () => {
  const { deal, ...person } = await buyer({}, { total: '5.00' });
  await person.upload(receiptFor(deal, { cites: false }));
  await person.upload(receiptFor({ ...deal, date: inDays(-9) }, { cites: false, own: 'R-77' }));
  expect(await person.spent()).toBe('10.00');

  const payer = await buyer();
  const bill = (number) => ({ topic: 'FIN-01', vendor: deal.vendor, number, total: '100', text: 'As in quote Q-5150' });
  await payer.file({ topic: 'QT', vendor: deal.vendor, number: 'Q-5150', total: '200' });
  const bills = [await payer.file(bill('INV-801')), await payer.file(bill('INV-802'))];
  await payer.file({ vendor: deal.vendor, total: '150', text: 'For INV-801 and INV-802' });
  expect(await payer.spent()).toBe('200.00');
  const open = await Promise.all(bills.map(async ({ callCode }) => (await payer.view(callCode)).payment.open));
  expect(open).toEqual(['0.00', '50.00']);
});

test('when the paper that counts is voided or erased, the others take over', async () => {
  const { deal, ...person } = await buyer();
  await person.upload(receiptFor(deal, { amount: '100.00' }));
  const last = await person.upload(receiptFor(deal, { amount: '116.00', own: 'R-78' }));
  const invoice = await person.upload(invoiceFor(deal));
  const copy = await person.upload(invoiceFor(deal, 'Copy'));
  await person.say(`void ${invoice}`);
  expect(await person.view(copy)).toMatchObject({ counted: true, payment: { status: 'paid' } });
  await person.say('/undo');
  expect(await person.view(copy)).toMatchObject({ samePurchaseAs: invoice, payment: null });
  const admin = await office.person({ role: 'admin' });
  await admin.post(`/api/documents/${invoice}/erase`, { reason: 'A sample' });
  expect(await person.spent()).toBe('216.00');
  await person.change(copy, { voided: true });
  expect([await person.spent(), (await person.view(last)).counted]).toEqual(['216.00', true]);
  expect(await documents.repository.records.get(invoice)).toMatchObject({ cites: [], payments: [], payment: null });
});

test('a corrected invoice takes the payment of the one that it replaces, and a corrected vendor unties', async () => {
  const { deal, ...person } = await buyer();
  const first = await person.upload(invoiceFor(deal));
  await person.upload(receiptFor(deal));
  const { callCode } = await person.file({ topic: 'FIN-01', vendor: deal.vendor, number: 'INV-900', total: '250' });
  await person.post(`/api/documents/${callCode}/links`, { type: 'SUPERSEDES', to: first });
  expect([await person.spent(), (await person.view(callCode)).payment.open]).toEqual(['250.00', '34.00']);

  const other = await buyer();
  const receipt = await other.upload(receiptFor(other.deal));
  await other.upload(invoiceFor(other.deal));
  await other.change(receipt, { vendor: 'Sample Bakery', total: '4.00' });
  expect(await other.spent()).toBe('220.00');
});

test('of two people who file one invoice, only whoever sees both is told', async () => {
  const [one, two] = [await buyer({ department: 'Works' }), await buyer({ department: 'Works' })];
  const [manager, stranger] = [
    await buyer({ role: 'manager', department: 'Works' }),
    await buyer({ role: 'manager', department: 'Sales' }),
  ];
  const first = await one.upload(invoiceFor(one.deal));
  const reply = await two.send(invoiceFor(one.deal, 'Copy'));
  const [{ callCode, counted }] = reply.documents;
  const purchase = async (person) => (await person.get(`/api/documents/${callCode}/purchase`)).body;
  expect([counted, JSON.stringify([reply, await purchase(two)])]).toEqual([true, expect.not.stringContaining(first)]);
  for (const person of [one, two, stranger]) expect(await person.notices('review')).toEqual([]);
  expect(await manager.notices('review')).toMatchObject([{ message: expect.stringContaining(first) }]);
  expect((await purchase(manager)).inQuestion).toMatchObject([{ callCode: first }]);

  await manager.post(`/api/documents/${callCode}/purchase`, { to: first });
  expect((await manager.get('/api/documents/totals?spending=true')).body.totals).toMatchObject([{ total: '216.00' }]);
  expect(JSON.stringify([await two.view(callCode), await purchase(two)])).not.toContain(first);
});

test('part payments and credit notes lower what is open, and an undo takes a payment back', async () => {
  const { deal, ...person } = await buyer();
  const invoice = await person.upload(invoiceFor(deal));
  const open = async () => (await person.view(invoice)).payment.open;
  expect((await person.say('has it been paid?')).text).toContain('is not paid yet: $216.00 is open. It is due on');
  expect((await person.say(`paid $100 of INV-${deal.number} yesterday`)).text).toContain('$116.00 is still open');
  await person.upload(receiptFor(deal, { amount: '100.00' }));
  expect(await open()).toBe('116.00');
  await person.upload(creditNoteFor(deal, '16.00'));
  expect([await open(), await person.spent()]).toEqual(['100.00', '200.00']);
  expect((await person.say(`paid $500 of invoice ${deal.number}`)).text).toContain('$400.00 more than is open');
  expect(await open()).toBe('100.00');
  expect((await person.say(`I paid part of INV-${deal.number}`)).text).toBe('How much was it?');
  expect((await person.say('€30')).text).toContain('is in USD');
  await person.say(`I paid part of INV-${deal.number}`);
  expect((await person.say('30')).text).toContain('$70.00 is still open');
  expect((await person.say(`I paid INV-${deal.number}`)).text).toContain('as paid on');
  await person.say('/undo');
  expect([await open(), await person.spent()]).toEqual(['70.00', '200.00']);

  const paid = await person.post(`/api/documents/${invoice}/payments`, {});
  expect(paid).toMatchObject({ status: 201, body: { payment: { status: 'paid' } } });
  expect((await person.post(`/api/documents/${invoice}/payments`, {})).status).toBe(409);
  const { payments } = (await person.get(`/api/documents/${invoice}/purchase`)).body;
  await person.request('DELETE', `/api/documents/${invoice}/payments/${payments.at(-1).id}`);
  expect(await open()).toBe('70.00');
});

test('what is due and overdue is answered in both languages, and shown on the dashboard and in exports', async () => {
  const person = await buyer();
  const bill = (vendor, number, total, due) =>
    person.file({ topic: 'FIN-01', vendor, number, total, due, date: inDays(-30) });
  await bill('Sample Power', 'INV-11', '1000', inDays(-2));
  await bill('Sample Water', 'INV-12', '140', inDays(0));
  await bill('Sample Rent', 'INV-13', '700', inDays(70));
  await person.upload(invoiceFor(person.deal, 'PAID'));
  const answers = {
    'what is due this week?': '2 invoices, $1,140.00. 1 is overdue.',
    "what's due in the next 7 days": '2 invoices, $1,140.00.',
    'which invoices are overdue?': '1 invoice, $1,000.00.',
    'show unpaid invoices': '3 invoices, $1,840.00.',
    'how much do we owe Sample Rent?': '1 invoice, $700.00.',
    'when is INV-13 due?': 'It is due on',
    'is the Sample Power invoice paid?': 'It was due on',
    'tagihan apa yang jatuh tempo minggu ini?': '2 faktur',
    'faktur mana yang sudah lewat jatuh tempo?': '1 faktur',
    'tagihan yang belum dibayar': '3 faktur',
    'apakah INV-12 sudah dibayar?': 'belum dibayar',
    'INV-12 sudah saya bayar kemarin': 'ditandai lunas',
    'sudah lunas belum?': 'lunas pada',
    'INV-12 is not paid': 'is not paid yet',
    'we paid the Sample Water bill': 'as paid on',
  };
  for (const [question, answer] of Object.entries(answers))
    expect.soft((await person.say(question)).text, question).toContain(answer);
  expect((await person.get('/api/dashboard')).body.due).toMatchObject({
    totals: [{ open: '1700.00', count: 2 }],
    overdueCount: 1,
  });
  expect(String((await exported(person, 'sheet', { format: 'csv', payment: 'overdue' })).bytes)).toMatch(
    /Payment,Open\s+.*,unpaid,1000\.00\s*$/,
  );
  expect((await person.get('/api/documents?payment=overdue')).body.documents).toMatchObject([{ number: 'INV-11' }]);
});

test.each([
  ['paid $80 for the Sample Roofing bill', 'yes', '136.00', '216.00'],
  ['paid the sample roofing bill, $80', 'yes', '136.00', '216.00'],
  ['bayar tagihan Sample Roofing $80', 'ya', '136.00', '216.00'],
  ['paid $220 for the Sample Roofing bill', 'yes', '0.00', '216.00'],
  ['paid $80 to Sample Roofing for their bill', 'separate purchase', '216.00', '296.00'],
])('"%s" asks first, and "%s" leaves %s open', async (message, answer, open, spent) => {
  const { deal, ...person } = await buyer();
  const invoice = await person.upload(invoiceFor(deal));
  const { text } = await person.say(message);
  expect(text).toContain(invoice);
  expect(text.includes('$4.00 more than is open')).toBe(message.includes('$220'));
  expect(await person.spent()).toBe('216.00');
  await person.say(answer);
  expect([(await person.view(invoice)).payment.open, await person.spent()]).toEqual([open, spent]);
  expect((await person.say('paid $9 for the water bill')).documents).toMatchObject([{ counted: true }]);
});

test.each([
  ['en-US', ['paid $220 for the Sample Roofing bill', 'yes', 'yes'], '220.00'],
  ['en-US', ['paid $220 for the Sample Roofing bill', 'yes', 'no'], '216.00'],
  ['en-US', ['paid $100 of INV-#', 'paid $120 of INV-#', 'yes', 'yes'], '220.00'],
  ['en-US', ['I paid INV-#', 'paid $220 for INV-#', 'yes'], '220.00'],
  ['en-US', ['$220 to Sample Roofing for the gutter work, invoice INV-#', 'yes'], '220.00'],
  ['en-US', ['paid $100 of INV-#', '$120 to Sample Roofing for the gutter work, invoice INV-#', 'yes'], '220.00'],
  ['en-US', ['paid $100 of INV-#', '$216 to Sample Roofing for the gutter work, invoice INV-#', 'yes'], '216.00'],
  ['en-US', ['paid INV-# plus a $4 late fee', 'yes'], '220.00'],
  ['en-US', ['I paid INV-# with my own card', 'yes'], '216.00'],
  ['id-ID', ['bayar INV-# $220', 'ya', 'ya'], '220.00'],
  ['id-ID', ['bayar INV-# ditambah denda $4', 'ya'], '220.00'],
])('in %s, %j pays the invoice and leaves %s spent', async (locale, messages, spent) => {
  const { deal, ...person } = await buyer({ locale });
  const { callCode } = await person.file({ ...deal, number: `INV-${deal.number}`, currency: 'USD', topic: 'FIN-01' });
  for (const message of messages) await person.say(message.replace('#', deal.number));
  expect([(await person.view(callCode)).payment.status, await person.spent()]).toEqual(['paid', spent]);
});

test.each([
  ['en-US', ['paid $100 of INV-#', 'no, it was $110'], '106.00'],
  ['en-US', ['paid $16 of INV-#', 'paid $100 of INV-#', 'sorry, 110', 'no, 120', '/undo'], '90.00'],
  ['en-US', ['I paid INV-#', 'actually it was only $200'], '16.00'],
  ['en-US', ['paid $100 of INV-#', 'no, it was yesterday'], '116.00'],
  ['en-US', ['paid $1000 of INV-#', '100'], '116.00'],
  ['en-US', ['paid 50% of INV-#', '108'], '108.00'],
  ['id-ID', ['bayar $100 untuk INV-#', 'eh salah, $110'], '106.00'],
  ['en-US', ['paid 1/2 of INV-#', '108'], '108.00'],
  ['en-US', ['paid INV-#, $16 remaining', '200'], '16.00'],
  ['en-US', ['paid all but $16 of INV-#', '200'], '16.00'],
  ['en-US', ['paid the remaining $16 of INV-#'], '200.00'],
  ['id-ID', ['bayar INV-#, sisa $16', '200'], '16.00'],
  ['id-ID', ['bayar INV-# kurang $16', '200'], '16.00'],
  ['id-ID', ['bayar 50 persen INV-#', '108'], '108.00'],
])('in %s, %j leaves %s open, and the invoice as it was', async (locale, messages, open) => {
  const { deal, ...person } = await buyer({ locale });
  const { callCode } = await person.file({ ...deal, number: `INV-${deal.number}`, currency: 'USD', topic: 'FIN-01' });
  for (const message of messages) await person.say(message.replace('#', deal.number));
  expect(await person.view(callCode)).toMatchObject({ total: deal.total, date: deal.date, payment: { open } });
});

test.each([
  ['en-US', 'paid $4 late fee on INV-#', '216.00', '220.00'],
  ['en-US', 'paid $4 interest on INV-# with cash', '216.00', '220.00'],
  ['en-US', 'paid $104 for the late fee and invoice INV-#', '112.00', '216.00'],
  ['en-US', 'paid a $4 late fee on the Sample Roofing bill', '216.00', '220.00'],
  ['id-ID', 'bayar denda $4 untuk INV-#', '216.00', '220.00'],
  ['id-ID', 'bayar biaya admin $4 INV-#', '216.00', '220.00'],
  ['en-US', 'paid $100 legal fees, invoice INV-#', '116.00', '216.00'],
  ['en-US', 'paid $100 for INV-# including the late fee', '116.00', '216.00'],
  ['en-US', 'paid $216 penalty on INV-#', '0.00', '216.00'],
  ['id-ID', 'bayar biaya servis $100 INV-#', '116.00', '216.00'],
])('in %s, "%s" leaves %s open and %s spent', async (locale, message, open, spent) => {
  const { deal, ...person } = await buyer({ locale });
  const { callCode } = await person.file({ ...deal, number: `INV-${deal.number}`, currency: 'USD', topic: 'FIN-01' });
  await person.say(message.replace('#', deal.number));
  expect([(await person.view(callCode)).payment.open, await person.spent()]).toEqual([open, spent]);
});

test('after a fee, "it" and the number still mean the invoice', async () => {
  const { deal, ...person } = await buyer();
  const invoice = await person.upload(invoiceFor(deal));
  const fee = await person.say(`paid $4 late fee on INV-${deal.number}`);
  expect(fee.documents).toMatchObject([{ number: null, counted: true }]);
  await person.say('paid $100 of it');
  expect([(await person.view(invoice)).payment.open, await person.spent()]).toEqual(['116.00', '220.00']);
});

test('what is left of a payment may pay the next invoice, and own money on a bill is owed back', async () => {
  const { deal, ...person } = await buyer();
  const first = await person.file({ ...deal, topic: 'FIN-01' });
  const second = await person.file({ ...deal, number: `${deal.number}7`, total: '100', topic: 'FIN-01' });
  for (const message of [`paid $236 of invoice ${first.number}`, 'yes', 'yes', 'yes']) await person.say(message);
  for (const message of ['paid $30 for the Sample Roofing bill with my own card', 'yes']) await person.say(message);
  expect([(await person.view(second.callCode)).payment.open, await person.spent()]).toEqual(['50.00', '316.00']);
  expect((await person.get('/api/owed')).body.totals).toMatchObject([{ total: '30.00' }]);
});

test('the owner is reminded once before the due date, unless they have turned that off', async () => {
  const [person, muted] = [await buyer(), await buyer()];
  expect((await muted.say('stop reminding me of due invoices')).text).toContain('I will not remind you');
  for (const one of [person, muted])
    for (const days of [-1, 2, 9]) await one.file({ topic: 'FIN-01', total: '50', due: inDays(days) });
  const [reminders] = office.app.purchases.tasks;
  for (let sweep = 0; sweep < 2; sweep++)
    for (const code of await reminders.unfinished()) await reminders.run(code, { isLast: false });
  expect(await person.notices('due')).toMatchObject([{ message: expect.stringContaining('-0002') }]);
  expect([await muted.notices('due'), await reminders.unfinished()]).toEqual([[], []]);
});

test('an invoice of format 1 is neither open nor overdue until someone says', async () => {
  const person = await buyer();
  const { callCode } = await person.file({ topic: 'FIN-01', vendor: 'Sample Old', number: 'INV-1999', total: '40' });
  const added = [...Object.keys(UNTIED), 'payments', 'paperTotal'];
  await update(store.collection(documentCollection), callCode, () =>
    Object.fromEntries(added.map((name) => [name, undefined])),
  );
  await addPurchases(store);
  await person.change(callCode, { total: '41' });
  expect(await person.view(callCode)).toMatchObject({ counted: true, payment: null });
  expect((await person.say('what is unpaid?')).text).toBe('No invoice is open.');
  expect((await person.say('I paid INV-1999')).documents).toMatchObject([{ payment: { status: 'paid' } }]);
});

test('work that a crash cut short is finished, and verify finds a paper that disagrees with its purchase', async () => {
  const { deal, ...person } = await buyer();
  const invoice = await person.upload(invoiceFor(deal));
  const receipt = await person.upload(receiptFor(deal));
  const { records } = documents.repository;
  // As both stood right after the receipt's insert.
  await update(records, invoice, () => ({ tiedBy: [], payment: { status: 'unpaid', open: 21600, paidOn: null } }));
  await update(records, receipt, () => ({ ties: [], samePurchaseAs: null, unmatched: 'alike', unsettled: true }));
  const [settling] = documents.tasks;
  for (const code of await settling.unfinished()) await settling.run(code, { isLast: false });
  expect([await person.spent(), (await person.view(invoice)).payment.status]).toEqual(['216.00', 'paid']);

  await update(records, receipt, () => ({ samePurchaseAs: null }));
  expect(JSON.stringify(await findingsIn(office))).toContain(receipt);
  await restateAll(documents);
  expect(await findingsIn(office)).toEqual([]);
});

test.each([
  ['I paid inv NUMBER', '0.00'],
  ['paid', '0.00'],
  ['sudah lunas', '0.00'],
  ['I paid the rest', '0.00'],
  ['paid $100 of the Sample Roofing invoice', '116.00'],
  ['paid $100 deposit on the Sample Roofing bill', '116.00'],
  ['dp $100 faktur Sample Roofing', '116.00'],
  ['I paid half of INV-NUMBER', '216.00'],
  ['sisa berapa?', '216.00'],
])('"%s" is no new expense, and leaves %s open', async (message, open) => {
  const { deal, ...person } = await buyer();
  const invoice = await person.upload(invoiceFor(deal));
  await person.say(message.replace('NUMBER', deal.number));
  expect((await person.view(invoice)).payment.open).toBe(open);
  expect(await person.spent()).toBe('216.00');
});

test.each([
  ['paid', 'paid'],
  ['for the roof, already paid by card', 'paid'],
  ['sudah dibayar', 'paid'],
  ['paid $216 for this', 'paid'],
  ['total is $216', 'unpaid'],
  ['not paid', 'unpaid'],
  ['to be paid', 'unpaid'],
])('an invoice with the caption "%s" is %s', async (caption, status) => {
  const { deal, ...person } = await buyer();
  expect((await person.send(invoiceFor(deal), caption)).documents).toMatchObject([{ payment: { status } }]);
});

test("a receipt for a part pays that part, though it prints the invoice's total", async () => {
  const { deal, ...person } = await buyer();
  const invoice = await person.upload(invoiceFor(deal));
  const receipt = (own: string, sums: string) => ({
    name: 'receipt.txt',
    bytes: `${deal.vendor}\nRECEIPT\nReceipt No: ${own}\nDate: ${inDays(-2)}\nFor invoice INV-${deal.number}\n${sums}\n`,
  });
  await person.send(receipt('R-71', 'Invoice total $216.00\nAmount paid $100.00\nBalance remaining $116.00'));
  expect((await person.view(invoice)).payment).toMatchObject({ status: 'partial', open: '116.00' });
  const { documents: rest } = await person.send(receipt('R-72', 'Amount paid $116.00'));
  expect(rest).toMatchObject([{ total: '116.00', status: 'filed' }]);
  expect((await person.view(invoice)).payment.status).toBe('paid');
});

test.each(['Same one', 'Separate purchase'])('an undo after "%s" asks again, and voids nothing', async (answer) => {
  const { deal, ...person } = await buyer();
  const invoice = await person.upload(invoiceFor(deal));
  const asked = await person.send(receiptFor(deal, { cites: false }));
  expect(asked.buttons.map(({ label }) => label)).not.toContain('It is an expense');
  await person.press(asked, answer);
  const again = await person.say('/undo');
  expect(again.documents).toMatchObject([{ notCounted: 'unconfirmed', maybeSameAs: invoice }]);
  expect((await person.view(invoice)).payment.status).toBe('unpaid');
  await person.press(again, 'Separate purchase');
  expect(await person.spent()).toBe('432.00');
});

test('removing the link between an invoice and its receipt separates them, and says so', async () => {
  const { deal, ...person } = await buyer();
  const [invoice, receipt] = [await person.upload(invoiceFor(deal)), await person.upload(receiptFor(deal))];
  expect((await person.say(`unlink ${invoice} and ${receipt}`)).text).toContain('is a purchase of its own');
  expect(await person.spent()).toBe('432.00');
});
