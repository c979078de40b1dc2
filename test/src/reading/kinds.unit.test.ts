import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { openReader } from './reader.ts';

const read = openReader().readLines;

const HEAD = 'Maple Sample Supply LLC ; 410 Example Street, Dayton, OH 45402';
const BODY = 'Date: March 2, 2026 ; Standing desk  1  $600.00 ; Subtotal  $600.00 ; Tax  $48.00 ; Total  $648.00';
const paper = (title: string, foot = '') => `${HEAD} ; ${title} ; ${BODY} ; ${foot}`;

describe('the kind of a paper', () => {
  test.each([
    [
      'quote',
      'QT',
      ['QUOTATION', 'Estimate #204', 'PRO FORMA INVOICE', 'Angebot Nr. 2026-14', 'Devis n° 14', '見積書'],
    ],
    ['quote', 'QT', ['Perihal : Penawaran Harga Meja', 'Cotización para una mesa', 'O F F E R T E']],
    ['order', 'PO', ['PURCHASE ORDER ; Invoice to: Accounts', 'Bestellung', 'Bon de commande BC-7', 'Orden de compra']],
    ['delivery_note', 'DN', ['Packing Slip ; Order No: 5512', 'SURAT JALAN', 'Lieferschein Nr. 88', 'Albarán']],
    ['reminder', 'FIN-03', ['PAYMENT REMINDER ; Invoice No: 2041', '2. Mahnung', 'Objet : Relance facture 2041']],
    ['statement', 'FIN-04', ['Statement of Account', 'Kontoauszug 3/2026', 'Opening balance ; Closing balance']],
    ['remittance', 'FIN-05', ['REMITTANCE ADVICE ; Invoice 1007', 'Zahlungsavis']],
    ['payslip', 'FIN-06', ['Earnings Statement', 'SLIP GAJI', 'Bulletin de paie', 'Gross pay ; Net pay ; YTD']],
    ['contract', 'CTR', ['Cleaning Services Agreement ; This Agreement binds the parties.', 'SURAT PERJANJIAN']],
    [
      'invoice',
      'FIN-01',
      ['INVOICE ; Quote No: Q-118 ; Purchase Order: 5520', 'Lieferschein-Nr: 88 ; Rechnung Nr. 14'],
    ],
    ['invoice', 'FIN-01', ['Statement ; Service period ; Meter reading ; 412 kWh ; Current charges ; Previous bill']],
    ['receipt', 'FIN-02', ['RECEIPT ; Invoice number: 2041', 'Kuitansi', 'Order Confirmation ; Visa ending in 4242']],
  ])('%s goes to %s: %j', async (kind, topic, titles) => {
    for (const title of titles) {
      const { doubts, ...reading } = await read(paper(title));
      expect([title, reading.kind, reading.topic, doubts.includes('topic')]).toEqual([title, kind, topic, false]);
    }
  });

  test('an order number on a till slip does not make it an order', async () => {
    const slip = 'Sample Diner ; ORDER ; Purchase order 12 ; Total  7.50 ; Cash  10.00 ; Change  2.50';
    expect((await read(slip)).kind).toBe('receipt');
  });

  test('a sheet with an amount that nothing names is asked about', async () => {
    const sheet = paper('Kitchen on the second floor, as we discussed by telephone', 'Kind regards');
    expect(await read(sheet)).toMatchObject({ kind: 'unknown', total: '648.00', doubts: ['topic'] });
  });

  test('a credit note is negative, though it prints no minus', async () => {
    expect(await read(paper('CREDIT NOTE ; Credit note no: CN-7 ; Invoice No: INV-2041'))).toMatchObject({
      kind: 'credit_note',
      number: 'CN-7',
      total: '-648.00',
      tax: '-48.00',
      items: [{ amount: '-600.00' }],
      cites: [{ kind: 'invoice', number: 'INV-2041' }],
      doubts: [],
    });
  });
});

describe("an operator's own topics", () => {
  const folder = mkdtempSync(join(tmpdir(), 'arsip-topics-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'filing'));
  const topics = [
    { code: 'FIN-02', name: 'Expense', expense: true },
    { code: 'TRV', name: 'Travel claim', expense: true, cues: ['travel claim'] },
    { code: 'EST', name: 'Estimates', cues: ['estimate'] },
    { code: 'GEN', name: 'Other' },
  ];
  const groups = [{ code: 'A', name: 'All', sections: [{ code: 'B', name: 'All', topics }] }];
  writeFileSync(join(folder, 'filing/topics.yml'), JSON.stringify({ groups }));
  const reader = openReader({ ARSIP_SCHEMAS: folder });

  test.each([
    ['QUOTATION', { kind: 'quote', topic: 'GEN' }],
    ['ESTIMATE', { kind: 'quote', topic: 'EST' }],
    ['INVOICE', { kind: 'invoice', topic: 'FIN-02' }],
    ['TRAVEL CLAIM', { topic: 'TRV', doubts: [] }],
  ])('%s is filed as %j', async (title, expected) => {
    expect(await reader.readLines(paper(title))).toMatchObject(expected);
  });
});

describe('the office', () => {
  const office = { name: 'Example Studio Ltd', aliases: ['ExStudio'], taxId: 'GB 123 4567 89' };

  test.each([
    ['a letterhead', 'Example Studio ; INVOICE ; Bill to: Harbor Sample Inc'],
    ['an alias', 'INVOICE ; From: EXSTUDIO ; To: Harbor Sample Inc'],
    ['its tax id', 'Example Studio Ltd ; VAT GB123456789 ; Harbor Sample Inc ; 1 Example Road ; INVOICE'],
  ])('issued an invoice with %s, which is income from the customer', async (_, head) => {
    expect(await read(`${head} ; ${BODY}`, { office })).toMatchObject({
      kind: 'income',
      topic: 'FIN-07',
      vendor: 'Harbor Sample Inc',
      total: '648.00',
    });
  });

  test.each([
    `INVOICE ; Bill to: ; Example Studio Ltd ; ${BODY} ; Maple Sample Supply LLC`,
    `Example Studio Ltd ; 1 Example Road ; INVOICE ; Maple Sample Supply LLC ; ${BODY} ; Pay to Maple Sample Supply`,
  ])('is never the vendor of what it buys', async (lines) => {
    expect(await read(lines, { office })).toMatchObject({ kind: 'invoice', vendor: 'Maple Sample Supply LLC' });
  });

  test('is asked when nothing shows who bills whom', async () => {
    const reading = await read(`Example Studio Ltd ; Harbor Sample Inc ; INVOICE ; ${BODY}`, { office });
    expect(reading).toMatchObject({ vendor: 'Harbor Sample Inc', doubts: expect.arrayContaining(['topic']) });
  });
});

test.each([
  ['Due date: April 13, 2026', '2026-04-13'],
  ['Terms: Net 30', '2026-04-01'],
  ['Due on receipt', '2026-03-02'],
  ['Payable within 30 days, end of month', '2026-04-30'],
  ['Zahlbar innerhalb 30 Tagen netto, 2% Skonto innerhalb 10 Tagen', '2026-04-01'],
  ['Jatuh tempo: 16 Maret 2026', '2026-03-16'],
  ['Returns are accepted within 14 days', null],
])('"%s" makes an invoice due on %s', async (terms, due) => {
  expect(await read(paper('INVOICE', terms))).toMatchObject({ date: '2026-03-02', due });
});

test.each([
  ['PAID', true],
  ['Status: Lunas ; Terima kasih', true],
  ['Amount paid  $648.00 ; Balance due  $0.00', true],
  ['Visa  $648.00', true],
  ['Status: Unpaid', false],
  ['To be paid by bank transfer', false],
  ['Amount paid  $200.00 ; Balance due  $448.00', false],
])('"%s" says that an invoice is paid: %s', async (foot, paid) => {
  expect((await read(paper('INVOICE', foot))).paid).toBe(paid);
});

test('an invoice cites its order and quote, and a reminder the invoices in its table', async () => {
  const invoice = paper('Invoice No: INV-7 ; P.O. Number: PO-5520 ; Quote ref: Q-118 ; PO Box 1200');
  expect((await read(invoice)).cites).toEqual([
    { kind: 'order', number: 'PO-5520' },
    { kind: 'quote', number: 'Q-118' },
  ]);
  const reminder = `${HEAD} ; REMINDER ; Invoice   Amount ; INV-2041  $486.00 ; INV-2042  $14.00 ; Amount due  $500.00`;
  expect(await read(reminder)).toMatchObject({ number: null, cites: [{ number: 'INV-2041' }, { number: 'INV-2042' }] });
});
