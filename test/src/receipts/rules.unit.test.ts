import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toMinor } from '../../../src/lib/money.ts';
import { sampleText } from '../../support/samples.ts';
import { openReader } from './reader.ts';

const reader = openReader();
/** A semicolon between spaces stands for a line break. */
const read = (lines: string, sender = {}) => reader.read(lines.replaceAll(' ; ', '\n'), sender);

describe('the total', () => {
  test.each([
    ['is not the cash handed over', 'Tea  4.00 ; Bun  3.50 ; Total  7.50 ; Cash  20.00 ; Change  12.50', '7.50'],
    [
      'comes after rounding',
      'Total incl. GST  52.08 ; Rounding  0.02 ; Total  52.10 ; Cash  60.00 ; Change  7.90',
      '52.10',
    ],
    ['includes a tip that was paid', 'Subtotal  40.00 ; Tax  3.20 ; Total  43.20 ; Tip  8.00 ; Total  51.20', '51.20'],
    [
      'leaves out a tip that was only suggested',
      'Subtotal  40.00 ; Tax  3.20 ; Total  43.20 ; Suggested tip ; 20%: 8.00  Total: 51.20',
      '43.20',
    ],
    ['comes after a discount', 'Total  80.00 ; Discount  -8.00 ; Total to pay  72.00 ; Visa  72.00', '72.00'],
    [
      'is not the net in a tax table',
      'Total  79.50 ; Cash  79.50 ; GST summary  Amount  Tax ; Total  75.00  4.50',
      '79.50',
    ],
    ['is not a count or a saving', 'Total items  3 ; Total  12.40 ; Total savings  31.00', '12.40'],
    ['may stand under its label', 'Consulting, March ; Amount due ; $1,250.00', '1250.00'],
    [
      'may stand in a sentence',
      'Thanks for riding with Sample Cabs. ; Your total was $23.45 on 3 March 2026.',
      '23.45',
    ],
    ['may be whole', 'Invoice 77 ; Total: $2,500', '2500.00'],
    [
      'is not the nil balance of a paid invoice',
      'Subtotal  100.00 ; VAT  20.00 ; Total  120.00 ; Paid  120.00 ; Balance due  0.00',
      '120.00',
    ],
    [
      'is the whole invoice, not what a deposit leaves',
      'Subtotal  900.00 ; Tax  100.00 ; Total  1,000.00 ; Deposit paid  400.00 ; Balance due  600.00',
      '1000.00',
    ],
    ['adds up a split payment', 'Total  50.00 ; Visa  30.00 ; Cash  25.00 ; Change  5.00', '50.00'],
    ['keeps the sign of a refund', 'REFUND ; Kettle  -24.99 ; Total  -24.99 ; Visa  -24.99', '-24.99'],
    [
      'is found by arithmetic in an unknown language',
      'Kenyér  4,20 ; Tej  3,10 ; Összesen  7,30 ; Készpénz  10,00 ; Visszajáró  2,70',
      '7.30',
    ],
  ])('%s', async (_, lines, total) => {
    const reading = await read(lines);
    expect(reading.total).toBe(total);
    expect(reading.doubts).not.toContain('total');
  });

  test.each([
    ['subtotal and tax', 'Subtotal  80.00 ; Tax  6.40 ; Total  96.40'],
    ['the change', 'Total  17.50 ; Cash  20.00 ; Change  12.50'],
    ['the items', 'Tea  4.00 ; Bun  3.50 ; Total  9.50'],
    ['another total', 'Total  17.50 ; Total  19.20'],
    ['a credit note that prints no minus', 'CREDIT NOTE ; Kettle  24.99 ; Total  24.99'],
  ])('is doubted when it disagrees with %s', async (_, lines) => {
    expect((await read(lines)).doubts).toContain('total');
  });

  test('is not invented when the foot is torn off', async () => {
    const torn = sampleText({
      total: null,
      items: [
        ['Hammer', '18.50'],
        ['Paint', '36.00'],
      ],
    });
    expect(await reader.read(torn)).toMatchObject({
      topic: 'FIN-02',
      vendor: 'Sample Hardware',
      total: null,
      doubts: ['total'],
    });
  });

  test('is read in the number style of any locale', async () => {
    const styles = fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN');
    const property = fc.asyncProperty(fc.integer({ min: 1, max: 9_999_999_999 }), styles, async (cents, locale) => {
      const printed = (cents / 100).toLocaleString(locale, { minimumFractionDigits: 2 });
      expect(toMinor((await read(`Total  ${printed} EUR`)).total, 'EUR')).toBe(cents);
    });
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test('fits its currency, whatever the text', async () => {
    const pieces = fc.constantFrom(
      'Total',
      'Tax',
      'Cash',
      'Change',
      '¥',
      'KWD',
      'Rp',
      '$',
      '\n',
      '  ',
      '-',
      '1.234',
      '0,5',
      '12.50',
      '999999999999',
      '7',
      '1/2/26',
    );
    const property = fc.asyncProperty(
      fc.array(pieces, { maxLength: 25 }),
      fc.constantFrom('JPY', 'USD', 'KWD'),
      async (words, home) => {
        const { total, tax, currency } = await read(`Note ${words.join(' ')}`, { currency: home });
        for (const amount of [total, tax].filter(Boolean))
          expect(() => toMinor(amount, currency ?? home)).not.toThrow();
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 100 });
  });
});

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

describe('the date', () => {
  test.each([
    ['an American address', 'Sampletown, TX 75001', { locale: 'en-GB' }, '2026-03-04'],
    ['pounds', 'Paid £5.00', { locale: 'en-US' }, '2026-04-03'],
    ['another date on the page', 'Valid until 25/12/2026', { locale: 'en-US' }, '2026-04-03'],
    ['the locale, failing all else', '', { locale: 'id-ID' }, '2026-04-03'],
    ['a day that has not come yet', '', { locale: 'en-GB', today: '2026-03-10' }, '2026-03-04'],
  ])('takes its order from %s', async (_, clue, sender, date) => {
    const reading = await read(`Sample Shop ; 03/04/2026 ; Total  5.00 ; ${clue}`, sender);
    expect(reading.date).toBe(date);
    expect(reading.doubts).not.toContain('date');
  });

  test.each(['03/04/2026', '2027-01-15', '31/02/2026'])('%s is doubted', async (date) => {
    expect((await read(`Sample Shop ; ${date} ; Total  5.00`)).doubts).toContain('date');
  });

  test.each([
    'March 14, 2026',
    '14-Mar-26',
    "Mar14'26 10:42",
    '14th March 2026',
    '2026/03/14',
    '14.3.2026',
    '3/14/2610:42',
    '2026-03-14T10:42:00Z',
    'Sat 14MAR2026',
  ])('may be written %s', async (date) => expect((await reader.read(sampleText({ date }))).date).toBe('2026-03-14'));
});

describe('the currency', () => {
  test.each([
    ['$', 'SGD', 'SGD'],
    ['$', 'IDR', 'USD'],
    ['€', 'USD', 'EUR'],
    ['CHF ', 'USD', 'CHF'],
    ['NGN ', 'USD', 'NGN'],
    ['', 'GBP', 'GBP'],
  ])('of "%s" sent from %s is %s', async (symbol, home, currency) => {
    expect(await reader.read(sampleText({ symbol }), { currency: home })).toMatchObject({ currency, doubts: [] });
  });

  test("is doubted when bare amounts are unlike the sender's", async () => {
    expect((await reader.read(sampleText({ symbol: '' }), { currency: 'IDR' })).doubts).toEqual(['currency']);
    expect((await reader.read(sampleText({ symbol: '', total: '45.000' }), { currency: 'USD' })).doubts).toEqual([
      'currency',
    ]);
  });

  test('may have three decimals', async () => {
    expect(await read('Total  KWD 12.750')).toMatchObject({ total: '12.750', currency: 'KWD' });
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
  ['a label', 'Supplier: Sample Mart ; Customer: Buyer Ltd', 'Sample Mart'],
])("the vendor's name is freed from %s", async (_, head, vendor) => {
  expect((await read(`${head} ; Total  5.00`)).vendor).toBe(vendor);
});
