import { describe, expect, test } from 'vitest';
import { openReader } from './reader.ts';

const reader = openReader();
const read = reader.readLines;

test.each([
  [
    'Indonesian',
    'Warung Contoh ; 5 Mei 2026 ; Nasi goreng  45.000 ; Pajak  4.500 ; Jumlah  49.500 ; Tunai  50.000 ; Kembali  500',
    '49500.00',
    'IDR',
  ],
  ['Malay', 'Kedai Contoh Sdn Bhd ; Tarikh: 05/05/2026 ; Jumlah  RM 12.90 ; Tunai  20.00 ; Baki  7.10', '12.90', 'MYR'],
  ['German', 'Muster Markt GmbH ; 05.05.26 ; Summe  1.234,50 ; Gegeben  1.300,00 ; Rückgeld  65,50', '1234.50', 'EUR'],
  [
    'French',
    'Exemple SARL ; le 5 mai 2026 ; Total HT  1 000,00 ; TVA 20 %  200,00 ; Total TTC  1 200,00 €',
    '1200.00',
    'EUR',
  ],
  [
    'Spanish',
    'Ejemplo S.L. ; 5 de mayo de 2026 ; Base imponible  20,00 ; IVA 10%  2,00 ; Total a pagar  22,00 €',
    '22.00',
    'EUR',
  ],
  ['Dutch', 'Voorbeeld B.V. ; 5 mei 2026 ; Subtotaal  10,00 ; BTW  2,10 ; Te betalen  12,10', '12.10', 'EUR'],
  [
    'Italian',
    'Esempio S.r.l. ; 5 maggio 2026 ; Totale complessivo  24,50 ; di cui IVA  2,23 ; Contanti  30,00 ; Resto  5,50',
    '24.50',
    'EUR',
  ],
  ['Japanese', '見本株式会社 ; 2026年5月5日 ; 小計  ¥1,000 ; 消費税  ¥100 ; 合計  ¥1,100', '1100', 'JPY'],
])('a receipt in %s is read with no help from the sender', async (_, lines, total, currency) => {
  expect(await read(lines)).toMatchObject({
    vendor: lines.split(' ; ')[0],
    date: '2026-05-05',
    total,
    currency,
    doubts: [],
  });
});

describe('office documents', () => {
  test('an invoice gives its seller, number, date of issue, tax and items', async () => {
    const invoice = `
      INVOICE
      Bill to:                          From:
      Buyer Holdings Ltd                Acme Sample Works
      1 Example Road                    2 Example Road
      Invoice No: INV-98765             Your order no: 5512
      Due date: April 13, 2026          Invoice date: March 14, 2026
      Description            Qty    Unit price       Amount
      Office chair             4        250.00     1,000.00
      Standing desk            2        650.00     1,300.00
                                      Subtotal     2,300.00
      Payment within 30 days          Tax (10%)      230.00
                                      Total due   $2,530.00`;
    expect(await reader.read(invoice)).toMatchObject({
      topic: 'FIN-01',
      vendor: 'Acme Sample Works',
      number: 'INV-98765',
      date: '2026-03-14',
      total: '2530.00',
      tax: '230.00',
      category: 'Equipment',
      doubts: [],
      items: [
        { description: 'Office chair', quantity: 4, amount: '1000.00' },
        { description: 'Standing desk', quantity: 2, amount: '1300.00' },
      ],
    });
  });

  test.each([
    [
      'SO',
      'SO-2026-114',
      'Sample Works Inc ; SALES ORDER ; Refers to invoice no. 98765 ; Sales Order No: SO-2026-114 ; Total: $900.00',
    ],
    ['SO', '5531', 'Sales order 5531 ; Customer: Buyer Ltd ; Total: $900.00'],
    ['PR', '77', 'Purchase Request #77 ; Requested by: Sam ; Vendor: Sample Works ; Estimated cost: $900.00'],
    ['PR', 'PR-0042', 'PURCHASE REQUISITION ; PR Number: PR-0042 ; 3 x Monitor  900.00 ; Total  900.00'],
    ['PR', '012/PP/III/2026', 'PERMINTAAN PEMBELIAN ; Nomor : 012/PP/III/2026 ; Total  900,00'],
    ['FIN-01', 'INV98765', 'Invoice INV98765 from Acme Corp, dated 2026-03-14. Amount due: $900.00'],
    [
      'FIN-01',
      'R-17',
      'Muster GmbH ; Rechnung ; Rechnungsnummer  Datum ; R-17             14.03.2026 ; Gesamtbetrag  900,00 €',
    ],
  ])('%s %s is known by its title and number', async (topic, number, lines) => {
    expect(await read(lines)).toMatchObject({ topic, number, total: '900.00' });
  });

  test('a lone item is listed, and the small print does not choose the category', async () => {
    const reading = await read('Sample Corner ; Licence No: 55441 ; Coffee beans ; 2 x 14.20  28.40 ; Total  28.40');
    expect(reading).toMatchObject({
      category: 'Meals',
      items: [{ description: 'Coffee beans', quantity: 2, amount: '28.40' }],
    });
  });

  test('a till slip is a receipt even under "Tax invoice"', async () => {
    expect((await read('TAX INVOICE ; Total  7.50 ; Cash  10.00 ; Change  2.50')).topic).toBe('FIN-02');
  });

  test.each([
    'Minutes, 14 March 2026 ; 12 people came to room 4.10. ; The invoice backlog was discussed at 10.30.',
    'Survey results ; Total 45 answers ; Call 555-0142',
  ])('other text is a general document with no amount', async (lines) => {
    expect(await read(lines)).toMatchObject({ topic: 'GEN', total: null, currency: null, items: [], doubts: [] });
  });
});

test.each([
  ['a greeting', 'Welcome to Sample Mart ; 12 Example Street', 'Sample Mart'],
  ['a title and ornaments', '*** CUSTOMER COPY *** ; ** Sample Mart #204 ** ; Tel 555-0142', 'Sample Mart'],
  ['a line break', 'SAMPLE TRADING HOUSE ; SDN BHD (123456-X) ; No 1, Jalan Contoh', 'SAMPLE TRADING HOUSE SDN BHD'],
  ['a registration number', 'SAMPLE BAKERY S/B 273500-U (HQ) ; Lot 23, Jalan Contoh', 'SAMPLE BAKERY S/B'],
  ['a label', 'Supplier: Sample Mart ; Customer: Buyer Ltd', 'Sample Mart'],
])("the vendor's name is freed from %s", async (_, head, vendor) => {
  expect((await read(`${head} ; Total  5.00`)).vendor).toBe(vendor);
});
