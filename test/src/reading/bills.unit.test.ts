import { describe, expect, test } from 'vitest';
import { openReader } from './reader.ts';

const reader = openReader();
const read = reader.readLines;

describe("a bill's own total and tax", () => {
  test.each([
    [
      'a deposit',
      'Atelier Exemple SARL ; Facture FA-31 ; Total HT  800,00 € ; Total taxes  0,00 € ; Total TTC  800,00 € ; Vir SEPA 02/03/2026  240,00 €  Solde à payer  560,00 €',
      ['800.00', '0.00'],
    ],
    [
      'a previous balance',
      'INVOICE ; Subtotal  $200.00 ; Sales tax  $16.00 ; Total  $216.00 ; Previous balance  $90.00 ; Amount due  $306.00',
      ['216.00', '16.00'],
    ],
    [
      'an older bill that was paid in part',
      'Amount due  $130.50 ; Previous balance  $80.00 ; Payment received  -$50.00 ; Current charges  $100.50 ; Total due  $130.50',
      ['100.50', null],
    ],
    [
      'two rates beside the sums',
      'Facture FA-44 ; Taxe  Base  Montant ; TVA 20,0%  100,00 €  20,00 €  Total HT  500,00 € ; TVA 5,5%  400,00 €  22,00 €  Total taxes  42,00 € ; Total TTC  542,00 €',
      ['542.00', '42.00'],
    ],
    [
      'a plain "Total" as the last of several columns',
      'FACTURA ; Diseño  1.000,00 ; Base imponible    IVA 21%     Total ; 1.000,00          210,00      1.210,00 €',
      ['1210.00', '210.00'],
    ],
    [
      'sums side by side',
      'Facture 12 ; Conseil  250,00 ; Total HT    TVA        Net à payer ; 250,00      50,00      300,00',
      ['300.00', '50.00'],
    ],
  ])('are found despite %s', async (_, lines, [total, tax]) => {
    const { doubts, ...reading } = await read(lines);
    expect([reading.total, reading.tax, doubts.includes('total')]).toEqual([total, tax, false]);
  });
});

test('a faktur pajak comes to its price, less the discount, plus tax', async () => {
  const form = `
    Faktur Pajak
    Kode dan Nomor Seri Faktur Pajak: 04002600000000017
    Pengusaha Kena Pajak:
    Nama : PT Sinar Contoh
    Pembeli Barang Kena Pajak / Penerima Jasa Kena Pajak:
    Nama : CV Kantor Contoh
    1   Meja kerja                                   13.000.000,00
    Harga Jual / Penggantian / Uang Muka / Termin    13.000.000,00
    Dikurangi Potongan Harga                          1.000.000,00
    Dasar Pengenaan Pajak                            11.000.000,00
    Jumlah PPN (Pajak Pertambahan Nilai)              1.320.000,00
    Jumlah PPnBM (Pajak Penjualan atas Barang Mewah)          0,00
    Bandung, 02 Maret 2026`;
  expect(await reader.read(form)).toMatchObject({
    kind: 'invoice',
    vendor: 'PT Sinar Contoh',
    number: '04002600000000017',
    date: '2026-03-02',
    total: '13320000.00',
    tax: '1320000.00',
    doubts: [],
  });
});

test('a seller block gives its name, and a date of delivery is no rival to the date of issue', async () => {
  const lines = [
    'Handelsrechnung Nr. 880123 vom 17.03.2026 ; Liefer- und Leistungsdatum: 13.03.2026',
    'Verkäufer ; Nummer:  31007 ; Name:  Papier Muster GmbH ; Käufer ; Nummer:  K-2210 ; Name:  Beispiel AG',
    'Kopierpapier  10  5,00  50,00 ; Rechnungssumme ohne USt.  50,00 ; Steuerbetrag  9,50 ; Zahlbetrag  59,50',
  ];
  expect(await read(lines.join(' ; '))).toMatchObject({
    kind: 'invoice',
    vendor: 'Papier Muster GmbH',
    number: '880123',
    date: '2026-03-17',
    total: '59.50',
    doubts: [],
  });
});

test('a table gives each item its description and quantity, and its days do not date the invoice', async () => {
  const invoice = `
    Sample Works LLC                     INVOICE
    March 20, 2026                       Amount due   $195.00
    Date         Code   Description      Qty       Rate     Amount
    03/02/2026   A12    Design review    2.5 h     $60.00   $150.00
    03/03/2026   B34    Colour prints    30        $1.50    $45.00
                                         Total              $195.00`;
  expect(await reader.read(invoice)).toMatchObject({
    date: '2026-03-20',
    items: [
      { description: 'Design review', quantity: 2.5, amount: '150.00' },
      { description: 'Colour prints', quantity: 30, amount: '45.00' },
    ],
    doubts: [],
  });
});

test("a payment slip at an invoice's foot changes neither its kind nor its vendor", async () => {
  const invoice = `
    TAX INVOICE                    Invoice Number       Sample Supplies Ltd
    Buyer Holdings Ltd             INV-0042             VAT Number 123456789
    Paper                          1                    100.00
                                   Total                100.00
    REMITTANCE ADVICE              Customer             Buyer Holdings Ltd
    To: Sample Supplies Ltd        Invoice Number       INV-0042`;
  expect(await reader.read(invoice)).toMatchObject({ kind: 'invoice', vendor: 'Sample Supplies Ltd', paid: false });
});

describe('the vendor', () => {
  const FOOT = 'Date: 2026-03-02 ; Total  $5.00 ; Visa  $5.00';
  const WIDE = 'INVOICE ; Payment is expected within the usual time, with our thanks';

  test.each([
    ['a status', 'POSTED'],
    ['a town', 'Dayton, OH 45402'],
    ['a street', 'Musterstraße 12'],
    ['column headings', 'Description  Qty  Amount'],
    ['a greeting', 'Welcome to our store'],
  ])('is not %s', async (_, head) => {
    expect(await read(`${head} ; ${FOOT}`)).toMatchObject({ vendor: null, doubts: ['vendor'] });
  });

  test.each([
    [
      'the footer',
      `${WIDE} ; Herr Max Muster ; Kunde Beispiel GmbH ; ${FOOT} ; Muster Flug GmbH ; www.musterflug.de`,
      'Muster Flug GmbH',
    ],
    [
      'its initials',
      `${WIDE} ; Pay at www.scws.com ; ${FOOT} ; Charges of Sample City Water Supply`,
      'Sample City Water Supply',
    ],
  ])('of a letter is found by %s', async (_, lines, vendor) => {
    expect((await read(lines)).vendor).toBe(vendor);
  });

  test('is doubted on a sheet where nothing backs the first name', async () => {
    expect((await read(`Alex Sample ; ${WIDE} ; ${FOOT}`)).doubts).toContain('vendor');
  });

  const vendors = [
    { name: 'Sample Mart', aliases: [], marks: ['123456789', 'tillmaker'] },
    { name: 'Example Deli', aliases: [], marks: ['tillmaker'] },
  ];

  test.each([
    ['its tax id', 'VAT No: 123 4567 89', { vendor: 'Sample Mart', doubts: [] }],
    ['no web address that vendors share', 'www.tillmaker.com', { doubts: ['vendor'] }],
    ['no mark against a name that is plain', 'Corner Bakery Ltd ; VAT No: 123456789', { vendor: 'Corner Bakery Ltd' }],
  ])('is settled among the known ones by %s', async (_, head, expected) => {
    expect(await read(`${head} ; ${FOOT}`, { vendors })).toMatchObject(expected);
  });
});

test.each([
  ['FACTURA N.: F-17 ; Total factura: 121,00 EUR', { number: 'F-17' }],
  ['**Invoice #:** INV-17 ; **Total:** $12.00', { number: 'INV-17' }],
  ['請求書 ; 請求番号: A-170 ; 合計: ¥5,500', { number: 'A-170' }],
  ['INVOICE - SAMPLE TOOLS INC ; Total  $12.00', { vendor: 'SAMPLE TOOLS INC' }],
  [
    'Invoice #: 12 ; Sample, Inc.   Other Corp. ; 1 Elm Road     jo@mail.example ; Total  $12.00',
    { doubts: expect.arrayContaining(['vendor']) },
  ],
  ['Exemple SARL ; AVOIR N° AV-3 ; Sur facture N° F-14 ; Total TTC 120,00', { total: '-120.00', number: 'AV-3' }],
  ["Exemple SARL ; Avis d'échéance annuel ; Total à régler : 120,00 €", { kind: 'invoice' }],
  ['Facture 12 ; Total HT 450,00 ; Délai de livraison : 7 jours', { total: '450.00' }],
  ['HÓA ĐƠN ; Người bán: Công ty Mẫu ; Tổng cộng thanh toán: 550.000', { total: '550000', currency: 'VND' }],
  ['Sample Tools ; Your payment failed ; Amount: $45.00', { kind: 'reminder' }],
  ['Sample Tools ; Order #1234 ; Refund total  $45.00', { doubts: expect.arrayContaining(['total']) }],
])('reads %s', async (lines, fields) => {
  expect(await read(lines)).toMatchObject(fields);
});
