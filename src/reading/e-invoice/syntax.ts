/** What the two syntaxes of e-invoices share. */
import { type Day, dayOf } from '../../lib/dates.ts';
import { textWithin, type XmlElement } from '../../lib/xml.ts';
import type { PaperKind } from '../../topics/paper-kinds.ts';
import type { CitedNumber } from '../reading.ts';

export type EInvoiceKind = Exclude<PaperKind, 'payslip' | 'contract' | 'income' | 'unknown'>;

export interface TradeParty {
  name: string | null;
  address: string[];
  taxIds: string[];
}

export interface InvoiceLine {
  name: string | null;
  quantity: string | null;
  price: string | null;
  amount: string | null;
}

/** What UBL and CII both say, by the terms of EN 16931. Figures are as the XML writes them. */
export interface EInvoice {
  kind: EInvoiceKind;
  number: string | null;
  date: Day | null;
  due: Day | null;
  currency: string | null;
  seller: TradeParty;
  buyer: TradeParty;
  lines: InvoiceLine[];
  /** Charges on the whole invoice, and allowances as negative ones. */
  charges: { reason: string | null; amount: string | null }[];
  taxes: { rate: string | null; base: string | null; amount: string | null }[];
  sums: Record<'net' | 'tax' | 'total' | 'prepaid' | 'rounding' | 'payable', string | null>;
  cites: CitedNumber[];
  accounts: string[];
  notes: string[];
}

const CII_ROOT = /<([\w.-]{1,40}:)?(CrossIndustry(Invoice|Document)|SCRDMCCBDACIOMessageStructure)[\s>]/;
const UBL_NAMESPACE = /xmlns[^=<>]{0,40}=\s*["']urn:oasis:names:specification:ubl:schema:xsd:/;

export function syntaxOf(xml: string): 'ubl' | 'cii' | null {
  if (!xml.startsWith('<')) return null;
  if (CII_ROOT.test(xml)) return 'cii';
  return UBL_NAMESPACE.test(xml) ? 'ubl' : null;
}

/** The codes of UNTDID 1001 that are no invoice. */
const TYPE_CODES: [EInvoiceKind, string][] = [
  ['credit_note', '81 83 261 262 296 308 381 396 420 458 502 503 532'],
  ['quote', '310 325'],
  ['order', '220 230'],
  ['sales_order', '231'],
];

export const kindOfTypeCode = (code: string | null): EInvoiceKind | undefined =>
  TYPE_CODES.find(([, codes]) => codes.split(' ').includes(code ?? ''))?.[0];

export const citing = (kind: CitedNumber['kind'], numbers: string[]): CitedNumber[] =>
  numbers.filter((number) => /\d/.test(number)).map((number) => ({ kind, number }));

export const negated = (figure: string | null): string | null => figure && `-${figure}`.replace(/^--|(?<=^-)\+/, '');

/** UBL writes 2026-11-17, at times with a zone, and CII writes 20261117. */
export function dayFrom(text: string | null): Day | null {
  const [, year, month, day] = /^(\d{4})-?(\d\d)-?(\d\d)/.exec(text ?? '') ?? [];
  return year ? dayOf(Number(year), Number(month), Number(day)) : null;
}

/** An invoice may repeat its tax in the currency of the seller's tax office. */
export function inCurrency(amounts: XmlElement[], currency: string | null): string | null {
  const own = amounts.find(({ attributes }) => (attributes.currencyID ?? currency) === currency);
  return own ? textWithin(own).trim() : null;
}
