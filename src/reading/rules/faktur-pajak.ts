/** Indonesia's tax invoice is a fixed form that prints the price, its discount and the taxes, but never their sum. */
import { textOf } from '../page.ts';
import type { AmountLine } from './entries.ts';
import type { Look } from './look.ts';
import { keyOf } from './names.ts';

/** The form's lines, in letters alone, as both the e-Faktur and the Coretax form word them. */
const FORM = /nomorserifakturpajak/;
const PRICE = /^(?:jumlah)?hargajualpenggantian/;
const DEDUCTION = /^dikurangi(?:potonganharga|uangmuka)/;
const BASE = /^dasarpengenaanpajak/;
const VAT = /^(?:total|jumlah)?ppn(?!bm)/;
const LUXURY_TAX = /^(?:total|jumlah)?ppnbmpajakpenjualan/;

export function fakturPajakSums({
  rows,
  entries,
}: Look): { total: number; tax: number; sure: boolean; cell: AmountLine['cell'] } | null {
  const lines = rows.map((row) => keyOf(textOf(row)));
  if (!lines.some((line) => FORM.test(line))) return null;
  const labelled = (label: RegExp): AmountLine[] =>
    entries.filter(
      ({ row, form }, at) => form === 'money' && entries[at + 1]?.row !== row && label.test(lines[row] ?? ''),
    );
  const [price, base, vat, luxury] = [PRICE, BASE, VAT, LUXURY_TAX].map((label) => labelled(label).at(-1));
  if (!price || !vat) return null;
  const net = labelled(DEDUCTION).reduce((rest, { value }) => rest - value, price.value);
  const tax = vat.value + (luxury?.value ?? 0);
  // Since 2025 the base is mostly eleven twelfths of the price.
  const sure = [net, (net * 11) / 12].some((expected) => Math.abs(expected - (base?.value ?? 0)) < net / 1000);
  const hasRate = [0.1, 0.11, 0.12].some((rate) => Math.abs(rate * (base?.value ?? 0) - vat.value) < vat.value / 1000);
  return { total: net + tax, tax, sure: sure && (hasRate || price.confidence === 1), cell: price.cell };
}
