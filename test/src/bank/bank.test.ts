import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { score, simulate } from '../../../bench/bank/simulation.ts';
import { toAmount } from '../../../src/lib/money.ts';
import { update } from '../../../src/platform/store/records.ts';
import { csvOf, type Entry, importInto, linesIn, ofxOf } from '../../support/bank.ts';
import { findingsIn } from '../../support/findings.ts';
import { openOffice } from '../../support/office.ts';
import { inDays } from '../../support/purchases.ts';
import { statementPdf } from './statement-writers.ts';

const office = await openOffice();
afterAll(office.close);
const admin = await office.person({ role: 'admin' });
const keeper = await office.person({ role: 'accountant' });
let accounts = 0;

/** A new account with these entries. */
async function book(...entries: Entry[]) {
  const name = `Account ${++accounts}`;
  const { status, body } = await importInto(keeper, name, ofxOf(entries, { number: `9${accounts}` }));
  expect(status, JSON.stringify(body)).toBe(201);
  return { name, id: body.statementId, lines: () => linesIn(keeper, name) };
}

const view = async ({ callCode }) => (await keeper.get(`/api/documents/${callCode}`)).body;
const change = ({ callCode }, fields: object) => keeper.post(`/api/documents/${callCode}/versions`, fields);
const answer = (client, { id }, body: object) => client.post(`/api/bank/lines/${id}/answer`, body);
const invoice = (vendor: string, number: string, total: string, date: string) =>
  keeper.file({ topic: 'FIN-01', vendor, number, total, date });
const spentAt = async (vendor: string) =>
  (await keeper.get(`/api/documents/totals?spending=true&vendor=${vendor}`)).body.totals[0]?.total;

describe('importing', () => {
  test('overlapping statements add nothing twice, two equal payments stay two, and an undo leaves what the other lists', async () => {
    const coffee: Entry = ['2023-01-10', '-4.50', 'SAMPLE CAFE'];
    const first = await book(['2023-01-05', '-9.00', 'SAMPLE BOOKS'], coffee, coffee);
    const later = csvOf([coffee, coffee, coffee, ['2023-01-20', '250.00', 'CUSTOMER DEPOSIT']]);
    expect((await importInto(keeper, first.name, later)).body).toMatchObject({ added: 2, known: 2 });
    expect((await importInto(keeper, first.name, later)).body).toMatchObject({ added: 0, known: 4 });
    expect((await first.lines()).map(({ amount, status }) => `${amount} ${status}`)).toEqual([
      '-9.00 missing',
      ...Array(3).fill('-4.50 missing'),
      '250.00 ignored',
    ]);
    expect((await keeper.post(`/api/bank/statements/${first.id}/undo`)).body).toEqual({ removed: 1 });
    expect(await first.lines()).toHaveLength(4);
    expect((await keeper.get(`/api/bank/statements/${first.id}/file`)).body).toContain('SAMPLE BOOKS');
  });

  test('what a file leaves open is asked once in chat, with a preview, and remembered for the account', async () => {
    const file = (day: string) => csvOf([[day, '12.00', 'SAMPLE KIOSK']]);
    const asker = await office.person({ role: 'accountant' });
    expect((await asker.send(file('2023-03-02'), 'bank statement')).text).toContain('Which account is it of?');
    const asked = await asker.say('Petty Card');
    expect(asked.text).toMatch(/2023-03-02 \| SAMPLE KIOSK[\s\S]*money out or money in\?/);
    expect((await asker.press(asked, 'Money out')).text).toContain('Imported 1 line into Petty Card');
    expect((await asker.send(file('2023-03-04'), 'statement for Petty Card')).text).toContain('Imported 1 line');
    expect(await linesIn(keeper, 'petty card')).toMatchObject([{ amount: '-12.00' }, { amount: '-12.00' }]);
    const { status, body } = await importInto(asker, 'Other Card', file('2023-03-05'));
    expect([status, body.error]).toMatchObject([422, { needs: 'layout', questions: [{ key: 'moneyOut' }] }]);
    const answered = await asker.post(`/api/bank/statements/${body.error.statementId}/answers`, {
      moneyOut: 'positive',
    });
    expect(answered.body).toMatchObject({ account: 'Other Card', added: 1 });

    expect((await asker.press(await asker.say('undo the last statement'), 'Yes')).text).toContain('Undone: 1 line');
    expect((await asker.get('/api/documents?person=me')).body.documents).toEqual([]);
  });

  test('a statement that does not add up says where, and gives no lines unless the person insists', async () => {
    const bytes =
      ':20:1\n:25:777001\n:28C:1\n:60F:C230401USD100,00\n:61:230403D10,00NTRFNONREF\n:86:SAMPLE SHOP\n:62F:C230430USD50,00\n';
    const reply = await keeper.send({ name: 'april.sta', bytes }, 'account Broken');
    expect(reply.text).toMatch(/do not add up at line 7.*Nothing of april.sta was imported/);
    expect((await keeper.get('/api/bank/lines?from=2023-04-01&to=2023-04-30')).body.lines).toEqual([]);
    expect((await keeper.press(reply, 'Import it anyway')).text).toContain('Imported 1 line');
    expect(await importInto(keeper, 'Broken', { name: 'note.txt', bytes: 'Dear all' })).toMatchObject({ status: 422 });
  });

  test('a name that ends in a number is taken whole', async () => {
    const asker = await office.person({ role: 'accountant' });
    await asker.send(csvOf([['2023-04-21', '-2.00', 'SAMPLE STAMPS']]));
    expect((await asker.say('Sample card 1234')).text).toContain('Sample card 1234');
    await asker.say('yes');
    expect((await asker.say(`Sample card 1234 belongs to ${asker.email}`)).text).toContain('whom I ask');
    expect((await asker.say('Other card 1234 belongs to nobody')).text).toContain('There is no bank account');
  });

  test("a PDF's caption names its account", async () => {
    const bytes = await statementPdf([
      ['Sample Bank Statement, 1 March 2016 to 31 March 2016'],
      ['Date', 'Details', 'Paid out', 'Paid in', 'Balance'],
      ['1 Mar', 'Opening balance', '', '', '1,000.00'],
      ['4 Mar', 'Corner Cafe', '12.50', '', '987.50'],
      ['31 Mar', 'Closing balance', '', '', '987.50'],
    ]);
    expect((await keeper.send({ name: 'march.pdf', bytes }, 'account Giro')).text).toContain('1 line into Giro');
    expect((await keeper.say('Giro belongs to nobody')).text).toMatch(/^Giro /);
  });

  test("a member's statement is passed on, and is no expense", async () => {
    const member = await office.person();
    expect((await member.send(ofxOf([['2023-05-02', '-3.00', 'SAMPLE STAMPS']]))).text).toContain('passed it on');
    expect((await member.get('/api/documents')).body.documents).toEqual([]);
    expect((await keeper.get('/api/notifications')).body.notifications[0].title).toBe(
      `${member.name} sent a bank statement`,
    );
  });

  test('an import that a crash cut short is finished, and adds nothing twice', async () => {
    const { id, lines } = await book(['2023-06-01', '-1.00', 'ONE'], ['2023-06-02', '-2.00', 'TWO']);
    const { repository, statements } = office.app.bank;
    await repository.lines.remove({ date: '2023-06-02' });
    await update(repository.statements, id, () => ({ status: 'importing' }));
    await statements.task.run(id, { isLast: false });
    expect(await lines()).toMatchObject([{ amount: '-1.00' }, { amount: '-2.00' }]);
  });
});

describe('matching', () => {
  test('a line finds its paper whichever comes first, and a correction or a void opens it again', async () => {
    const early = await keeper.file({ vendor: 'Blue Heron Coffee', total: '8.40', date: '2022-01-10' });
    const { lines } = await book(
      ['2022-01-11', '-8.40', 'SQ *BLUE HERON COF 0412'],
      ['2022-01-12', '-31.17', 'PAPERMILL 00123'],
    );
    expect(await lines()).toMatchObject([{ status: 'matched', callCodes: [early.callCode] }, { status: 'missing' }]);
    const late = await keeper.file({ vendor: 'Papermill Office Supplies', total: '31.17', date: '2022-01-12' });
    expect((await lines())[1]).toMatchObject({ status: 'matched', callCodes: [late.callCode] });
    expect((await view(late)).paidWith).toBe('office');

    await change(early, { total: '84.00' });
    await change(late, { voided: true });
    expect(await lines()).toMatchObject([{ status: 'missing' }, { status: 'missing' }]);
    expect((await view(early)).paidWith).toBeNull();
    await change(early, { total: '8.40' });
    expect((await lines())[0].status).toBe('matched');
  });

  test('invoices are paid in parts and several at once, and an undo of the import opens them', async () => {
    const roof = await invoice('Ridgeline Roofing Ltd', 'INV-7001', '1000.00', '2022-03-01');
    const cleaning = [
      await invoice('Bright Cleaners', 'A1', '120.10', '2022-03-02'),
      await invoice('Bright Cleaners', 'A2', '80.25', '2022-03-09'),
    ];
    const first = await book(
      ['2022-03-05', '-300.00', 'RIDGELINE ROOFING INV 7001'],
      ['2022-03-30', '-200.35', 'BRIGHT CLEANERS'],
    );
    expect((await view(roof)).payment).toMatchObject({ status: 'partial', open: '700.00' });
    for (const one of cleaning)
      expect((await view(one)).payment).toMatchObject({ status: 'paid', paidOn: '2022-03-30' });
    await book(['2022-04-05', '-700.00', 'RIDGELINE ROOFING']);
    expect((await view(roof)).payment.status).toBe('paid');
    await keeper.post(`/api/bank/statements/${first.id}/undo`);
    expect((await view(cleaning[0])).payment.status).toBe('unpaid');
    expect((await view(roof)).payment).toMatchObject({ status: 'partial', open: '300.00' });
  });

  test('an invoice of long ago is found by the number that a line quotes', async () => {
    const quoted = await invoice('Sample Masonry', 'SM-70412', '731.19', '2019-01-10');
    await invoice('Sample Masonry', 'SM-70413', '731.19', '2019-01-11');
    const { lines } = await book(['2019-11-04', '-731.19', 'SAMPLE MASONRY 70412']);
    expect(await lines()).toMatchObject([{ status: 'matched', callCodes: [quoted.callCode] }]);
  });

  test('saying that an invoice is not paid takes its match back for good', async () => {
    const bill = await invoice('Oakfield Legal', 'L-88123', '410.00', '2022-05-01');
    const { lines } = await book(['2022-05-20', '-410.00', 'OAKFIELD LEGAL']);
    await keeper.say(`${bill.callCode} is not paid`);
    expect(await lines()).toMatchObject([{ status: 'missing' }]);
  });

  test('a confirmed suggestion teaches the name, and what someone paid themselves is only suggested', async () => {
    const florist = (total: string, date: string, more = {}) =>
      keeper.file({ vendor: 'Corner Florist', total, date, ...more });
    await Promise.all([
      florist('45.10', '2022-07-01'),
      florist('22.80', '2022-08-20'),
      florist('17.35', '2022-08-25', { paidWith: 'own' }),
    ]);
    const { lines } = await book(
      ['2022-07-02', '-45.10', 'JMK HOLDINGS 11'],
      ['2022-08-21', '-22.80', 'JMK HOLDINGS 94'],
      ['2022-08-26', '-17.35', 'JMK HOLDINGS 07'],
    );
    const [first, ...rest] = await lines();
    expect([first, ...rest].map(({ status }) => status)).toEqual(Array(3).fill('suggested'));
    expect((await keeper.say(`confirm ${first.number}`)).text).toContain('Pays');
    expect((await lines()).map(({ status }) => status)).toEqual(['matched', 'matched', 'suggested']);
    await keeper.say(`line ${rest[0].number} is wrong`);
    expect((await lines())[1].status).toBe('missing');
    expect((await keeper.say(`line ${rest[0].number} is ${rest[0].callCodes[0]}`)).text).toContain('Pays');
    expect(await answer(keeper, rest[1], { answer: 'match', callCodes: first.callCodes })).toMatchObject({
      status: 409,
    });
  });

  test('money back from a shop that the same statement paid needs its credit note', async () => {
    await keeper.file({ vendor: 'Shoe Barn', total: '55.55', date: '2017-01-15' });
    const { lines } = await book(['2017-01-16', '-55.55', 'SHOE BARN'], ['2017-01-22', '55.55', 'SHOE BARN']);
    expect(await lines()).toMatchObject([{ status: 'matched' }, { status: 'missing' }]);
  });

  test("a foreign paper keeps the bank's amount", async () => {
    const hotel = await keeper.file({ vendor: 'Hotel Bellevue', total: '200.00', currency: 'EUR', date: '2022-10-03' });
    const [line] = await (await book(['2022-10-05', '-221.40', 'HOTEL BELLEVUE PARIS'])).lines();
    await answer(keeper, line, { answer: 'match' });
    const charged = async () => (await office.app.documents.repository.records.get(hotel.callCode)).charged;
    expect(await charged()).toEqual({ amount: 22_140, currency: 'USD' });
    await answer(keeper, line, { answer: 'unmatch' });
    expect(await charged()).toBeNull();
  });

  test('rules file fees and ignore payroll, now and later, and can be taken back', async () => {
    const { name, lines } = await book(
      ['2022-11-01', '-12.00', 'MONTHLY SERVICE FEE'],
      ['2022-11-25', '-5000.00', 'ACME PAYROLL'],
    );
    const filing = await keeper.say('always file bank fees as Services');
    expect(filing.text).toBe('I file bank fees under Services. That is 1 line so far.');
    await keeper.say('abaikan gaji');
    await importInto(keeper, name, ofxOf([['2022-12-01', '-12.00', 'MONTHLY SERVICE FEE']]));
    expect(await lines()).toMatchObject([
      { noReceipt: true },
      { status: 'ignored', reason: 'payroll' },
      { noReceipt: true },
    ]);
    expect(await spentAt('Monthly')).toBe('24.00');
    await keeper.press(filing, 'Undo');
    expect(await lines()).toMatchObject([{ status: 'missing' }, { status: 'ignored' }, { status: 'missing' }]);
    expect(await spentAt('Monthly')).toBeUndefined();
  });

  test('a simulated month is matched through the API, with no wrong match', async () => {
    const world = simulate(80, 7, '2020-02-01');
    const ids = new Map<string, string>();
    for (const { id, names, amount, currency, date, number, due, isOwed, needsWord, mayBeTipped } of world.payables) {
      const fields = {
        vendor: names[0],
        total: toAmount(amount, currency),
        currency,
        date,
        number,
        due,
        category: mayBeTipped ? 'Meals' : 'Supplies',
      };
      ids.set(
        (await keeper.file({ ...fields, topic: isOwed ? 'FIN-01' : 'FIN-02', paidWith: needsWord ? 'own' : null }))
          .callCode,
        id,
      );
    }
    const entries = world.lines.map(
      ({ date, amount, description }): Entry => [date, toAmount(amount, 'USD'), description],
    );
    const left = [...world.lines];
    const matches = (await (await book(...entries)).lines()).flatMap(({ status, callCodes, ...line }) => {
      const place = left.findIndex(
        (one) =>
          one.date === line.date &&
          toAmount(one.amount, 'USD') === line.amount &&
          one.description.replace(/ +/g, ' ') === line.description,
      );
      return status === 'matched' ? [[left.splice(place, 1)[0].id, callCodes.map((code) => ids.get(code))]] : [];
    });
    const { share, wrong } = score(world, new Map(matches));
    expect(wrong).toEqual([]);
    // This office has no exchange rates, so its foreign papers are only suggested.
    expect(share).toBeGreaterThan(0.85);
  });
});

describe('with the other books', () => {
  test('a closed month refuses answers and the undo of its import', async () => {
    const { id, lines } = await book(['2018-02-05', '-5.00', 'SAMPLE SHOP']);
    await keeper.post('/api/months/2018-02/close', { force: true });
    const refusals = [
      await answer(keeper, (await lines())[0], { answer: 'no_receipt' }),
      await keeper.post(`/api/bank/statements/${id}/undo`),
    ];
    expect(refusals.map(({ status }) => status)).toEqual([409, 409]);
    expect(await lines()).toMatchObject([{ status: 'missing' }]);
  });

  test('a statement that reaches into a closed month is imported whole, and its late lines wait for the reopening', async () => {
    await keeper.file({ vendor: 'Winter Cobbler', total: '18.45', date: '2014-01-30' });
    await keeper.file({ vendor: 'Thaw Florist', total: '26.15', date: '2014-02-03' });
    const { totals } = (await keeper.post('/api/months/2014-01/close', { force: true })).body;
    const entries: Entry[] = [
      ['2014-01-31', '-18.45', 'WINTER COBBLER'],
      ['2014-02-04', '-26.15', 'THAW FLORIST'],
    ];
    const file = ofxOf(entries, { number: '8014' });
    const statuses = async () => (await linesIn(keeper, 'Winter')).map(({ status }) => status);
    const { body } = await importInto(keeper, 'Winter', file);
    expect(body).toMatchObject({ added: 2, late: 1 });
    expect((await keeper.post(`/api/bank/statements/${body.statementId}/undo`)).body).toEqual({ removed: 2 });

    expect((await keeper.send(file, 'account Winter')).text).toContain('1 line is of a closed month');
    expect(await statuses()).toEqual(['missing', 'matched']);
    expect((await keeper.get('/api/months/2014-01')).body).toMatchObject({ status: 'closed', totals });
    await keeper.post('/api/months/2014-01/reopen', { reason: 'A late line' });
    expect(await statuses()).toEqual(['matched', 'matched']);
  });

  test("foreign papers are matched at their own day's rate, and the rates are not loaded for each", async () => {
    const entries: Entry[] = [];
    for (let day = 11; day < 19; day++) {
      const date = `2013-06-${day}`;
      await keeper.post('/api/rates', { from: 'CHF', rate: String(day), date });
      await keeper.file({ vendor: 'Alpine Lodge', total: `${day}.00`, currency: 'CHF', date });
      entries.push([date, `-${day * day}.00`, 'ALPINE LODGE']);
    }
    await office.app.bank.catchUp();
    const converter = vi.spyOn(office.app.rates, 'converter');
    onTestFinished(() => converter.mockRestore());
    const lines = await (await book(...entries)).lines();
    expect(lines.map(({ date, pays }) => pays[0]?.date === date)).toEqual(entries.map(() => true));
    expect(converter.mock.calls.length).toBeLessThan(entries.length);
    expect(converter).toHaveBeenCalledWith('USD', expect.arrayContaining(entries.map(([date]) => date)));
  });

  test('a receipt that is filed just before the month closes still finds its line', async () => {
    await book(['2015-02-05', '-5.35', 'LATE BAKERY']);
    await keeper.file({ vendor: 'Late Bakery', total: '5.35', date: '2015-02-05' });
    const { todo } = (await keeper.post('/api/months/2015-02/close', { force: true })).body;
    expect(todo.map(({ kind }) => kind)).not.toContain('missing');
  });

  test('what a closed month paid cannot be called unpaid, claimed or voided', async () => {
    const bill = await invoice('Slate Roofing', 'SR-5001', '310.00', '2018-04-02');
    const next = await keeper.file({ vendor: 'Night Ferry', total: '27.35', date: '2018-05-01' });
    const { lines } = await book(['2018-04-20', '-310.00', 'SLATE ROOFING'], ['2018-04-30', '-27.35', 'NIGHT FERRY']);
    await answer(keeper, (await lines())[1], { answer: 'match' });
    await keeper.post('/api/months/2018-04/close', { force: true });
    for (const message of [`${bill.callCode} is not paid`, `I paid ${bill.callCode} myself`])
      expect((await keeper.say(message)).text).toContain('April 2018 is closed');
    expect((await change(next, { voided: true })).status).toBe(409);
    expect((await change(next, { category: 'Travel' })).status).toBe(201);
    expect(await view(bill)).toMatchObject({ paidWith: 'office', payment: { status: 'paid' } });
    for (const question of ['what is still open for April 2018?', 'is April 2018 reconciled?'])
      expect((await keeper.say(question)).text).toContain('2 bank lines');
  });

  test("an open month's line pays a closed month's invoice, and its undo opens that again", async () => {
    const bill = await invoice('Birch Legal', 'BL-3301', '750.00', '2018-07-02');
    await keeper.post('/api/months/2018-07/close', { force: true });
    const { id, lines } = await book(['2018-08-06', '-750.00', 'BIRCH LEGAL']);
    expect(await lines()).toMatchObject([{ status: 'matched' }]);
    expect((await view(bill)).payment.status).toBe('paid');
    await keeper.post(`/api/bank/statements/${id}/undo`);
    expect(await view(bill)).toMatchObject({ counted: true, paidWith: null, payment: { status: 'unpaid' } });
  });

  test('a repayment settles its claim, though the line came first', async () => {
    const claimant = await office.person({ name: 'Sample Claimant' });
    const { callCode } = await claimant.file({
      vendor: 'Sample Rail',
      total: '61.27',
      date: inDays(-3),
      paidWith: 'own',
    });
    const { id } = (await claimant.post('/api/claims', { title: 'Trip', callCodes: [callCode] })).body;
    await claimant.post(`/api/claims/${id}/submit`);
    const { lines } = await book([inDays(0), '-61.27', 'TRANSFER SAMPLE CLAIMANT']);
    await admin.post(`/api/claims/${id}/decision`, { decision: 'approved' });
    await expect.poll(lines).toMatchObject([{ status: 'matched', pays: [{ kind: 'claim', id }] }]);
    expect((await claimant.get(`/api/claims/${id}`)).body.status).toBe('paid');
  });
});

describe('missing receipts', () => {
  async function cardOf(fields: object, ...entries: Entry[]) {
    const holder = await office.person(fields);
    const card = await book(...entries);
    await admin.say(`the account ${card.name} belongs to ${holder.email}`);
    const told = async () => (await holder.get('/api/notifications')).body.notifications;
    return { holder, ...card, told, numbers: (await card.lines()).map(({ number }) => number) };
  }
  const receipt = (vendor: string, date: string, total: string) => ({
    name: 'receipt.txt',
    bytes: `${vendor}\nRECEIPT\nDate: ${date}\nTotal  $${total}\n`,
  });

  test('the holder is asked once, and answers with a receipt, "no receipt" and "personal"', async () => {
    const { holder, lines, told, numbers } = await cardOf(
      {},
      ['2021-01-04', '-18.40', 'ZIPCAB *TRIP'],
      ['2021-01-05', '-7.25', 'KIOSKO 12'],
      ['2021-01-06', '-60.00', 'CINEMAX'],
    );
    expect(await told()).toMatchObject([
      { title: expect.stringContaining('3 payments'), message: expect.stringContaining('KIOSKO 12 · $7.25') },
    ]);
    expect((await holder.say(`${numbers[1]} no receipt, ${numbers[2]} personal`)).text).toMatch(
      /Filed with no receipt[\s\S]*Personal/,
    );
    expect((await holder.send(receipt('Zipcab', '2021-01-04', '18.40'))).text).toContain(
      `The bank has it: #${numbers[0]}`,
    );
    expect(await lines()).toMatchObject([
      { status: 'matched' },
      { noReceipt: true },
      { status: 'ignored', reason: 'personal' },
    ]);
    expect((await holder.say('which receipts are missing?')).text).toBe('No receipt is missing.');

    // The receipt turns up after all.
    const found = await holder.file({ vendor: 'Kiosko Central', total: '7.25', date: '2021-01-03' });
    expect((await lines())[1]).toMatchObject({ callCodes: [found.callCode], noReceipt: false });
    expect((await holder.get('/api/documents/totals?spending=true')).body.totals[0].total).toBe('25.65');
  });

  test('an answer with a wrong number, or after another card, files no expense of that amount', async () => {
    const { holder, lines, numbers } = await cardOf({}, ['2021-02-04', '-14.00', 'PARKOMAT']);
    for (const answer of ['no receipt', 'personal'])
      expect((await holder.say(`987 ${answer}`)).text).toContain('There is no bank line #987');
    await holder.say('paid $6 to Sample Cafe for coffee');
    expect((await holder.say(`${numbers[0]} no receipt`)).text).toContain('PARKOMAT');
    await holder.say('yes');
    expect(await lines()).toMatchObject([{ noReceipt: true }]);
    expect((await holder.get('/api/documents/totals?spending=true')).body.totals[0].total).toBe('20.00');
  });

  test('a bare answer is taken for the only line, asked about for several, and undone', async () => {
    const { holder, lines, numbers } = await cardOf(
      { locale: 'id-ID' },
      ['2021-03-04', '-11.00', 'TOKO SATU'],
      ['2021-03-05', '-12.00', 'TOKO DUA'],
    );
    expect((await holder.say('pribadi')).text).toContain('Apakah 2 mutasi ini pribadi?');
    await holder.say(`${numbers[0]} pribadi`);
    expect((await holder.say('struknya hilang')).text).toContain('Dicatat tanpa struk');
    await holder.say('undo');
    expect(await lines()).toMatchObject([{ reason: 'personal' }, { status: 'missing' }]);
    expect((await holder.get('/api/documents/totals?spending=true')).body.totals).toEqual([]);
    expect((await holder.say('struk apa yang masih kurang?')).text).toContain('TOKO DUA');
  });

  test("members see their own lines alone, and not a colleague's paper that pays one", async () => {
    await keeper.file({ vendor: 'Secretive Supplies', total: '33.33', date: '2021-05-03' });
    const { holder, lines } = await cardOf({}, ['2021-05-04', '-33.33', 'XQZ 1']);
    expect(await lines()).toMatchObject([{ status: 'suggested' }]);
    const { lines: own } = (await holder.get('/api/bank/lines')).body;
    expect(own).toMatchObject([{ description: 'XQZ 1', status: 'missing', callCodes: [], suggestions: [] }]);
    expect(await answer(holder, own[0], { answer: 'match' })).toMatchObject({ status: 422 });
    expect(await answer(holder, own[0], { answer: 'ignore' })).toMatchObject({ status: 403 });
    expect(await answer(await office.person({ role: 'manager' }), own[0], { answer: 'personal' })).toMatchObject({
      status: 404,
    });
  });
});

test('an erased document leaves nothing in the bank, and verify finds a match that only one side knows', async () => {
  const paper = await keeper.file({ vendor: 'Vanishing Vendor', total: '19.99', date: '2019-01-02' });
  const { lines } = await book(['2019-01-03', '-19.99', 'VV 123']);
  await answer(keeper, (await lines())[0], { answer: 'match' });
  const { records } = office.app.documents.repository;
  const { proofs } = await records.get(paper.callCode);
  await update(records, paper.callCode, () => ({ proofs: [] }));
  expect(await findingsIn(office)).toMatchObject([{ kind: 'broken match', subject: paper.callCode }]);
  await update(records, paper.callCode, () => ({ proofs }));

  await admin.post(`/api/documents/${paper.callCode}/erase`, { reason: 'Sample' });
  expect(await lines()).toMatchObject([{ status: 'missing', callCodes: [] }]);
  expect(
    JSON.stringify([await office.app.bank.repository.names.find(), await records.get(paper.callCode)]).replaceAll(
      paper.callCode,
      '',
    ),
  ).not.toMatch(/vanishing/i);
  expect(await findingsIn(office)).toEqual([]);
});
