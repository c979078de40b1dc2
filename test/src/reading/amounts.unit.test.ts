import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toMinor } from '../../../src/lib/money.ts';
import { sampleText } from '../../support/samples.ts';
import { openReader } from './reader.ts';

const reader = openReader();
const read = reader.readLines;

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
    ['may follow a row of dots', 'Tea  24,80 ; Total..  .24,80', '24.80'],
    ['may part its thousands with a space', 'Mie  75 000 ; Total  Rp 75 000', '75000.00'],
    ['is not a product with a short cue in its name', 'Barbacoa taco TL  1.25 ; Soda  2.00 ; Total  3.25', '3.25'],
    [
      'is not the total of one tax rate',
      'Total 0%  21.30 ; Total 6%  18.46 ; Total 0%  21.30 ; Total payable  39.76',
      '39.76',
    ],
    ['may be called net when tax leads up to it', 'Gross  450.00 ; GST 5%  22.50 ; Net amount  472.50', '472.50'],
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
    ['subtotal and tax, though the card repeats it', 'Subtotal  80.00 ; Tax  6.40 ; Total  96.40 ; Visa  96.40'],
    ['the sign of its items', 'Tea  4.00 ; Bun  3.50 ; Total  -7.50'],
    ['another total', 'Total  17.50 ; Total  19.20'],
    ['a refund that prints no minus', 'REFUND ; Kettle  24.99 ; Total  24.99'],
  ])('is doubted when it disagrees with %s', async (_, lines) => {
    expect((await read(lines)).doubts).toContain('total');
  });

  test('is a doubted guess when the page ends after subtotal and tax', async () => {
    const reading = await read('Rice  2.00 ; Naan  3.50 ; Raita  1.50 ; Taxable  7.00 ; Subtotal  7.00 ; Tax  0.70');
    expect(reading).toMatchObject({ total: '7.70', doubts: expect.arrayContaining(['total']) });
  });

  test('is never sure and wrong when one printed figure is', async () => {
    const cents = fc.integer({ min: 100, max: 99_999 });
    const slips = fc.record({
      prices: fc.array(cents, { minLength: 2, maxLength: 4 }),
      line: fc.nat(),
      misprint: cents,
    });
    const property = fc.asyncProperty(slips, async ({ prices, line, misprint }) => {
      const subtotal = prices.reduce((sum, price) => sum + price);
      const total = Math.round(subtotal * 1.08);
      const labels = [...prices.map(() => 'Widget'), 'Subtotal', 'Tax', 'Total', 'Cash', 'Change'];
      const figures = [...prices, subtotal, total - subtotal, total, 500_000, 500_000 - total];
      const printed = figures.with(line % figures.length, misprint);
      const reading = await read(printed.map((figure, at) => `${labels[at]}  ${(figure / 100).toFixed(2)}`).join('\n'));
      return reading.doubts.includes('total') || toMinor(reading.total, 'USD') === total;
    });
    await fc.assert(property, { seed: 1, numRuns: 150 });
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
