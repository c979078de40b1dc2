import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { looksLikeStatement, readStatement } from '../../../src/bank/statements/read.ts';
import { createStatementReader } from '../../../src/bank/statements/reader.ts';
import { addDays } from '../../../src/lib/dates.ts';
import { rowXml, xlsxOf } from '../etl/workbooks.ts';
import { SEALED, statementPdf, WRITERS } from './statement-writers.ts';

const fileOf = (content: string | Uint8Array) => ({ name: 'sample', bytes: Buffer.from(content) });
const read = (content: string | Uint8Array, hints = {}) =>
  readStatement(fileOf(content), { locale: 'en-GB', currency: 'EUR', ...hints });
const entriesOf = (result) => result.statements.flatMap(({ entries }) => entries);
const briefOf = (result) => entriesOf(result).map(({ date, minor }) => `${date} ${minor}`);

const runs = { seed: Number(process.env.FUZZ_SEED ?? 19), numRuns: Number(process.env.FUZZ_RUNS ?? 25) };
const payment = fc.record({
  day: fc.integer({ min: 0, max: 60 }),
  minor: fc.integer({ min: -9_000_000, max: 9_000_000 }).filter(Boolean),
  name: fc.constantFrom('Bäckerei Müller', 'Mill & Sons', 'New Balance 42', 'Total', 'Toko Contoh'),
});
const payments = fc
  .array(payment, { minLength: 3, maxLength: 12 })
  .map((all) =>
    all.sort((a, b) => a.day - b.day).map(({ day, ...rest }) => ({ ...rest, date: addDays('2024-02-13', day) })),
  )
  .map(([first, ...rest]) => [{ ...first, date: '2024-02-13', minor: -1250 }, ...rest]);
const opening = fc.integer({ min: -1e8, max: 1e8 });

test.each(Object.keys(WRITERS))('entries written with %s are read back', (kind) =>
  fc.assert(
    fc.asyncProperty(payments, opening, async (written, start) => {
      const result = await read(WRITERS[kind](written, start));
      expect(result).toMatchObject({ outcome: 'read', fault: null });
      const found = entriesOf(result).map(({ date, minor, description }) => `${date} ${minor} ${description}`);
      expect(found.sort()).toEqual(written.map(({ date, minor, name }) => `${date} ${minor} ${name}`).sort());
    }),
    runs,
  ),
);

test.each(Object.keys(SEALED))('%s that is cut off anywhere never passes for whole', (kind) =>
  fc.assert(
    fc.asyncProperty(payments, opening, fc.nat(), async (written, start, place) => {
      const whole = SEALED[kind](written, start);
      const result = await read(whole.slice(0, 1 + (place % (whole.length - 4))));
      if (result.outcome === 'read') expect(result.fault?.says.en).toMatch(/line \d+/);
      else expect(result.outcome).toBe('not-a-statement');
    }),
    runs,
  ),
);

describe('the formats of banks', () => {
  test('MT940 gives the name, the foreign amount and reversals, and joins daily statements', async () => {
    const result = await read(
      ':20:A\n:25:1234\n:60F:C240228EUR100,\n:61:240230D9,2NMSCNONREF//B17\n/OCMT/USD10,/\n:86:005?00KARTE?20SVWZ+Rechnung 4\n711?32Muster GmbH\n:62F:C240229EUR90,8\n-\n' +
        ':20:B\n:25:1234\n:60F:C240229EUR90,8\n:61:240301RD9,2NMSCNONREF\n:62F:C240301EUR100,\n-',
    );
    expect(result).toMatchObject({ fault: null, statements: [{ account: '1234', opening: 10000, closing: 10000 }] });
    expect(entriesOf(result)).toMatchObject([
      {
        date: '2024-02-29',
        minor: -920,
        counterparty: 'Muster GmbH',
        bankId: 'B17',
        foreign: { minor: -1000, currency: 'USD' },
        line: 4,
      },
      { minor: 920 },
    ]);
    expect(entriesOf(result)[0].description).toContain('Rechnung 4711');
  });

  test('CAMT gives the other party, and marks what is pending', async () => {
    const details =
      '<RltdPties><Dbtr><Nm>Us</Nm></Dbtr><Cdtr><Pty><Nm>Mill Ltd</Nm></Pty></Cdtr></RltdPties><RmtInf><Ustrd>INV-7</Ustrd></RmtInf>';
    const result = await read(
      `<Document><BkToCstmrDbtCdtNtfctn><Ntfctn><Ntry><Amt Ccy="JPY">500</Amt><CdtDbtInd>DBIT</CdtDbtInd><Sts><Cd>PDNG</Cd></Sts><ValDt><Dt>2024-03-01</Dt></ValDt><NtryDtls><TxDtls>${details}</TxDtls></NtryDtls></Ntry></Ntfctn></BkToCstmrDbtCdtNtfctn></Document>`,
    );
    expect(result.statements).toMatchObject([
      {
        currency: 'JPY',
        entries: [{ minor: -500, counterparty: 'Mill Ltd', description: 'Mill Ltd INV-7', pending: true }],
      },
    ]);
  });

  test('an id that an OFX file repeats is no id, and fractions of a cent are rounded', async () => {
    const entry = '<STMTTRN><DTPOSTED>20240301<TRNAMT>-0001.0050<FITID>1</STMTTRN>';
    expect(entriesOf(await read(`<OFX><STMTRS>${entry}${entry}</OFX>`))).toMatchObject([
      { minor: -101, bankId: null },
      { bankId: null },
    ]);
  });
});

describe("a bank's own sheet", () => {
  test.each([
    [
      'days printed once, and wrapped words',
      'Date,Details,Paid out,Paid in\n13/03/2024,Cafe,1.50,\n,Leeds,,\n,Rent,9.00,\n,Total,10.50,',
      ['2024-03-13 -150', '2024-03-13 -900'],
    ],
    [
      "a card's positive purchases",
      'Date,Description,Amount\n2024-03-01,Mill,5.00\n2024-03-02,Pine,6.00\n2024-03-03,PAYMENT - THANK YOU,-11.00',
      ['2024-03-01 -500', '2024-03-02 -600', '2024-03-03 1100'],
    ],
    [
      'signs that only the balance shows',
      'Date,Text,Amount,Balance\n2024-03-01,Opening balance,,10.00\n2024-03-02,Mill,4.00,6.00\n2024-03-03,Pine,5.00,11.00',
      ['2024-03-02 -400', '2024-03-03 500'],
    ],
    [
      'a fee beside the amount, and a declined payment',
      'Date,Description,Amount,Fee,State,Balance\n2024-03-01,A,-1.00,0,DONE,9.00\n2024-03-02,B,-7.00,0,DECLINED,\n2024-03-03,C,-2.00,0.50,DONE,6.50',
      ['2024-03-01 -100', '2024-03-03 -250'],
    ],
    [
      'an amount that is repeated under debit and credit',
      'datum;bedrag;credit;debet;kosten\n2024-03-01;-1,50;;-1,50;0\n2024-03-02;3,00;3,00;;0\n2024-03-03;-1,50;;-1,50;0',
      ['2024-03-01 -150', '2024-03-02 300', '2024-03-03 -150'],
    ],
    [
      'a first row that is wider than the others',
      '20240301,Mill,Af,"1,50",a,b,c\n20240302,Pine,Bij,"2,00",a\n20240303,Oak,Af,"3,00",a',
      ['2024-03-01 -150', '2024-03-02 200', '2024-03-03 -300'],
    ],
    [
      'days without a year',
      "Periode : 01/12/2023 - 03/01/2024\nTanggal,Keterangan,Jumlah,\n'30/12,Toko,5.00,DB\n'02/01,Gaji,9.00,CR",
      ['2023-12-30 -500', '2024-01-02 900'],
    ],
    [
      'days that only their closeness puts in order',
      'Date,Amount\n03/02/2024,-1.00\n03/05/2024,-1.00\n03/07/2024,-1.00\n03/11/2024,-1.00',
      ['2024-03-02 -100', '2024-03-05 -100', '2024-03-07 -100', '2024-03-11 -100'],
    ],
    [
      'a notice that the balances run across',
      'Date,Text,Amount,Balance\n2024-03-01,Mill,-1.00,9.00\n2024-03-02,New rates,,\n2024-03-03,Oak,-2.00,7.00',
      ['2024-03-01 -100', '2024-03-03 -200'],
    ],
    [
      'an amount beside the last line of its words',
      'Date,Details,Paid out,Paid in\n13/03/2024,Cafe,,\n,High Street,,\n,Leeds,1.50,\n14/03/2024,Rent,9.00,',
      ['2024-03-13 -150', '2024-03-14 -900'],
    ],
    [
      'balances and turnover that are written like entries',
      'Kuupäev,Selgitus,Summa,Valuuta,D/K\n2024-03-01,Algsaldo,9.00,EUR,K\n2024-03-02,Mill,4.00,EUR,D\n2024-03-31,Käive,4.00,EUR,D\n2024-03-31,Lõppsaldo,5.00,EUR,K',
      ['2024-03-02 -400'],
    ],
    [
      'a table in a web page',
      '<table><tr><th>Date<th>Debit<th>Credit<tr><td>2024-03-01<td>86.40000000000001<td></table>',
      ['2024-03-01 -8640'],
    ],
  ])('is read with %s', async (_, content, expected) => {
    const result = await read(content);
    expect(result).toMatchObject({ outcome: 'read', fault: null });
    expect(briefOf(result)).toEqual(expected);
  });

  test('is read in an old code page, with its currencies, its account and what is pending', async () => {
    const text =
      'Konto;1234567\nDatum;Empfänger;Betrag;Währung;Originalbetrag;Originalwährung;Status\n01.03.2024;Bäckerei;-9,20;CHF;10,00;USD;vorgemerkt';
    expect((await read(iconv.encode(text, 'windows-1252'))).statements).toMatchObject([
      {
        account: '1234567',
        currency: 'CHF',
        currencyAssumed: false,
        entries: [{ counterparty: 'Bäckerei', foreign: { minor: -1000, currency: 'USD' }, pending: true, line: 3 }],
      },
    ]);
  });

  test('is read from a workbook, in another process', async () => {
    const reader = createStatementReader();
    const file = fileOf(await xlsxOf(rowXml(1, ['Date', 'Debit', 'Credit']) + rowXml(2, [45352, 12.5, 0])));
    const [isOne, result] = [await reader.recognises(file), await reader.read(file, { currency: 'EUR' })];
    reader.close();
    expect([isOne, briefOf(result)]).toEqual([true, ['2024-03-01 -1250']]);
  });

  test.each([
    ['dateOrder', 'Date,Amount\n01/02/2024,-1.00', 'month-first', ['2024-01-02 -100']],
    ['moneyOut', 'Date,Text,Amount\n2024-03-01,Mill,1.00', 'positive', ['2024-03-01 -100']],
    ['moneyOut', 'Date,Text,Other amount,Amount\n2024-03-01,Mill,0,1.00', 'positive', ['2024-03-01 -100']],
    [
      'amountColumn',
      '2024-03-01,Mill,-1.00,-7.00\n2024-03-02,Pine,-2.00,-4.00',
      '4/4',
      ['2024-03-01 -700', '2024-03-02 -400'],
    ],
    ['debitColumn', '2024-03-01,Mill,1.00,\n2024-03-02,Pine,,2.00', '4/4', ['2024-03-01 100', '2024-03-02 -200']],
    [
      'moneyOutFlag',
      'Date,Text,Way,Amount\n2024-03-01,Mill,T,1.00\n2024-03-02,Pine,J,2.00\n2024-03-03,Oak,T,3.00',
      'T',
      ['2024-03-01 -100', '2024-03-02 200', '2024-03-03 -300'],
    ],
  ])('asks for %s where it cannot tell, and is then read', async (key, content, value, expected) => {
    const asked = await read(content, { locale: null });
    expect(asked).toMatchObject({ outcome: 'unclear', questions: [{ key }] });
    expect(asked.questions[0].choices.map((choice) => choice.value)).toContain(value);
    expect(asked.preview.rows[0][0]).toMatch(/2024/);
    expect(briefOf(await read(content, { locale: null, layout: { [key]: value } }))).toEqual(expected);
  });

  test('beats a remembered answer that it disproves, and asks for a currency that nobody knows', async () => {
    const content = 'Date,Amount\n13/02/2024,-1.00';
    expect((await read(content, { layout: { dateOrder: 'month-first' } })).layout.dateOrder).toBe('day-first');
    const signed = await read('Date,Text,Amount\n2024-03-01,Card purchase,-1.00', { layout: { moneyOut: 'positive' } });
    expect(briefOf(signed)).toEqual(['2024-03-01 -100']);
    expect((await read(content, { currency: null })).questions[0].key).toBe('currency');
  });

  const ROWS =
    'Date,Text,Amount,Balance\n2024-03-01,Mill,-1.00,9.00\n2024-03-02,Pine,-1.00,8.00\n2024-03-03,Oak,-2.00,6.00\n';
  test.each([
    ['unbalanced', `${ROWS}2024-03-05,Elm,-1.00,2.00`],
    ['cut-off', `${ROWS}2024-03-05,Elm,-1`],
    ['unreadable', `${ROWS}2024-03-35,Elm,-1.00,5.00`],
    ['unreadable', `${ROWS}2024-03-05,Elm,-1.0O,5.00`],
    ['unreadable', `${ROWS}2024-03-05,Elm,12,-1.00,5.00`],
  ])('says where it is %s', async (kind, content) => {
    expect((await read(content)).fault).toMatchObject({ kind, line: 5 });
  });

  test.each([
    ['a first row with no amount', ROWS.replace('-1.00', ''), 2],
    ['the same with no headings', '2024-03-01,,Mill\n2024-03-02,-1.00,Pine\n2024-03-03,-2.00,Oak', 1],
    [
      'a later one, and no balances',
      'Date,Text,Amount\n2024-03-01,Mill,-1.00\n2024-03-02,Pine,\n2024-03-03,Oak,-2.00',
      3,
    ],
    [
      'a part with other columns',
      'Date,Text,Debit,Credit\n2024-03-01,Mill,,9.00\nDate,Posted,Text,Debit,Credit\n2024-03-02,2024-03-03,Oak,2.00,',
      1,
    ],
  ])('does not pass over %s', async (_, content, line) => {
    expect((await read(content)).fault).toMatchObject({ kind: 'unreadable', line });
  });

  test.each([
    [true, ROWS],
    [true, 'Transaction Date,Post Date,Description,Category,Amount\n11/13/2024,11/14/2024,CAFE,Food,-12.50'],
    [true, 'Date,Description,Amount,Debit/credit\n2024-11-03,CAFE,12.50,Debit'],
    [false, 'Account,Date,Payee,Category,Amount\nChecking,2024-11-13,Cafe,Food,-12.5'],
    [false, 'Date,Vendor,Amount\n2024-11-13,Cafe,12.50'],
    [false, 'Vendor No,Name\n1,Sample Paper'],
    [false, 'Corner Hardware\n2020-03-17\nTOTAL $86.40'],
    [false, 'Corner Hardware\n2020-03-17,-5.00\nThank you'],
  ])("is told from people's own files: %s for %j", async (expected, content) => {
    expect(await looksLikeStatement(fileOf(content))).toBe(expected);
  });
});

describe('a PDF', () => {
  const page = (closing: string) =>
    statementPdf([
      ['Sample Bank, 1 March 2024 to 31 March 2024'],
      ['Date', 'Details', 'Paid out', 'Paid in', 'Balance'],
      ['1 Mar', 'Opening balance', '', '', '1,000.00'],
      ['4 Mar', 'Corner Cafe', '12.50'],
      ['', 'Leeds'],
      ['', 'Harbor Foods', '', '300.00', '1,287.50'],
      ['9 Mar', 'Rent', '1,200.00', '', '87.50'],
      ['31 Mar', 'Closing balance', '', '', closing],
    ]);

  test('is read when its balances prove the reading', async () => {
    const result = await read(await page('87.50'));
    expect(briefOf(result)).toEqual(['2024-03-04 -1250', '2024-03-04 30000', '2024-03-09 -120000']);
    expect(entriesOf(result)[0].description).toBe('Corner Cafe Leeds');
  });

  test('is read by its sections', async () => {
    const result = await read(
      await statementPdf([
        ['Sample Bank, March 31, 2024'],
        ['Beginning balance', '', '$100.00'],
        ['Ending balance', '', '$130.00'],
        ['Deposits and additions'],
        ['03/14', 'Harbor Foods', '50.00'],
        ['Withdrawals'],
        ['03/15', 'Pine Cabs', '20.00'],
      ]),
    );
    expect(briefOf(result)).toEqual(['2024-03-14 5000', '2024-03-15 -2000']);
  });

  test('is otherwise answered with a request for another format', async () => {
    expect(await read(await page('80.00'))).toMatchObject({
      outcome: 'unproven',
      says: { en: expect.stringMatching(/OFX/) },
    });
  });
});
