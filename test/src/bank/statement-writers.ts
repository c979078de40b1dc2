/** Writes the same entries as each kind of bank would. */
import PDFDocument from 'pdfkit';
import { toAmount } from '../../../src/lib/money.ts';

export interface Payment {
  date: string;
  minor: number;
  name: string;
}

const plain = (minor: number) => toAmount(minor, 'EUR');
const size = (minor: number) => plain(Math.abs(minor));
const grouped = (minor: number, locale: string) =>
  (minor / 100).toLocaleString(locale, { minimumFractionDigits: 2, useGrouping: true });
const dmy = (date: string, mark: string) => date.split('-').reverse().join(mark);
const markup = (text: string) => text.replaceAll('&', '&amp;');

function running(payments: Payment[], opening: number) {
  let balance = opening;
  const rows = payments.map((payment) => {
    balance += payment.minor;
    return { ...payment, balance };
  });
  return { rows, closing: balance };
}

type Writer = (payments: Payment[], opening: number) => string;

/** These show their own end. */
export const SEALED: Record<string, Writer> = {
  ofx: (payments) =>
    `OFXHEADER:100\n\n<OFX><STMTRS><CURDEF>EUR<BANKACCTFROM><ACCTID>1234</BANKACCTFROM>\n${payments
      .map(
        ({ date, minor, name }, at) =>
          `<STMTTRN><TRNTYPE>OTHER<DTPOSTED>${date.replaceAll('-', '')}120000[-5:EST]\n<TRNAMT>${plain(minor)}<FITID>${at}<NAME>${markup(name)}</STMTTRN>\n`,
      )
      .join('')}</STMTRS></OFX>`,
  camt(payments, opening) {
    const amount = (minor: number) =>
      `<Amt Ccy="EUR">${size(minor)}</Amt><CdtDbtInd>${minor < 0 ? 'DBIT' : 'CRDT'}</CdtDbtInd>`;
    const balance = (code: string, minor: number) =>
      `<Bal><Tp><CdOrPrtry><Cd>${code}</Cd></CdOrPrtry></Tp>${amount(minor)}</Bal>`;
    const entries = payments.map(
      ({ date, minor, name }) =>
        `<Ntry>${amount(minor)}<Sts>BOOK</Sts><BookgDt><Dt>${date}</Dt></BookgDt><AddtlNtryInf>${markup(name)}</AddtlNtryInf></Ntry>\n`,
    );
    const balances = balance('OPBD', opening) + balance('CLBD', running(payments, opening).closing);
    return `<Document><BkToCstmrStmt><Stmt>${balances}\n${entries.join('')}</Stmt></BkToCstmrStmt></Document>`;
  },
  mt940(payments, opening) {
    const figure = (minor: number) => size(minor).replace('.', ',');
    const balance = (minor: number) => `${minor < 0 ? 'D' : 'C'}240101EUR${figure(minor)}`;
    const entries = payments.map(
      ({ date, minor, name }) =>
        `:61:${date.slice(2).replaceAll('-', '')}${minor < 0 ? 'D' : 'C'}${figure(minor)}NTRFNONREF\r\n:86:${name}\r\n`,
    );
    return `:20:SAMPLE\r\n:25:1234\r\n:60F:${balance(opening)}\r\n${entries.join('')}:62F:${balance(running(payments, opening).closing)}`;
  },
};

export const WRITERS: Record<string, Writer> = {
  ...SEALED,
  qif: (payments) =>
    `!Type:Bank\n${payments.map(({ date, minor, name }) => `D${dmy(date, '/')}\nT${grouped(minor, 'en')}\nP${name}\n^\n`).join('')}`,
  'a preamble, decimal commas and the newest first': (payments, opening) =>
    `Konto;DE00 1234 5678 9012 3456 78\n\nBuchungstag;Verwendungszweck;Betrag (EUR);Saldo\n${running(payments, opening)
      .rows.map(
        (row) => `${dmy(row.date, '.')};${row.name};${grouped(row.minor, 'de')};${grouped(row.balance, 'de')}\n`,
      )
      .reverse()
      .join('')}`,
  'two columns and no header': (payments, opening) =>
    running(payments, opening)
      .rows.map(({ date, minor, name, balance }) =>
        [date, name, minor < 0 ? size(minor) : '', minor > 0 ? size(minor) : '', `${plain(balance)}\n`].join('\t'),
      )
      .join(''),
  'DB and CR': (payments) =>
    `Tanggal,Keterangan,Jumlah\n${payments.map(({ date, minor, name }) => `${dmy(date, '/')},${name},"${grouped(Math.abs(minor), 'en')} ${minor < 0 ? 'DB' : 'CR'}"\n`).join('')}`,
  'a flag': (payments) =>
    `Datum;Omschrijving;Af Bij;Bedrag\n${payments.map(({ date, minor, name }) => `${date.replaceAll('-', '')};${name};${minor < 0 ? 'Af' : 'Bij'};${size(minor).replace('.', ',')}\n`).join('')}`,
};

/** A page of rows. A text in the third place or later is set flush right, as figures are. */
export async function statementPdf(rows: string[][]): Promise<Buffer> {
  const pdf = new PDFDocument().fontSize(9);
  for (const [line, cells] of rows.entries())
    for (const [at, text] of cells.entries()) {
      const left = at < 2 ? 40 + at * 70 : 170 + at * 80;
      pdf.text(text, left, 40 + line * 14, at < 2 ? { lineBreak: false } : { width: 70, align: 'right' });
    }
  pdf.end();
  return Buffer.concat(await pdf.toArray());
}
