import { expect, test } from 'vitest';
import { openReader } from './reader.ts';

const reader = openReader();
const read = (lines: string) =>
  reader.readLines(`Sample Tools Ltd ; INVOICE ; Date: March 13, 2026 ; ${lines}`, {
    locale: 'en-US',
    currency: 'USD',
  });

test.each([
  ['Currency: CAD ; Drill  $100.00 ; Total  $100.00', 'CAD'],
  ['Drill  $100.00 ; Bits  $10.00 ; Subtotal  $110.00 ; Total  $110.00 AUD', 'AUD'],
  ['Drill  $100.00 ; Total  $100.00 ; All amounts are in NZD', 'NZD'],
  ['Drill  $100.00 ; Total  $100.00 ; We also take CAD and AUD', 'USD'],
  ['To: MAD ; IB3170  MAD  10:35 ; Total  100.00', 'USD'],
  ['Austin, TX 78701 ; Cable 100 Ft ; Total  100.00', 'USD'],
  ['Austin, TX 78701 ; Total  €100.00', 'EUR'],
  ['Sydney NSW 2000 ; Total  $100.00 ; Approximate amount in USD: $65.00', 'AUD'],
  ["Total CHF 1'255.00", 'CHF'],
  ['Total  100.00 ; Currency: CHF', 'CHF'],
  ['Total due: R 1,150.00', 'ZAR'],
  ['Total  ₦10,000.00', 'NGN'],
  ['Total  KSh 1,000.00', 'KES'],
  ['Total  Rs 4,500.00', 'INR'],
  ['Lahore ; Total  Rs 4,500.00', 'PKR'],
  ['Facture ; Montant HT : 100,00 ; Net à payer : 100,00 DH', 'MAD'],
])("the paper's currency beats the sender's: %s", async (lines, currency) => {
  expect(await read(lines)).toMatchObject({ currency });
});

test.each([
  ['Total due  12 440.00 EUR', '12440.00'],
  ['Work  1 200.00 ; VAT 20%  240.00 ; Total  1 440.00', '1440.00'],
  ['Drill 2 150.00 300.00 ; Total 300.00', '300.00'],
  ['Frais  0,00 € ; Total TTC : 12\u202f445 €', '12445.00'],
  ['Consulting  10  $125.50  $1,255 ; Total  $1,255', '1255.00'],
  ['Net à payer : 171 100 FCFA', '171100'],
])('a total keeps its thousands: %s', async (lines, total) => {
  expect(await read(lines)).toMatchObject({ total });
});
