/** From an e-invoice's XML to a document's fields. Nothing is guessed: what the XML lacks is null. */

import { decodeMarkup, decodeStart } from '../../lib/encoding.ts';
import { isRefusal } from '../../lib/errors.ts';
import { localizerFor } from '../../lib/localizer.ts';
import { isCurrency, minorDigits, toAmount } from '../../lib/money.ts';
import { shorten } from '../../lib/text.ts';
import { parseXml } from '../../lib/xml.ts';
import type { FileAudience, StatedFields } from '../format.ts';
import { doubtsAmong } from '../reading.ts';
import { isOffice } from '../rules/office.ts';
import { readCii } from './cii.ts';
import { printInvoice } from './print.ts';
import { type EInvoice, syntaxOf, type TradeParty } from './syntax.ts';
import { readUbl } from './ubl.ts';

const MAX_ITEMS = 1000;
const MAX_LISTED = 50;

/** Null for what is no figure. More decimals than the currency has are rounded. */
function minorOf(figure: string | null, currency: string): number | null {
  const [, sign, whole = '', fraction = ''] = /^([+-]?)(?=\.?\d)(\d*)\.?(\d*)$/.exec(figure ?? '') ?? [];
  if (sign === undefined) return null;
  const digits = minorDigits(currency);
  const size = Number(whole + fraction.slice(0, digits).padEnd(digits, '0')) + Number(Number(fraction[digits]) >= 5);
  return Number.isSafeInteger(size) ? (sign === '-' && size ? -size : size) : null;
}

function fieldsOf(invoice: EInvoice, { locale, currency: home, office }: FileAudience): StatedFields {
  const { sums, seller, buyer } = invoice;
  const stated = invoice.currency?.toUpperCase() ?? '';
  const currency = isCurrency(stated) ? stated : home;
  const minor = (figure: string | null): number | null => minorOf(figure, currency ?? 'USD');
  const payable = minor(sums.payable);
  const total = minor(sums.total) ?? (payable === null ? null : payable + (minor(sums.prepaid) ?? 0));

  // A credit note states what is given back as a positive figure. Some issuers write a minus all the same.
  const isNegative = total !== null && total < 0;
  const sign = invoice.kind === 'credit_note' && !isNegative ? -1 : 1;
  const money = (value: number | null): string | null =>
    value === null ? null : toAmount(sign * value, currency ?? 'USD');
  const isBill = invoice.kind === 'invoice' || invoice.kind === 'credit_note';
  const isOwn = ({ name, taxIds }: TradeParty): boolean => isOffice({ name, taxId: taxIds.join('\n') }, office);
  const isIssued = isOwn(seller) && !isOwn(buyer);
  const vendor = (isIssued ? buyer : seller).name;
  return {
    text: printInvoice(invoice, localizerFor(locale ?? 'en')),
    kind: isBill && isIssued ? 'income' : isBill && isNegative ? 'credit_note' : invoice.kind,
    vendor: vendor && shorten(vendor, 200),
    date: invoice.date,
    due: invoice.due,
    paid: isBill && payable === 0,
    total: money(total),
    currency: total === null ? null : currency,
    tax: total === null ? null : money(minor(sums.tax)),
    taxes: invoice.taxes.slice(0, MAX_LISTED).map(({ rate, base, amount }) => ({
      rate: Number(rate) || 0,
      base: money(minor(base)),
      amount: money(minor(amount)),
    })),
    number: invoice.number && shorten(invoice.number, 100),
    cites: invoice.cites.slice(0, MAX_LISTED),
    items: invoice.lines
      .filter(({ name, amount }) => name ?? amount)
      .slice(0, MAX_ITEMS)
      .map(({ name, quantity, amount }) => ({
        description: shorten(name ?? '', 200),
        quantity: quantity && Number.isFinite(Number(quantity)) ? Number(quantity) : null,
        amount: money(minor(amount)),
      })),
    otherAmounts: Object.values(sums).flatMap((figure) => money(minor(figure)) ?? []),
    doubts: doubtsAmong({
      total: isBill && (total === null || (invoice.kind === 'credit_note' && isNegative)),
      currency: total !== null && currency !== stated,
      date: isBill && !invoice.date,
      vendor: isBill && !vendor,
    }),
  };
}

export function statedFields(bytes: Uint8Array, audience: FileAudience): StatedFields {
  const read = syntaxOf(decodeStart(bytes)) === 'cii' ? readCii : readUbl;
  return fieldsOf(read(parseXml(decodeMarkup(bytes))), audience);
}

/** The e-invoice among a PDF's attachments, whatever its name. Where it is damaged, the pages are read instead. */
export function attachedFields(attachments: Uint8Array[], audience: FileAudience): StatedFields | undefined {
  try {
    const found = attachments
      .filter((bytes) => syntaxOf(decodeStart(bytes)))
      .map((bytes) => statedFields(bytes, audience));
    return found.find(({ kind }) => ['invoice', 'credit_note', 'income'].includes(kind)) ?? found[0];
  } catch (error) {
    if (isRefusal(error)) return undefined;
    throw error;
  }
}
