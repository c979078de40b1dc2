/** ISO 20022's camt.052, .053 and .054. Each entry is parsed alone, so it has a line, and a cut-off file gives its start. */
import { isCurrency } from '../../../lib/money.ts';
import { allAt, firstAt, parseXml, textAt, textsAt, type XmlElement } from '../../../lib/xml.ts';
import { dayFrom } from '../../../reading/e-invoice/syntax.ts';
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

const STATEMENT = /<(?:\w+:)?(?:Stmt|Rpt|Ntfctn)[\s>]/g;
const END = /<\/(?:\w+:)?BkToCstmr\w+\s*>/;

/** The whole elements of this name. One that is not well formed has no `element`. */
function* piecesOf(xml: string, name: string): Generator<{ element?: XmlElement; text: string; at: number }> {
  let at = -1;
  for (const { 0: tag, 1: closes, index } of xml.matchAll(new RegExp(`<(/?)(?:\\w+:)?${name}(?:\\s[^<>]*)?>`, 'g'))) {
    if (closes && at >= 0) {
      const text = xml.slice(at, index + tag.length);
      yield { element: wellFormed(text), text, at };
    }
    at = closes ? -1 : index;
  }
}

function wellFormed(xml: string): XmlElement | undefined {
  try {
    return parseXml(xml);
  } catch {
    return undefined;
  }
}

/** A reversal already has the direction in which the money moved. */
function signedAmountOf(element: XmlElement | undefined): string | null {
  const amount = textAt(element, 'Amt')?.replace(/^\+?\./, '0.');
  const direction = textAt(element, 'CdtDbtInd');
  if (!amount || !direction || !/^-?\d+(\.\d*)?$/.test(amount)) return null;
  return withSign(amount.replace(/\.$/, ''), direction === 'DBIT');
}

function currencyOf(element: XmlElement | undefined): string | null {
  const code = firstAt(element, 'Amt')?.attributes.Ccy ?? '';
  return isCurrency(code) ? code : null;
}

/** A batch stays one entry, as on the account, with the words of all its payments. */
function entryOf(entry: XmlElement, line: number, statementDay: string | null): RawEntry | null {
  const pending = textAt(entry, 'Sts') === 'PDNG';
  const date = dayFrom(textAt(entry, 'BookgDt', 'ValDt') ?? statementDay);
  const amount = signedAmountOf(entry);
  if (!date || !amount) return null;
  const details = allAt(entry, 'NtryDtls/TxDtls');
  const side = amount.startsWith('-') === (textAt(entry, 'RvslInd') === 'true') ? 'Dbtr' : 'Cdtr';
  const names = details.map((one) =>
    textAt(one, ...[`Ultmt${side}`, side].flatMap((party) => [`RltdPties/${party}/Nm`, `RltdPties/${party}/Pty/Nm`])),
  );
  const purposes = ['RmtInf/Ustrd', 'RmtInf/Strd/CdtrRefInf/Ref', 'RmtInf/Strd/RfrdDocInf/Nb', 'AddtlTxInf'];
  const currency = currencyOf(entry);
  const original = [entry, ...(details.length === 1 ? details : [])]
    .flatMap((one) => allAt(one, 'AmtDtls/InstdAmt|TxAmt'))
    .find((one) => currencyOf(one) !== currency);
  return {
    date,
    amount,
    currency,
    counterparty: new Set(names).size === 1 ? names[0] : null,
    texts: [
      ...details.flatMap((one, at) => [names[at], ...purposes.flatMap((path) => textsAt(one, path))]),
      textAt(entry, 'AddtlNtryInf'),
    ],
    bankId: textAt(entry, 'AcctSvcrRef'),
    foreign: original && { amount: textAt(original, 'Amt') ?? '', currency: currencyOf(original) ?? '' },
    pending,
    line,
  };
}

export function parseCamt(xml: string): RawReading {
  const lineAt = lineFinder(xml);
  const faults: StatementFault[] = END.test(xml) ? [] : [cutOffAt(lastLineOf(xml))];
  const starts = [...xml.matchAll(STATEMENT)].map(({ index }) => index);

  const statements = starts.map((start, position): RawStatement => {
    const body = xml.slice(start, starts[position + 1]);
    const [account] = piecesOf(body, 'Acct');
    const [created] = piecesOf(body, 'CreDtTm');
    const balances = [...piecesOf(body, 'Bal')].map(({ element }) => element);
    const balanceOf = (codes: RegExp): XmlElement | undefined =>
      balances.find((balance) => codes.test(textAt(balance, 'Tp/CdOrPrtry', 'Tp/Cd') ?? ''));
    const entries = [...piecesOf(body, 'Ntry')].flatMap(({ element, text, at }) => {
      if (textAt(element, 'Sts') === 'INFO') return [];
      const line = lineAt(start + at);
      const entry = element && entryOf(element, line, created?.text.replace(/<[^>]*>/g, '').trim() ?? null);
      if (!entry) faults.push(unreadableAt(line, text.replace(/<[^>]*>/g, ' ')));
      return entry ?? [];
    });
    const named = textAt(account?.element, 'Ccy') ?? '';
    return {
      account: textAt(account?.element, 'Id/IBAN', 'Id/Othr/Id', 'Id'),
      currency: currencyOf(balances[0]) ?? (isCurrency(named) ? named : (entries[0]?.currency ?? null)),
      opening: signedAmountOf(balanceOf(/OPBD/) ?? balanceOf(/PRCD/)),
      closing: signedAmountOf(balanceOf(/CLBD/)),
      line: entries.at(-1)?.line ?? lineAt(start),
      entries,
    };
  });
  return { statements, faults };
}
