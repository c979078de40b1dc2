/** Made-up bank statements. */
import { formOf } from './client.ts';

/** A day, a signed amount and the bank's words. */
export type Entry = [date: string, amount: string, description: string];

const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;

export const csvOf = (entries: Entry[], name = 'statement.csv') => ({
  name,
  bytes: [
    'Date,Description,Amount',
    ...entries.map(([date, amount, text]) => `${date},${quoted(text)},${amount}`),
    '',
  ].join('\n'),
});

export function ofxOf(entries: Entry[], { number = '000111', currency = 'USD', name = 'statement.ofx' } = {}) {
  const transactions = entries.map(([date, amount, text], place) => {
    const day = date.replaceAll('-', '');
    return `<STMTTRN><TRNTYPE>OTHER<DTPOSTED>${day}<TRNAMT>${amount}<FITID>${day}${place}<MEMO>${text.replaceAll('&', '&amp;')}\n</STMTTRN>`;
  });
  const account = `<CURDEF>${currency}<BANKACCTFROM><BANKID>1<ACCTID>${number}<ACCTTYPE>CHECKING</BANKACCTFROM>`;
  const body = `<STMTRS>${account}<BANKTRANLIST>\n${transactions.join('\n')}\n</BANKTRANLIST></STMTRS>`;
  return {
    name,
    bytes: `OFXHEADER:100\nDATA:OFXSGML\n\n<OFX><BANKMSGSRSV1><STMTTRNRS>${body}</STMTTRNRS></BANKMSGSRSV1></OFX>\n`,
  };
}

export const importInto = (client, account: string | undefined, file: { name: string; bytes: string }, fields = {}) =>
  client.post('/api/bank/statements', formOf({ file, account, ...fields }));

/** The earliest first. */
export const linesIn = async (client, account: string) =>
  (await client.get(`/api/bank/lines?limit=1000&account=${encodeURIComponent(account)}`)).body.lines.sort(
    (a, b) => a.number - b.number,
  );
