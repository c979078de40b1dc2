/** OFX and QFX. Version 1 is SGML whose values have no end tags, and banks bend both versions, so no XML parser fits. */
import { readNumber } from '../../../etl/values/numbers.ts';
import { type Day, dayOf } from '../../../lib/dates.ts';
import { isCurrency } from '../../../lib/money.ts';
import { decodeEntities } from '../../../lib/xml.ts';
import {
  cutOffAt,
  lastLineOf,
  lineFinder,
  type RawEntry,
  type RawReading,
  type RawStatement,
  unreadableAt,
  withSign,
} from '../raw.ts';
import type { StatementFault } from '../statement.ts';

const STATEMENT = /<(?:CC|INV)?STMTRS>/gi;
const ENTRY = /<STMTTRN(P?)>(.*?)(?=<\/?STMTTRNP?>|<\/BANKTRANLIST|<LEDGERBAL>|($))/gis;
const OUTGOING = /^(DEBIT|PAYMENT|CHECK|FEE|SRVCHG|ATM|POS|CASH|DIRECTDEBIT|REPEATPMT)$/i;

/** The value of the last tag, looked for behind those before it. */
function valueAt(text: string, ...tags: string[]): string | null {
  const start = tags.reduce((from, tag) => {
    const at = from < 0 ? -1 : text.slice(from).search(new RegExp(`<${tag}>`, 'i'));
    return at < 0 ? -1 : from + at + tag.length + 2;
  }, 0);
  if (start < 0) return null;
  const [, quoted, plain = ''] = /^\s*<!\[CDATA\[(.*?)\]\]>|^([^<]*)/s.exec(text.slice(start)) ?? [];
  return (quoted ?? decodeEntities(plain)).trim() || null;
}

/** The standard allows a point or a comma before the cents, and no marks between thousands. */
function amountOf(written: string | null): string | null {
  const [withPoint, withComma] = readNumber(written ?? '');
  return written?.includes('.') ? (withPoint ?? withComma) : (withComma ?? withPoint);
}

function dayFrom(written: string | null): Day | null {
  const [, year, month, day] = /^(\d{4})-?(\d\d)-?(\d\d)/.exec(written ?? '') ?? [];
  return year ? dayOf(Number(year), Number(month), Number(day)) : null;
}

function currencyAt(text: string, ...tags: string[]): string | null {
  const code = valueAt(text, ...tags)?.toUpperCase() ?? '';
  return isCurrency(code) ? code : null;
}

function entryOf(text: string, line: number, pending: boolean): (RawEntry & { isOutgoing: boolean }) | null {
  const date = ['DTPOSTED', 'DTTRAN', 'DTUSER'].map((tag) => dayFrom(valueAt(text, tag))).find(Boolean);
  const amount = amountOf(valueAt(text, 'TRNAMT'));
  if (!date || !amount) return null;
  const cheque = valueAt(text, 'CHECKNUM');
  return {
    date,
    amount,
    currency: currencyAt(text, 'CURRENCY', 'CURSYM'),
    counterparty: valueAt(text, 'NAME'),
    texts: [
      valueAt(text, 'EXTDNAME'),
      valueAt(text, 'MEMO'),
      /^check$/i.test(valueAt(text, 'TRNTYPE') ?? '') ? cheque : null,
    ],
    bankId: valueAt(text, 'FITID'),
    isOutgoing: OUTGOING.test(valueAt(text, 'TRNTYPE') ?? ''),
    pending,
    line,
  };
}

export function parseOfx(text: string): RawReading {
  const lineAt = lineFinder(text);
  const faults: StatementFault[] = /<\/OFX>/i.test(text) ? [] : [cutOffAt(lastLineOf(text))];
  const starts = [...text.matchAll(STATEMENT)].map(({ index }) => index);
  if (!starts.length && /<STMTTRN>/i.test(text)) starts.push(0);

  const statements = starts.map((start, position): RawStatement => {
    const body = text.slice(start, starts[position + 1]);
    const entries = [...body.matchAll(ENTRY)].flatMap(({ 1: pending, 2: fields = '', 3: endOfFile, index }) => {
      if (endOfFile !== undefined) return [];
      const line = lineAt(start + index);
      const entry = entryOf(fields, line, Boolean(pending));
      if (!entry) faults.push(unreadableAt(line, fields.replace(/<[^>]*>/g, ' ')));
      return entry ?? [];
    });
    // Against the standard, some banks leave the sign to the type.
    if (!entries.some(({ amount }) => amount.startsWith('-')))
      for (const entry of entries) entry.amount = withSign(entry.amount, entry.isOutgoing);
    return {
      account: valueAt(body, 'ACCTID'),
      currency: currencyAt(body, 'CURDEF'),
      opening: null,
      closing: /<\/LEDGERBAL>/i.test(body) ? amountOf(valueAt(body, 'LEDGERBAL', 'BALAMT')) : null,
      line: lineAt(start + body.length),
      entries,
    };
  });
  return { statements, faults };
}
